// The server and its threads.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../bundle.js';
import { buildProject } from './project.js';

const ENTRY_POINTS = {
  server: 'apps/api/src/app/main.ts',
  'compute-thread': 'apps/api/src/app/compute-thread.ts',
  'database-thread': 'apps/api/src/platform/database/embedded-thread.ts',
};

const { folder } = await buildProject('apps/api', [
  {
    entryPoints: ENTRY_POINTS,
    // Otherwise the server and each new thread would parse Vega and the encodings, which most of them never use.
    splitting: true,
    loader: { '.sql': 'text' },
    external: ['class-validator', 'pg-native'],
    // With both its CommonJS and its ES build in a bundle, graphql-js refuses its own types.
    alias: { graphql: join(ROOT, 'node_modules', 'graphql') },
  },
]);

// PGlite looks for these beside its bundle.
for (const name of ['pglite.wasm', 'pglite.data', 'initdb.wasm']) {
  copyFileSync(join(ROOT, 'node_modules/@electric-sql/pglite/dist', name), join(folder, name));
}
