// Makes dist/: the command, the server, their threads, and the parts that they load on demand.
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { bundle, ROOT } from './bundle.js';
import { notices } from './notices.js';
import { serverAssets, serverBundles } from './server-bundles.js';

const dist = join(ROOT, 'dist');
const common = {
  outdir: dist,
  write: false,
  metafile: true,
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: 'none',
};
const builds = await Promise.all([
  bundle({ ...common, entryPoints: { motorlife: 'apps/cli/src/main.ts' }, splitting: true }),
  // Piscina starts each thread from the `worker.js` beside it. That must share its code with the helper, or it would not
  // know the mark that `move` sets, and the helper's results would be lost.
  bundle({
    ...common,
    entryPoints: {
      worker: 'node_modules/piscina/dist/worker.js',
      'helper-thread': 'libs/runner/src/threads/helper-thread.ts',
    },
    splitting: true,
    // A native module, for an option that is not used.
    external: ['@napi-rs/nice'],
  }),
  ...serverBundles(common),
]);

const files = new Map(
  builds.flatMap(({ outputFiles }) => outputFiles.map(({ path, contents }) => [resolve(dist, path), contents])),
);
for (const [name, bytes] of serverAssets()) files.set(join(dist, name), bytes);
const command = join(dist, 'motorlife.js');
files.set(command, `#!/usr/bin/env node\n${Buffer.from(files.get(command))}`);
const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
files.set(join(dist, 'THIRD-PARTY-NOTICES.txt'), notices(inputs));

// Each file is replaced in one step, so that a command that is running meanwhile never loads half of one.
for (const [path, bytes] of files) {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}`);
  writeFileSync(draft, bytes, { mode: path === command ? 0o755 : 0o644 });
  renameSync(draft, path);
}
for (const entry of readdirSync(dist, { recursive: true, withFileTypes: true })) {
  const path = join(entry.parentPath, entry.name);
  if (entry.isFile() && !files.has(path) && !entry.name.startsWith('.')) rmSync(path, { force: true });
}
