// Makes dist/: the command, the server, their threads, and the parts that they load on demand.
import { chmodSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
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
  builds.flatMap(({ outputFiles }) => outputFiles.map(({ path, contents }) => [basename(path), contents])),
);
for (const [name, bytes] of serverAssets()) files.set(name, bytes);
files.set('motorlife.js', `#!/usr/bin/env node\n${Buffer.from(files.get('motorlife.js'))}`);
files.set('THIRD-PARTY-NOTICES.txt', notices(builds.flatMap(({ metafile }) => Object.keys(metafile.inputs))));

// Each file is replaced in one step, so that a command that is running meanwhile never loads half of one.
mkdirSync(dist, { recursive: true });
for (const [name, bytes] of files) {
  const draft = join(dist, `.${name}.${process.pid}`);
  writeFileSync(draft, bytes);
  if (name === 'motorlife.js') chmodSync(draft, 0o755);
  renameSync(draft, join(dist, name));
}
for (const name of readdirSync(dist)) {
  if (!files.has(name) && !name.startsWith('.')) rmSync(join(dist, name), { recursive: true, force: true });
}
