import { groupBy, type ReadingSettings } from '@motorlife/domain';
import { canonical, type StoredFile } from '@motorlife/evidence';
import type { Message } from '@motorlife/messages';
import { baseNameOf, findStrayEvents, sortTables, type LogFacts } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';
import { tried } from './tried.ts';

interface FilesToSort {
  readonly files: readonly { readonly file: StoredFile; readonly reading: ReadingSettings }[];
  /** Those that the dataset has. */
  readonly logs: readonly Pick<LogFacts, 'headers' | 'motors'>[];
}

/**
 * A task: the ids of the files that are logs, that hold only a header, and that are the lab's events, as the command
 * line tells them. `failure` is the refusal of a file that holds no table.
 */
export async function sortFiles({ files, logs: known }: FilesToSort, { store }: Tools) {
  const inputs = files.map(({ file, reading }) => {
    return { id: file.id, source: store.source(file), path: file.name, label: baseNameOf(file.name), reading };
  });
  const logs = new Set<string>();
  const empty = new Set<string>();
  let failure: Message | undefined;
  const logHeaders = known.map(({ headers }) => headers);
  for (const alike of groupBy(inputs, ({ reading }) => canonical(reading)).values()) {
    const sorting = await tried(sortTables(alike, alike[0]!.reading, { logHeaders }));
    failure ??= sorting.failure;
    for (const { file, table } of sorting.value?.logs ?? []) {
      logs.add(file.id);
      logHeaders.push(table.columns.map(({ header }) => header));
    }
    for (const { id } of sorting.value?.empty ?? []) empty.add(id);
  }
  const strays = await findStrayEvents(
    inputs.filter(({ id }) => !logs.has(id)),
    inputs.filter(({ id }) => logs.has(id)),
    known.flatMap(({ motors }) => motors),
  );
  return { logs, empty, events: new Set(strays.map(({ id }) => id)), failure };
}
