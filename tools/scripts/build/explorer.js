// GraphiQL, with the workers of its editor.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../bundle.js';
import { buildProject, FOR_BROWSERS } from './project.js';

const outdir = 'public/graphiql';
const entryPoints = {
  graphiql: 'apps/explorer/src/main.js',
  'graphiql-editor': 'monaco-editor/editor/editor.worker.js',
  'graphiql-json': 'monaco-editor/languages/features/json/json.worker.js',
  'graphiql-graphql': 'monaco-graphql/esm/graphql.worker.js',
};
const { folder } = await buildProject('apps/explorer', [
  { ...FOR_BROWSERS, entryPoints, outdir, loader: { '.ttf': 'dataurl' } },
]);
copyFileSync(join(ROOT, 'apps/explorer/src/graphiql.html'), join(folder, outdir, 'graphiql.html'));
