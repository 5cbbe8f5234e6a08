import type { ReadingSettings, Settings } from '@motorlife/domain';
import { kindOf, noRowsMatch, openTable } from '@motorlife/ingest';
import type { Source, Table } from '@motorlife/ingest';
import { InputError, message, refusal } from '@motorlife/messages';
import type { Code } from '@motorlife/messages';
import type { Input } from '../inputs/find-inputs.ts';
import { openLog } from '../logs/open-logs.ts';
import type { Log } from '../logs/open-logs.ts';

/** The outcome of a step, or its refusal if that has the given code. */
async function tolerating<T>(code: Code, step: () => T | Promise<T>): Promise<T | InputError> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof InputError && error.detail.code === code) return error;
    throw error;
  }
}

/**
 * Opens files, and tells logs from life tables. `doubt` is the refusal of a file that could be either.
 * @param logHeaders of logs that are known already
 */
export async function sortTables<File extends { readonly source: Source }>(
  files: readonly File[],
  reading: ReadingSettings,
  { logHeaders = [], signal }: { logHeaders?: readonly (readonly string[])[]; signal?: AbortSignal | undefined },
) {
  const all: { file: File; table: Table; kind: 'life' | 'log' | InputError }[] = [];
  const empty: { file: File; error: InputError; cutLine?: number }[] = [];
  for (const file of files) {
    signal?.throwIfAborted();
    const table = await tolerating('no_data', () => openTable(file.source, reading));
    if (table instanceof InputError) empty.push({ file, error: table });
    else all.push({ file, table, kind: await tolerating('ambiguous_kind', () => kindOf(table)) });
  }
  const keyOf = ({ table }: { table: Table }) => table.columns.map(({ header }) => header).join();
  // A log of a row or two may not yet show its form, and so lack the columns that the others derive.
  const ownKeyOf = ({ table }: { table: Table }) =>
    keyOf({ table: { ...table, columns: table.columns.slice(0, table.layout.names.length) } });
  const plainLogs = all.filter(({ kind, table }) => kind === 'log' && table.layout.halfRow === null);
  const known = new Set([
    ...logHeaders.map((headers) => headers.join()),
    ...plainLogs.map(keyOf),
    ...plainLogs.map(ownKeyOf),
  ]);
  // A log that has just been started may hold only half a row.
  const opened = all.filter(({ file, table, kind }) => {
    const cutLine = table.layout.halfRow;
    const isLog = kind === 'log' || (reading.kind !== 'life' && known.has(keyOf({ table })));
    if (cutLine === null || !isLog) return true;
    empty.push({ file, error: refusal('no_data', { file: table.file }), cutLine });
    return false;
  });
  // A logger that stopped for a week leaves a file of only its header. An empty life table is a failed export.
  if (empty[0] && known.size === 0) throw empty[0].error;

  // The last file of a run, which holds the trip, may be too short to look like a log. Its columns give it away.
  const others = opened.filter(({ kind }) => kind !== 'log');
  const isShortLog = (one: { table: Table }) => reading.kind !== 'life' && known.has(keyOf(one));
  const tables = others.filter((one) => !isShortLog(one));
  return {
    first: opened[0]?.table,
    logs: [...plainLogs, ...others.filter(isShortLog)],
    tables: tables.map(({ table }) => table),
    doubt: tables.map(({ kind }) => kind).find((kind) => kind instanceof InputError),
    empty: empty.map(({ file }) => file),
    cuts: empty.flatMap(({ file, cutLine: line }) =>
      line === undefined ? [] : message('cut_line', { file: file.source.name, line, rows: 1 }),
    ),
  };
}

/** Opens the inputs as logs and life tables. */
export async function sortInputs(inputs: readonly Input[], settings: Settings, signal: AbortSignal | undefined) {
  const { first, tables, doubt, empty, cuts, ...sorted } = await sortTables(inputs, settings, { signal });
  const logs: Log[] = [];
  for (const { file, table } of sorted.logs) logs.push(await openLog(file, table, settings));
  if (doubt) throw doubt;
  return {
    logs,
    lifeTables: tables,
    nothingKept: first && settings.where.length > 0 ? noRowsMatch(first) : undefined,
    warnings: [...empty.map(({ source }) => message('empty_log', { file: source.name })), ...cuts],
  };
}
