import { parseSettings } from '@motorlife/domain';
import type { ColumnUse, ReadingSettings, Settings } from '@motorlife/domain';
import { openTable } from '@motorlife/ingest';
import type { LogPlan, Source, Table } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { MOST_MOTORS } from '../detection/detect.ts';
import type { Input } from '../inputs/find-inputs.ts';
import { openLog } from '../logs/open-logs.ts';
import { scanLogs } from '../logs/scan-logs.ts';
import { ByteMeter } from '../run/options.ts';
import type { RunOptions } from '../run/options.ts';
import { addSpans, openingOf } from './log-outline.ts';
import type { LogOutline, MotorSpan } from './log-outline.ts';

/** What is known of a log before any criteria are chosen. It is plain JSON. */
export interface LogFacts {
  /** In order of first appearance. */
  readonly motors: readonly string[];
  readonly motorsFrom: 'column' | 'setting' | 'file_name';
  readonly headers: readonly string[];
  /** Kept, since day or month first is decided from all of a test's logs together. */
  readonly dates: LogPlan['dates'];
}

export interface InspectedLog {
  readonly facts: LogFacts;
  readonly outline: LogOutline;
  readonly columns: readonly ColumnUse[];
  readonly warnings: readonly Message[];
}

/** Reads a log's times and motors to its end, and judges nothing. */
export async function inspectLog(
  input: Input,
  table: Table,
  settings: Settings,
  options: RunOptions,
): Promise<InspectedLog> {
  const log = await openLog(input, table, { ...settings, failure_criteria: { mode: 'or', conditions: [] } });
  const meter = new ByteMeter(options);
  meter.expect(input.source.size);
  const byMotor = new Map<string | null, MotorSpan>();
  for await (const placed of scanLogs([log], meter, options)) {
    addSpans(byMotor, placed);
    if (byMotor.size > MOST_MOTORS) throw refusal('too_many_motors', { file: log.name, limit: MOST_MOTORS });
  }
  const spans = [...byMotor.values()].filter(({ samples }) => samples > 0);
  const motors = spans.map(({ motor }) => motor ?? log.motor!);
  if (motors.length === 0 && settings.where.length === 0) throw refusal('no_data', { file: log.name });
  const { hasMotorColumn, dates, columns, warnings } = log.plan;
  const isNamed = (settings.motor ?? settings.motor_pattern) !== undefined;
  const motorsFrom = hasMotorColumn ? 'column' : isNamed ? 'setting' : 'file_name';
  const outline = { timeKind: log.timeKind, spans, ...(await openingOf(table, log)) };
  return { facts: { motors, motorsFrom, headers: log.headers, dates }, outline, columns, warnings };
}

/** For a log that was kept without its outline. */
export async function outlineLog(
  { source, reading }: { source: Source; reading: ReadingSettings },
  options: RunOptions,
): Promise<LogOutline> {
  const settings = parseSettings({ ...reading, motor_pattern: undefined });
  const input = { source, path: source.name, label: source.name };
  return (await inspectLog(input, await openTable(source, settings), settings, options)).outline;
}
