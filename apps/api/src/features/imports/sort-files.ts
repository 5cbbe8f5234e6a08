import { groupBy, type ReadingSettings } from '@motorlife/domain';
import { canonical, type StoredFile } from '@motorlife/evidence';
import { sortTables } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';

interface FilesToSort {
  readonly files: readonly { readonly file: StoredFile; readonly reading: ReadingSettings }[];
  /** Of each log that the dataset has. */
  readonly logHeaders: readonly (readonly string[])[];
}

/** A task: the ids of the files that are logs, and of those that hold only a header, as the command line tells them. */
export async function sortFiles({ files, logHeaders: known }: FilesToSort, { store }: Tools) {
  const sorted = { logs: new Set<string>(), empty: new Set<string>() };
  const logHeaders = [...known];
  for (const alike of groupBy(files, ({ reading }) => canonical(reading)).values()) {
    const sources = alike.map(({ file }) => ({ id: file.id, source: store.source(file) }));
    const { logs, empty } = await sortTables(sources, alike[0]!.reading, { logHeaders });
    for (const { file, table } of logs) {
      sorted.logs.add(file.id);
      logHeaders.push(table.columns.map(({ header }) => header));
    }
    for (const { id } of empty) sorted.empty.add(id);
  }
  return sorted;
}
