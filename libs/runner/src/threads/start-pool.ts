import type { Piscina } from 'piscina';

/** Piscina tries `require` on a script before `import`. Node aborts the process if a thread is ended in that `require`. */
const execArgv = ['--no-experimental-require-module'];

/** Loads Piscina, which a short run never needs, and makes a pool. Each task names its script. */
export async function startPool(options: ConstructorParameters<typeof Piscina>[0]): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  // With atomics, an idle thread blocks, and can neither keep a connection nor close a file.
  const pool = new Piscina({ idleTimeout: Infinity, atomics: 'disabled', stricterFIFO: true, execArgv, ...options });
  // This is the error of a thread that has no task. If it failed to start, the tasks that wait for it would wait for ever.
  pool.on('error', () => {
    if (pool.queueSize > 0) void pool.destroy();
  });
  return pool;
}
