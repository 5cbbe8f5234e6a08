import { MessageChannel } from 'node:worker_threads';
import { InputError } from '@motorlife/messages';
import { startPool, type Progress } from '@motorlife/runner';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Call, Reply, ThreadData } from './calls.ts';
import type { Task, TaskList } from './task.ts';

/** A thread that has had no task for this long ends, which frees what it has cached. */
const LONGEST_IDLE_MS = 10 * 60_000;

interface TaskOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Threads that run one task at a time. A task is cancelled by ending its thread, so it may be anywhere in a loop. */
export class Threads {
  private readonly pool: ReturnType<typeof startPool>;
  /** Tasks wait here, since Piscina starts no thread for its own queue after one was cancelled or has crashed. */
  private readonly limit: LimitFunction;
  private readonly names: ReadonlyMap<unknown, string>;

  constructor(
    { size, tasks, ...workerData }: ThreadData & { size: number; tasks: TaskList },
    private readonly script = new URL('compute-thread.js', import.meta.url),
  ) {
    this.pool = startPool({ minThreads: 0, maxThreads: size, idleTimeout: LONGEST_IDLE_MS, workerData });
    this.limit = pLimit(size);
    this.names = new Map(Object.entries(tasks).map(([name, task]) => [task, name]));
  }

  async run<Input, Output>(
    task: Task<Input, Output>,
    input: NoInfer<Input>,
    options: TaskOptions = {},
  ): Promise<Awaited<Output>> {
    const name = this.names.get(task);
    if (name === undefined) throw new Error(`${task.name} is not in the list of tasks`);
    const reply = await this.limit(() => this.call(name, input, options));
    if (reply.outcome === 'refused') throw new InputError(reply.refusal);
    if (reply.outcome === 'fault') throw Object.assign(reply.error, { code: reply.code });
    return reply.output as Awaited<Output>;
  }

  async close(): Promise<void> {
    const pool = await this.pool;
    await pool.destroy();
  }

  private async call(name: string, input: unknown, { signal, onProgress }: TaskOptions): Promise<Reply> {
    const pool = await this.pool;
    const { port1: listener, port2: progress } = new MessageChannel();
    if (onProgress) listener.on('message', onProgress);
    try {
      const call: Call = { name, input, progress };
      return await pool.run(call, { filename: this.script.href, signal: signal ?? null, transferList: [progress] });
    } catch (error) {
      // Piscina wraps the signal's reason, which callers need as it is.
      signal?.throwIfAborted();
      throw error;
    } finally {
      listener.close();
    }
  }
}
