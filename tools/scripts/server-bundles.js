import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundle, ROOT } from './bundle.js';
import { keptBundle } from './kept-bundle.js';
import { webBundle } from './web-bundle.js';

const explorerBundle = (common) =>
  keptBundle('graphiql', {
    ...common,
    outdir: 'dist/public/graphiql',
    loader: { '.ttf': 'dataurl' },
    entryPoints: {
      graphiql: 'apps/api/explorer/main.js',
      'graphiql-editor': 'monaco-editor/editor/editor.worker.js',
      'graphiql-json': 'monaco-editor/languages/features/json/json.worker.js',
      'graphiql-graphql': 'monaco-graphql/esm/graphql.worker.js',
    },
  });

/** The server, its threads, the web client and GraphiQL. */
export function serverBundles(common) {
  const server = {
    ...common,
    loader: { '.sql': 'text' },
    external: ['class-validator', 'pg-native'],
    // With both its CommonJS and its ES build in a bundle, graphql-js refuses its own types.
    alias: { graphql: join(ROOT, 'node_modules', 'graphql') },
  };
  return [
    bundle({ ...server, entryPoints: { server: 'apps/api/src/app/main.ts' } }),
    bundle({ ...server, entryPoints: { 'compute-thread': 'apps/api/src/app/compute-thread.ts' } }),
    bundle({ ...server, entryPoints: { 'database-thread': 'apps/api/src/platform/database/embedded-thread.ts' } }),
    webBundle(common),
    explorerBundle(common),
  ];
}

const copyOf = (path, folder) => [join(folder, basename(path)), readFileSync(join(ROOT, path))];

/** Files that go into dist/ as they are. PGlite looks for its own beside the bundle. */
export const serverAssets = () => [
  copyOf('apps/api/explorer/graphiql.html', 'public/graphiql'),
  ...['pglite.wasm', 'pglite.data', 'initdb.wasm'].map((name) =>
    copyOf(`node_modules/@electric-sql/pglite/dist/${name}`, '.'),
  ),
];
