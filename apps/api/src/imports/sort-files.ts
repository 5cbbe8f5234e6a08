import type { ReadingSettings } from '@motorlife/analysis';
import { sortTables } from '@motorlife/runner';
import type { Tools } from '../compute/tasks.ts';
import type { StoredFile } from '../files/store.ts';

interface FilesToSort {
  readonly files: readonly StoredFile[];
  readonly reading: ReadingSettings;
  /** Of each log that the dataset has. */
  readonly logHeaders: readonly (readonly string[])[];
}

/** A task: the ids of the files that are logs, and of those that hold only a header, as the command line tells them. */
export async function sortFiles({ files, reading, logHeaders }: FilesToSort, { store }: Tools) {
  const sources = files.map((file) => ({ id: file.id, source: store.source(file) }));
  const { logs, empty } = await sortTables(sources, reading, { logHeaders });
  return { logs: new Set(logs.map(({ file }) => file.id)), empty: new Set(empty.map(({ id }) => id)) };
}
