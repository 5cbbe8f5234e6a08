// The command, with a chunk for each part that it loads on demand.
import { buildProject } from './project.js';

await buildProject('apps/cli', [
  { entryPoints: { motorlife: 'apps/cli/src/main.ts' }, splitting: true },
  { entryPoints: { 'service-thread': 'apps/cli/src/commands/service-thread.ts' } },
]);
