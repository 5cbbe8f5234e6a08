import type { ReadingSettings, Settings } from '@motorlife/domain';
import { kindOf, noRowsMatch, openTable, type Source, type Table } from '@motorlife/ingest';
import { InputError, message, refusal, type Code } from '@motorlife/messages';
import { findStrayEvents } from '../events/stray-events.ts';
import type { Input } from '../inputs/find-inputs.ts';
import { openLog, type Log } from '../logs/open-logs.ts';

/** The outcome of a step, or its refusal if that has the given code. */
async function tolerating<T>(code: Code, step: () => T | Promise<T>): Promise<T | InputError> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof InputError && error.detail.code === code) return error;
    throw error;
  }
}

/** @param count how many columns to take. By default all, with those that are derived. */
const headersOf = ({ columns }: Table, count?: number): string =>
  columns
    .slice(0, count)
    .map(({ header }) => header)
    .join();

/**
 * Opens files, and sorts them into logs, life tables and empty logs. A table's `kind` is a refusal if it could be either.
 * @param logHeaders of logs that are known already
 */
export async function sortTables<File extends { readonly source: Source }>(
  files: readonly File[],
  reading: ReadingSettings,
  { logHeaders = [], signal }: { logHeaders?: readonly (readonly string[])[]; signal?: AbortSignal | undefined },
) {
  const opened: { file: File; table: Table; kind: 'life' | 'log' | InputError }[] = [];
  const withoutRows: { file: File; error: InputError }[] = [];
  for (const file of files) {
    signal?.throwIfAborted();
    const table = await tolerating('no_data', () => openTable(file.source, reading));
    if (table instanceof InputError) withoutRows.push({ file, error: table });
    else opened.push({ file, table, kind: await tolerating('ambiguous_kind', () => kindOf(table)) });
  }
  type Opened = (typeof opened)[number];
  // A log that has just been started may hold only half a row.
  const hasWholeRow = ({ table }: Opened) => table.layout.halfRow === null;
  const plainLogs = opened.filter((file) => file.kind === 'log' && hasWholeRow(file));
  // A log of a row or two may not yet show its form, and so lack the columns that the others derive.
  const knownHeaders = new Set([
    ...logHeaders.map((headers) => headers.join()),
    ...plainLogs.flatMap(({ table }) => [headersOf(table), headersOf(table, table.layout.names.length)]),
  ]);
  // The last file of a run, which holds the trip, may be too short to look like a log. Its columns give it away.
  const isLog = ({ kind, table }: Opened) =>
    kind === 'log' || (reading.kind !== 'life' && knownHeaders.has(headersOf(table)));
  const shortLogs = opened.filter((file) => file.kind !== 'log' && isLog(file) && hasWholeRow(file));
  const cutLogs = opened.filter((file) => isLog(file) && !hasWholeRow(file));

  // A logger that stopped for a week leaves a file of only its header. An empty life table is a failed export.
  if (knownHeaders.size === 0 && withoutRows[0]) throw withoutRows[0].error;
  if (knownHeaders.size === 0 && cutLogs[0]) throw refusal('no_data', { file: cutLogs[0].table.file });
  return {
    first: opened.find((file) => !cutLogs.includes(file))?.table,
    logs: [...plainLogs, ...shortLogs],
    tables: opened.filter((file) => !isLog(file)),
    empty: [...withoutRows, ...cutLogs].map(({ file }) => file),
    cutLogs,
  };
}

/** Opens the inputs as logs and life tables. */
export async function sortInputs(inputs: readonly Input[], settings: Settings, signal: AbortSignal | undefined) {
  const { first, tables, empty, cutLogs, ...sorted } = await sortTables(inputs, settings, { signal });
  const asGiven = (input: Input) => ({ ...input, reading: settings });
  const [stray] = await findStrayEvents(
    [...tables.map(({ file }) => file), ...empty].map(asGiven),
    sorted.logs.map(({ file }) => asGiven(file)),
  );
  if (stray) throw refusal('import_like_events', { file: stray.source.name });
  const logs: Log[] = [];
  for (const { file, table } of sorted.logs) logs.push(await openLog(file, table, settings));
  for (const { kind } of tables) if (kind instanceof InputError) throw kind;
  const cuts = cutLogs.map(({ file, table }) =>
    message('cut_line', { file: file.source.name, line: table.layout.halfRow!, rows: 1 }),
  );
  return {
    logs,
    lifeTables: tables,
    nothingKept: first && settings.where.length > 0 ? noRowsMatch(first) : undefined,
    warnings: [...empty.map(({ source }) => message('empty_log', { file: source.name })), ...cuts],
  };
}
