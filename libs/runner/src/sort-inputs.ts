import type { Settings } from '@motorlife/analysis';
import { kindOf, noRowsMatch, openTable } from '@motorlife/ingest';
import type { Table } from '@motorlife/ingest';
import { InputError, message } from '@motorlife/messages';
import type { Code } from '@motorlife/messages';
import type { Input } from './inputs/find-inputs.ts';
import { openLog } from './logs/open-logs.ts';
import type { Log } from './logs/open-logs.ts';

/** The outcome of a step, or its refusal if that has the given code. */
async function tolerating<T>(code: Code, step: () => T | Promise<T>): Promise<T | InputError> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof InputError && error.detail.code === code) return error;
    throw error;
  }
}

/** Opens the inputs, and sorts them into logs and life tables. */
export async function sortInputs(inputs: readonly Input[], settings: Settings, signal: AbortSignal | undefined) {
  const logs: Log[] = [];
  const others: { input: Input; table: Table; kind: 'life' | InputError }[] = [];
  const empty: { file: string; error: InputError }[] = [];
  let nothingKept: Error | undefined;
  for (const input of inputs) {
    signal?.throwIfAborted();
    const table = await tolerating('no_data', () => openTable(input.source, settings));
    if (table instanceof InputError) {
      empty.push({ file: input.source.name, error: table });
      continue;
    }
    if (settings.where.length > 0) nothingKept ??= noRowsMatch(table);
    const kind = await tolerating('ambiguous_kind', () => kindOf(table));
    if (kind === 'log') logs.push(await openLog(input, table, settings));
    else others.push({ input, table, kind });
  }
  // A logger that stopped for a week leaves a file of only its header. An empty life table is a failed export.
  if (empty[0] && logs.length === 0) throw empty[0].error;

  // The last file of a run, which holds the trip, may be too short to look like a log. Its columns give it away.
  const logHeaders = new Set(logs.map(({ headers }) => headers.join()));
  const lifeTables: Table[] = [];
  for (const { input, table, kind } of others) {
    if (logHeaders.has(table.all.map(({ header }) => header).join())) logs.push(await openLog(input, table, settings));
    else if (kind === 'life') lifeTables.push(table);
    else throw kind;
  }
  return { logs, lifeTables, nothingKept, warnings: empty.map(({ file }) => message('empty_log', { file })) };
}
