// Installs and builds what is missing. It uses Node alone, since it runs before anything is installed.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Motorlife needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

// During `npm install -g`, these would send the install below to the global folder.
const inherited = /^npm_config_(global|prefix|location|local_prefix|dry_run|json)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
// Standard output stays clean for `npm pack`, which prints the name of its archive there.
const npm = (...args) =>
  execFileSync(process.execPath, [process.env.npm_execpath, ...args], { cwd: root, env, stdio: ['ignore', 2, 2] });

const stamp = join(root, 'node_modules', '.motorlife-lock');
const lockFile = readFileSync(join(root, 'package-lock.json'));
const lockDigest = createHash('sha256').update(lockFile).digest('hex');
const justInstalled =
  /^(ci|install)$/.test(process.env.npm_command) && existsSync(join(root, 'node_modules', 'esbuild'));
const isUpToDate = existsSync(stamp) && readFileSync(stamp, 'utf8') === lockDigest;
if (!justInstalled && !isUpToDate) {
  console.error('Installing the packages that Motorlife is built with…');
  // `ci` would delete and fetch everything again for one changed package.
  const install = existsSync(stamp) ? ['install', '--no-save'] : ['ci'];
  npm(...install, '--include=dev', '--ignore-scripts', '--loglevel=error');
}
writeFileSync(stamp, lockDigest);
npm('run', '--silent', 'build');
