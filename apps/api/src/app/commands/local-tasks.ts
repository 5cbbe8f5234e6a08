import { once } from 'node:events';
import { Readable } from 'node:stream';
import { backupStream } from '../../features/backup/write-backup.ts';
import { verifyInTurn, type VerifyOptions } from '../../features/verification/verify-storage.ts';
import type { Storage } from '../../platform/runtime/storage.ts';

/** What a command on the server's machine may want of the storage. Each answers in bytes. */
export type LocalTask = { readonly command: 'backup' } | ({ readonly command: 'verify' } & VerifyOptions);
export type Use<T> = (pieces: AsyncIterable<Buffer>) => Promise<T>;

export async function performOn<T>(storage: Storage, task: LocalTask, use: Use<T>): Promise<T> {
  if (task.command === 'verify') {
    const verification = await verifyInTurn(storage, task);
    return use(Readable.from([Buffer.from(JSON.stringify(verification))]));
  }
  const { bytes, done } = backupStream(storage);
  try {
    // A failure before the first byte can still be reported as an error.
    await once(bytes, 'readable');
    return await use(bytes);
  } finally {
    bytes.destroy();
    await done;
  }
}
