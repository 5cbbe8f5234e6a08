import { message, type Message } from '@motorlife/messages';
import { sha256Of } from '../chain/sha256.ts';
import type { ReadableFiles } from '../dataset/stored-files.ts';
import type { KeptFit } from '../trail/rows.ts';

/** The stored file of a fit's records, with its name in messages. */
export const snapshotFile = ({ id, snapshot }: KeptFit) => ({ id: snapshot, name: `fits/${id}/records.jsonl` });

/** A task: names the first of some stored files that is lost or swapped. Null if all are whole. */
export async function damagedFile(
  files: readonly { id: string; name: string }[],
  { store }: { store: ReadableFiles },
): Promise<Message | null> {
  for (const { id, name } of files) {
    try {
      const hash = await sha256Of(await store.read(id));
      if (hash !== id) return message('file_swapped', { id, name });
    } catch (error) {
      if (Object(error).code !== 'ENOENT') throw error;
      return message('file_missing', { id, name });
    }
  }
  return null;
}
