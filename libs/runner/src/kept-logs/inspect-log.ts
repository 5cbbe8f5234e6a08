import { parseSettings, type ReadingSettings, type Settings } from '@motorlife/domain';
import { openTable, type LogPlan, type Source, type Table } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import type { Input } from '../inputs/find-inputs.ts';
import { openLog, type Log } from '../logs/open-logs.ts';
import { motorSpans } from '../reducers/motor-spans.ts';
import { reduceLogs } from '../reducers/reduce-logs.ts';
import { startRun, type RunOptions } from '../run/options.ts';
import { openingOf, type LogOutline } from './log-outline.ts';

/** What is known of a log before any criteria are chosen. It is plain JSON. */
export interface LogFacts {
  /** In order of first appearance. */
  readonly motors: readonly string[];
  readonly motorsFrom: 'column' | 'setting' | 'file_name';
  readonly headers: readonly string[];
  /** What its dates allow. Whether the day or the month comes first is decided from all of a test's logs together. */
  readonly dates: LogPlan['dates'];
}

/** Opens a log for its times and motors alone. */
export const openTimes = (input: Input, table: Table, settings: Settings): Promise<Log> =>
  openLog(input, table, { ...settings, failure_criteria: { mode: 'or', conditions: [] } });

function motorsFrom({ plan, isNamedByFile }: Log): LogFacts['motorsFrom'] {
  if (isNamedByFile) return 'file_name';
  return plan.hasMotorColumn ? 'column' : 'setting';
}

/** Reads a log's times and motors to its end, and judges nothing. */
export async function inspectLog(input: Input, table: Table, settings: Settings, options: RunOptions) {
  const log = await openTimes(input, table, settings);
  const run = startRun(options);
  run.expect(input.source.size);
  const spans = await reduceLogs(motorSpans, [log], run);
  const motors = spans.map(({ motor }) => motor ?? log.motor!);
  if (motors.length === 0 && settings.where.length === 0) throw refusal('no_data', { file: log.name });
  const { dates, columns, warnings } = log.plan;
  const outline: LogOutline = { timeKind: log.timeKind, spans, ...(await openingOf(table, log)) };
  const facts: LogFacts = { motors, motorsFrom: motorsFrom(log), headers: log.headers, dates };
  return { facts, outline, columns, warnings };
}

export interface StoredLog {
  readonly source: Source;
  readonly reading: ReadingSettings;
}

/** Opens a stored log's table, for a reading in which the name of its motor does not matter. */
export async function reopen({ source, reading }: StoredLog) {
  const settings = parseSettings({ ...reading, motor_pattern: undefined });
  const table = await openTable(source, settings);
  return { input: { source, path: source.name, label: source.name }, table, settings };
}

/** The outline of a log that was stored without one. */
export async function outlineLog(stored: StoredLog, options: RunOptions): Promise<LogOutline> {
  const { input, table, settings } = await reopen(stored);
  return (await inspectLog(input, table, settings, options)).outline;
}
