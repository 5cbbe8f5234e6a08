import { sha256Of } from '@motorlife/evidence';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Storage } from '../../platform/runtime/storage.ts';
import { keptFiles, storedSize } from './kept-files.ts';

/** Checks that each file that a row names is there, with the bytes that it is named for. Gives their number. */
export async function checkFiles(
  { database, store }: Storage,
  readFiles: boolean,
  report: (problem: Message) => void,
): Promise<number> {
  let checked = 0;
  for await (const { id, name, size } of keptFiles(database)) {
    checked++;
    const found = await storedSize(store, id);
    if (found === null) report(message('file_missing', { id, name }));
    else if (found !== (size ?? found) || (readFiles && (await sha256Of(await store.read(id))) !== id))
      report(message('file_swapped', { id, name }));
  }
  return checked;
}
