// npm runs this after an install in a checkout, before packing, and in its temporary clone when installing from git.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import './ready.js';

// For `npm install -g git+…`, npm first links the global package to its temporary clone, then unpacks the real package
// through that link and deletes the clone. An empty folder in place of the link keeps the files.
const prefix = process.env.npm_config_global_prefix ?? process.env.npm_config_prefix;
const isInGitClone = /[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(process.cwd());
if (process.env.npm_config_global === 'true' && prefix && isInGitClone) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'motorlife');
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && realpathSync(installed) === realpathSync('.')) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
