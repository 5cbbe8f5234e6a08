import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { bundle, ROOT } from './bundle.js';

/** GraphiQL takes longer to bundle than all the rest and rarely changes, so its bundle is kept. */
async function explorerBundle(common) {
  const sources = ['package-lock.json', 'apps/api/explorer/main.js', 'tools/scripts/server-bundles.js'];
  const key = sources.reduce((hash, path) => hash.update(readFileSync(join(ROOT, path))), createHash('sha256'));
  const kept = join(ROOT, 'node_modules', '.cache', 'motorlife', `graphiql-${key.digest('hex').slice(0, 16)}.json`);
  if (existsSync(kept)) return JSON.parse(readFileSync(kept, 'utf8'));
  const { outputFiles, metafile } = await bundle({
    ...common,
    platform: 'browser',
    target: 'es2022',
    banner: {},
    minify: true,
    loader: { '.ttf': 'dataurl' },
    entryPoints: {
      graphiql: 'apps/api/explorer/main.js',
      'graphiql-editor': 'monaco-editor/editor/editor.worker.js',
      'graphiql-json': 'monaco-editor/languages/features/json/json.worker.js',
      'graphiql-graphql': 'monaco-graphql/esm/graphql.worker.js',
    },
  });
  const built = { outputFiles: outputFiles.map(({ path, text }) => ({ path, text })), metafile };
  mkdirSync(dirname(kept), { recursive: true });
  writeFileSync(`${kept}.${process.pid}`, JSON.stringify(built));
  renameSync(`${kept}.${process.pid}`, kept);
  return built;
}

/** The server, its threads, and GraphiQL. */
export function serverBundles(common) {
  const server = {
    ...common,
    loader: { '.sql': 'text' },
    external: ['class-validator', 'pg-native'],
    // With both its CommonJS and its ES build in a bundle, graphql-js refuses its own types.
    alias: { graphql: join(ROOT, 'node_modules', 'graphql') },
  };
  return [
    bundle({ ...server, entryPoints: { server: 'apps/api/src/main.ts' } }),
    bundle({ ...server, entryPoints: { 'compute-thread': 'apps/api/src/compute/compute-thread.ts' } }),
    bundle({ ...server, entryPoints: { 'database-thread': 'apps/api/src/database/embedded-thread.ts' } }),
    explorerBundle(common),
  ];
}

/** Files that go into dist/ as they are. PGlite looks for its own beside the bundle. */
export const serverAssets = () =>
  [
    'apps/api/explorer/graphiql.html',
    ...['pglite.wasm', 'pglite.data', 'initdb.wasm'].map((name) => `node_modules/@electric-sql/pglite/dist/${name}`),
  ].map((path) => [basename(path), readFileSync(join(ROOT, path))]);
