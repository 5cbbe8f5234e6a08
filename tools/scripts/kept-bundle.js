import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { bundle, ROOT } from './bundle.js';

const DIST = join(ROOT, 'dist');

/** The lock file stands for all that is in node_modules. */
function digestOf(options, inputs) {
  const own = ['package.json', 'package-lock.json', ...inputs.filter((path) => !path.includes('node_modules/'))];
  const hash = createHash('sha256').update(JSON.stringify(options));
  for (const path of own.map((path) => join(ROOT, path))) hash.update(existsSync(path) ? readFileSync(path) : 'gone');
  return hash.digest('hex');
}

/** A bundle for browsers. Those take longer than all the rest, so each is kept until a file that went into it changes. */
export async function keptBundle(name, given) {
  const options = { ...given, platform: 'browser', target: 'es2022', banner: {}, minify: true };
  const path = join(ROOT, 'node_modules', '.cache', 'motorlife', `bundle-${name}.json`);
  let kept = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : null;
  if (kept === null || kept.digest !== digestOf(options, Object.keys(kept.metafile.inputs))) {
    const { outputFiles, metafile } = await bundle(options);
    const files = outputFiles.map(({ path, contents }) => [
      relative(DIST, path),
      Buffer.from(contents).toString('base64'),
    ]);
    kept = { digest: digestOf(options, Object.keys(metafile.inputs)), files, metafile };
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, JSON.stringify(kept));
    renameSync(`${path}.${process.pid}`, path);
  }
  const outputFiles = kept.files.map(([path, bytes]) => ({ path, contents: Buffer.from(bytes, 'base64') }));
  return { outputFiles, metafile: kept.metafile };
}
