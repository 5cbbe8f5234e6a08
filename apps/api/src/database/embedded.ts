import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Connection, Driver } from './driver.ts';
import type { Reply, Request } from './embedded-thread.ts';
import { lockFolder } from './folder-lock.ts';

/** PGlite, on a thread of its own since it blocks the one that it runs on. It has a single connection. */
export async function openEmbedded(dataFolder: string): Promise<Driver> {
  const unlock = await lockFolder(dataFolder);
  const workerData = join(dataFolder, 'database');
  const worker = new Worker(new URL('database-thread.js', import.meta.url), { workerData });
  // No listener for `error` stays: if the database's thread dies the process must too, and the next start recovers.
  await once(worker, 'message').catch(async (error: unknown) => {
    await unlock();
    throw error;
  });
  const waiting: ((reply: Reply) => void)[] = [];
  worker.on('message', (reply: Reply) => waiting.shift()!(reply));
  async function ask(request: Request): Promise<unknown[]> {
    worker.postMessage(request);
    const reply = await new Promise<Reply>((resolve) => waiting.push(resolve));
    if ('rows' in reply) return reply.rows;
    throw Object.assign(new Error(reply.message), { code: reply.code });
  }
  const connection: Connection = {
    query: (text, params, asArrays = false) => ask({ kind: 'query', text, params: [...params], asArrays }),
    script: (text) => ask({ kind: 'script', text }),
    async copy(target, chunks) {
      for (const rows of chunks) await ask({ kind: 'copy', target, rows });
    },
  };

  let lastTurn: Promise<unknown> = Promise.resolve();
  function withConnection<T>(use: (connection: Connection) => Promise<T>): Promise<T> {
    const turn = lastTurn.then(() => use(connection));
    lastTurn = turn.catch(() => undefined);
    return turn;
  }
  return {
    isExclusive: true,
    withConnection,
    async close() {
      await withConnection(() => ask({ kind: 'close' }));
      await worker.terminate();
      await unlock();
    },
  };
}
