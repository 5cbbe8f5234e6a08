import { createHash } from 'node:crypto';
import { refusal } from '@motorlife/messages';
import type { ReadableFiles } from './stored-files.ts';

/** A stored file's bytes. If they are not those that it is named for, this throws in place of the last piece. */
export async function checkedPieces(store: Pick<ReadableFiles, 'read'>, id: string): Promise<AsyncGenerator<Buffer>> {
  const stream = await store.read(id).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? refusal('stored_file_damaged', { id }) : error;
  });
  async function* pieces() {
    const hash = createHash('sha256');
    let last: Buffer | undefined;
    for await (const piece of stream as AsyncIterable<Buffer>) {
      if (last) yield last;
      hash.update(piece);
      last = piece;
    }
    if (hash.digest('hex') !== id) throw refusal('stored_file_damaged', { id });
    if (last) yield last;
  }
  return pieces();
}
