import { MessageChannel } from 'node:worker_threads';
import { startPool, type Progress } from '@motorlife/runner';
import type { Call, Reply, ThreadData } from './calls.ts';

/** A thread that has had no task for this long ends, which frees what it has cached. */
const LONGEST_IDLE_MS = 10 * 60_000;

export interface TaskOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** A thread that starts with a task, also after it has ended. It is a pool of one, since Piscina ends no chosen thread. */
export class Thread {
  private pool: ReturnType<typeof startPool> | undefined;

  constructor(
    private readonly script: URL,
    private readonly workerData: ThreadData,
  ) {}

  async call(name: string, input: unknown, { signal, onProgress }: TaskOptions): Promise<Reply> {
    const { workerData } = this;
    this.pool ??= startPool({ minThreads: 0, maxThreads: 1, idleTimeout: LONGEST_IDLE_MS, workerData });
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

  /** Resolves once its memory is free. A call that is under way fails. */
  async end(): Promise<void> {
    const starting = this.pool;
    this.pool = undefined;
    const pool = await starting;
    await pool?.destroy();
  }
}
