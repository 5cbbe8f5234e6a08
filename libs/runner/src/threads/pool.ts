import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { startPool } from './start-pool.ts';
import { perform, type TaskInput, type TaskName, type TaskOutput } from './tasks.ts';

export const MOST_THREADS = 4;

/** A thread has its next tasks at hand, so that it never waits for the main thread. */
const TASKS_PER_THREAD = 3;

export interface Executor {
  /** How many tasks are worth having under way. */
  readonly window: number;
  run<N extends TaskName>(name: N, input: TaskInput<N>, transfer?: ArrayBuffer[]): Promise<TaskOutput<N>>;
}

/** Runs tasks on the calling thread, for work that is done before a worker would have started. */
export const inline: Executor = { window: 1, run: async (name, input) => perform(name, input).output };

/** Worker threads, which start with the first task. */
export class ThreadPool implements Executor {
  readonly window: number;
  private readonly size: number;
  private pool: Promise<Piscina> | undefined;

  /** @param script the bundle of `helper-thread.ts` */
  constructor(
    private readonly script: URL,
    size = availableParallelism(),
  ) {
    this.size = Math.min(size, MOST_THREADS);
    this.window = TASKS_PER_THREAD * this.size;
  }

  async run<N extends TaskName>(
    name: N,
    input: TaskInput<N>,
    transferList: ArrayBuffer[] = [],
  ): Promise<TaskOutput<N>> {
    this.pool ??= startPool({
      minThreads: this.size,
      maxThreads: this.size,
      concurrentTasksPerWorker: TASKS_PER_THREAD,
      // The tasks make little garbage, and a small nursery keeps the process's memory flat.
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
    const pool = await this.pool;
    return pool.run({ name, input }, { filename: this.script.href, transferList });
  }

  async close(): Promise<void> {
    const pool = await this.pool;
    await pool?.destroy();
  }
}
