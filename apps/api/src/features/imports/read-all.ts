import { groupBy, type ReadingSettings } from '@motorlife/domain';
import { isSameName, type StoredFile } from '@motorlife/evidence';
import { InputError, message, refusal, type Message } from '@motorlife/messages';
import { baseNameOf, isCopyOfLog, nameKeyOf } from '@motorlife/runner';
import { selectRow } from '../../platform/database/rows.ts';
import { datasets } from '../../schema/datasets.ts';
import type { ImportRow } from '../../schema/imports.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { hasBytesOf, type Incoming } from './kinship.ts';
import { readFile } from './read-file.ts';
import { completed, differingKeys, FORMAT_KEYS } from './reading-settings.ts';
import type { ImportRequest } from './request.ts';
import { sortFiles } from './sort-files.ts';

/** The share of an import's progress that reading takes. */
export const READ_SHARE = 0.7;

export interface Readings {
  /** In the order in which they are to be stored. */
  readonly fresh: readonly Incoming[];
  /** By a file's position in the request, the import that surely has it already. Such a file is not read. */
  readonly unchanged: ReadonlyMap<number, ImportRow>;
  /** Of the files that have nothing to store. */
  readonly warnings: readonly Message[];
}

/** The import that has these very bytes, read in the same way. */
function importOfSame(
  file: StoredFile,
  reading: ReadingSettings,
  request: ImportRequest,
  imported: readonly ImportRow[],
) {
  const isReadAlike = (old: ImportRow) =>
    (old.kind === 'events') === request.isEvents &&
    differingKeys(completed(old.reading), reading).every((key) => old.fileId !== file.id && FORMAT_KEYS.includes(key));
  const same = imported.filter((old) => hasBytesOf(old, file) && isReadAlike(old));
  // Under another name, a table may be another lot's, and a pattern may find another motor.
  const isSurelyCopy = ({ name, log, outline }: ImportRow) => {
    if (log === null || log.motorsFrom === 'setting' || request.overlap === 'replace') return false;
    const samples = { isVaried: outline?.isVaried ?? false, areEqual: true };
    return log.motorsFrom === 'column' || isCopyOfLog([file.name, name], samples);
  };
  return same.find((old) => isSameName(old.name, file.name)) ?? same.find(isSurelyCopy);
}

/** Logs of one name change places so that each comes after the one that it may go on from. */
function inOrderOfAges(reads: readonly Incoming[]): Incoming[] {
  const startOf = ({ outline }: Incoming) => outline?.spans[0]?.first ?? 0;
  const keyOf = ({ kind, file }: Incoming) => `${kind} ${nameKeyOf(file.name)}`;
  const namesakes = groupBy(
    reads.toSorted((a, b) => startOf(a) - startOf(b)),
    keyOf,
  );
  return reads.map((read) => namesakes.get(keyOf(read))!.shift()!);
}

/** @param readings for each file of the request */
export async function readAll(
  attempt: Attempt,
  readings: readonly ReadingSettings[],
  imported: readonly ImportRow[],
  removed: readonly ImportRow[],
): Promise<Readings> {
  const { database, job } = attempt;
  const request = job.request as ImportRequest;
  const { isEvents } = request;
  const dataset = await selectRow(database.sql, datasets, job.datasetId);
  const datasetUnit = dataset!.timeUnit;
  const unchanged = new Map<number, ImportRow>();
  const unread: { index: number; file: StoredFile; reading: ReadingSettings }[] = [];
  for (const [index, file] of request.files.entries()) {
    const reading = readings[index]!;
    const same = importOfSame(file, reading, request, imported);
    if (same) unchanged.set(index, same);
    else unread.push({ index, file, reading });
  }
  const toSort = { files: isEvents ? [] : unread, logs: imported.flatMap(({ log }) => log ?? []) };
  const { logs, empty, events, failure } = await attempt.compute(sortFiles, toSort);
  const stray = unread.find(({ file }) => events.has(file.id));
  if (stray) throw refusal('import_like_events', { file: stray.file.name });
  if (failure) throw new InputError(failure);
  const isCompared = unread.length + imported.length + removed.length > 1;
  const bytes = unread.reduce((sum, { file }) => sum + file.size, 1);

  const fresh: Incoming[] = [];
  const warnings: Message[] = [];
  let done = 0;
  let timeUnit = datasetUnit;
  for (const { index, file, reading } of unread) {
    const span: [number, number] = [(READ_SHARE * done) / bytes, (READ_SHARE * (done + file.size)) / bytes];
    done += file.size;
    if (empty.has(file.id)) {
      warnings.push(message('empty_log', { file: file.name }));
      continue;
    }
    const how = { reading, isEvents, isLog: logs.has(file.id), timeUnit, datasetUnit, isCompared };
    try {
      const read = await attempt.compute(readFile, { file, label: baseNameOf(file.name), ...how }, span);
      timeUnit ??= read.timeUnit;
      fresh.push({ ...read, index });
    } catch (error) {
      // As on the command line, `where` needs to match in some file, not in each.
      if (!(error instanceof InputError && error.detail.code === 'no_rows_match')) throw error;
      warnings.push(error.detail);
    }
    attempt.report('reading', span[1]);
  }
  const unmatched = warnings.find(({ code }) => code === 'no_rows_match');
  if (unmatched && fresh.length + unchanged.size === 0) throw new InputError(unmatched);
  return { fresh: inOrderOfAges(fresh), unchanged, warnings };
}
