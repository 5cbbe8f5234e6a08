import type { ColumnUse, Settings } from '@motorlife/analysis';
import type { LogPlan, Table } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Input } from '../inputs/find-inputs.ts';
import { MOST_MOTORS } from '../logs/detect.ts';
import { openLog } from '../logs/open-logs.ts';
import { scanLogs } from '../logs/scan-logs.ts';
import { ByteMeter } from '../options.ts';
import type { RunOptions } from '../options.ts';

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
  const motors = new Set<string>();
  for await (const { block } of scanLogs([log], meter, options)) {
    if (block.samples === 0) continue;
    for (const { motor, kept } of block.labels) if (kept) motors.add(motor ?? log.motor!);
    if (motors.size > MOST_MOTORS) throw refusal('too_many_motors', { file: log.name, limit: MOST_MOTORS });
  }
  if (motors.size === 0 && settings.where.length === 0) throw refusal('no_data', { file: log.name });
  const { hasMotorColumn, dates, columns, warnings } = log.plan;
  const isNamed = (settings.motor ?? settings.motor_pattern) !== undefined;
  const motorsFrom = hasMotorColumn ? 'column' : isNamed ? 'setting' : 'file_name';
  return { facts: { motors: [...motors], motorsFrom, headers: log.headers, dates }, columns, warnings };
}
