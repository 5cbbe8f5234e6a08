import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Reply, Request } from './embedded-thread.ts';

/** PGlite's thread, from one start to its end. */
export class EmbeddedRun {
  private readonly waiting: ((reply: Reply) => void)[] = [];
  private crash: Error | undefined;

  private constructor(private readonly worker: Worker) {
    // There is no listener for `error`: if the thread dies the process must too, and the next start recovers.
    worker.on('message', (reply: Reply) => this.waiting.shift()!(reply));
  }

  static async start(folder: string): Promise<EmbeddedRun> {
    const worker = new Worker(new URL('database-thread.js', import.meta.url), { workerData: folder });
    await once(worker, 'message');
    return new EmbeddedRun(worker);
  }

  /** After a PANIC, a PostgreSQL server starts again from its log. PGlite would go on broken, so it needs a new run. */
  get hasCrashed(): boolean {
    return this.crash !== undefined;
  }

  async ask(request: Request): Promise<unknown[]> {
    if (this.crash) throw this.crash;
    this.worker.postMessage(request);
    const reply = await new Promise<Reply>((resolve) => this.waiting.push(resolve));
    if (reply.outcome === 'done') return reply.rows;
    const error = Object.assign(new Error(reply.message), { code: reply.code });
    if (reply.outcome === 'crashed') this.crash ??= error;
    throw error;
  }

  /** What has been committed is in the log, whether or not closing succeeds. */
  async end(): Promise<void> {
    await this.ask({ kind: 'close' }).catch(() => undefined);
    await this.worker.terminate();
  }
}
