import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { perform } from './tasks.ts';
import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';

export const MOST_THREADS = 4;

export interface Executor {
  /** How many tasks are worth having under way. */
  readonly window: number;
  run<N extends TaskName>(name: N, input: TaskInput<N>, transfer?: ArrayBuffer[]): Promise<TaskOutput<N>>;
}

/** Runs tasks on the calling thread, for work that is done before a worker would have started. */
export const inline: Executor = { window: 1, run: async (name, input) => perform(name, input).output };

interface Lane {
  readonly worker: Worker;
  /** A worker answers in the order in which it was asked. */
  readonly waiting: { resolve(output: never): void; reject(error: unknown): void }[];
}

/** Worker threads, each started when it is first needed. */
export class ThreadPool implements Executor {
  readonly window: number;
  private lanes: Lane[] = [];
  private readonly script: URL;
  private readonly size: number;

  /** @param script the bundle of `worker.ts` */
  constructor(script: URL, size = availableParallelism()) {
    this.script = script;
    this.size = Math.min(size, MOST_THREADS);
    this.window = 3 * this.size;
  }

  run<N extends TaskName>(name: N, input: TaskInput<N>, transfer: ArrayBuffer[] = []): Promise<TaskOutput<N>> {
    const [freest] = this.lanes.toSorted((a, b) => a.waiting.length - b.waiting.length);
    const lane = freest && (freest.waiting.length === 0 || this.lanes.length === this.size) ? freest : this.start();
    return new Promise((resolve, reject) => {
      lane.worker.postMessage({ name, input }, transfer);
      lane.waiting.push({ resolve, reject });
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.lanes.map(({ worker }) => worker.terminate()));
  }

  private start(): Lane {
    // The tasks make little garbage, and a small nursery keeps the process's memory flat.
    const worker = new Worker(this.script, { resourceLimits: { maxYoungGenerationSizeMb: 4 } });
    const lane: Lane = { worker, waiting: [] };
    const fail = (error: unknown): void => {
      this.lanes = this.lanes.filter((other) => other !== lane);
      for (const { reject } of lane.waiting.splice(0)) reject(error);
    };
    worker.on('message', (output) => lane.waiting.shift()?.resolve(output as never));
    worker.on('error', fail).on('exit', () => fail(new Error('A worker thread stopped')));
    this.lanes.push(lane);
    return lane;
  }
}

/** The outputs of tasks in the order in which they were started, with at most `window` of them under way. */
export async function* inOrder<T>(
  started: AsyncIterable<{ output: Promise<T> }> | Iterable<{ output: Promise<T> }>,
  window: number,
): AsyncGenerator<T> {
  const queue: Promise<T>[] = [];
  let failure: { error: unknown } | undefined;
  // A failure to start a task waits its turn, so that the error reported is the same on any number of threads.
  async function* guarded() {
    try {
      yield* started;
    } catch (error) {
      failure = { error };
    }
  }
  for await (const { output } of guarded()) {
    output.catch(() => undefined);
    if (queue.push(output) >= window) yield await queue.shift()!;
  }
  for (const output of queue) yield await output;
  if (failure) throw failure.error;
}
