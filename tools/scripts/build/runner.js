// Piscina starts each thread from the `worker.js` beside it. That must share its code with the helper, or it would not
// know the mark that `move` sets, and the helper's results would be lost.
import { buildProject } from './project.js';

const entryPoints = {
  worker: 'node_modules/piscina/dist/worker.js',
  'helper-thread': 'libs/runner/src/threads/helper-thread.ts',
};
// A native module, for an option that is not used.
await buildProject('libs/runner', [{ entryPoints, splitting: true, external: ['@napi-rs/nice'] }]);
