import type { ReadingSettings } from '@motorlife/analysis';
import { kindOf, openTable } from '@motorlife/ingest';
import { InputError, refusal } from '@motorlife/messages';
import type { Tools } from '../compute/tasks.ts';
import type { StoredFile } from '../files/store.ts';

interface FilesToSort {
  readonly files: readonly StoredFile[];
  readonly reading: ReadingSettings;
  /** Of each log that the dataset has. */
  readonly logHeaders: readonly (readonly string[])[];
}

/**
 * A task. As on the command line, a file with the columns of a log is one, however short: the last file of a run holds
 * the trip. Beside logs, a file of only a header is a logger that stood still. Gives the ids of both kinds.
 */
export async function sortFiles({ files, reading, logHeaders }: FilesToSort, { store }: Tools) {
  const known = new Set(logHeaders.map((headers) => headers.join()));
  const headersById = new Map<string, string>();
  const empty = new Map<string, string>();
  for (const file of files) {
    try {
      const table = await openTable(store.source(file), reading);
      headersById.set(file.id, table.all.map(({ header }) => header).join());
      if (kindOf(table) === 'log') known.add(headersById.get(file.id)!);
    } catch (error) {
      const code = error instanceof InputError && error.detail.code;
      if (code === 'no_data') empty.set(file.id, file.name);
      else if (code !== 'ambiguous_kind') throw error;
    }
  }
  if (empty.size > 0 && known.size === 0) throw refusal('no_data', { file: [...empty.values()][0]! });
  const logs = [...headersById].filter(([, headers]) => reading.kind !== 'life' && known.has(headers));
  return { logs: new Set(logs.map(([id]) => id)), empty: new Set(empty.keys()) };
}
