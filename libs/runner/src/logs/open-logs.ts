import type { LogFile, Rules } from '@motorlife/criteria';
import { conditionsOf, groupBy, stressColumnsOf, type Condition, type Settings } from '@motorlife/domain';
import { dateOrder, planLogFile, type LogNeeds, type LogPlan, type Reader, type Table } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import type { Input } from '../inputs/find-inputs.ts';
import { nameKeyOf } from '../motor-files/name-marks.ts';

/** A log whose start has been read. It does not keep its first rows, since there may be thousands of logs. */
export interface Log extends Omit<LogFile, 'id'> {
  readonly input: Input;
  readonly reader: Reader;
  readonly headers: readonly string[];
  plan: LogPlan;
  /** The motor of all its samples, or null if a column names them. */
  motor: string | null;
  /** Whether neither a column nor a setting names its motor. */
  readonly isNamedByFile: boolean;
  /** Known once it has been read. */
  sha256: string;
}

export const bytesIn = (logs: readonly Log[]): number => logs.reduce((sum, { input }) => sum + input.source.size, 0);

/** What a log is read with. */
export type LogSettings = Settings & Pick<Rules, 'travel'>;

function needsOf(settings: LogSettings): LogNeeds {
  const conditions = conditionsOf(settings.failure_criteria);
  const roles = new Set(conditions.map(({ type }) => (type === 'efficiency_drop' ? 'efficiency' : type)));
  if (roles.has('efficiency') && settings.rated_efficiency === undefined) throw refusal('rated_efficiency_needed', {});
  const ranges = [...settings.running_when, ...conditions.flatMap(({ only_when }) => only_when)];
  if (settings.travel) ranges.push({ column: settings.travel.column });
  const thresholds: Partial<Record<Condition['type'], number>> = {};
  for (const { type, threshold } of conditions) thresholds[type] = Math.min(threshold, thresholds[type] ?? Infinity);
  const columns = [...new Set(ranges.map(({ column }) => column))];
  return { roles: [...roles], ranges: columns, thresholds, stresses: stressColumnsOf(settings) };
}

/** The motor of a log that has no column for it. */
export function motorOf(
  { path, label }: Pick<Input, 'path' | 'label'>,
  { motor, motor_pattern: pattern }: Pick<Settings, 'motor' | 'motor_pattern'>,
): string {
  if (pattern === undefined) return motor ?? label;
  const name = new RegExp(pattern.normalize('NFC')).exec(path)?.[1];
  if (!name) throw refusal('pattern_misses', { file: path, pattern });
  return name;
}

export async function openLog(input: Input, table: Table, settings: LogSettings): Promise<Log> {
  const plan = await planLogFile(table, needsOf(settings));
  return {
    name: input.source.name,
    timeKind: plan.timeKind,
    isUtc: plan.isUtc,
    channels: plan.channels,
    factors: plan.factors,
    input,
    reader: table.reader,
    headers: table.columns.map(({ header }) => header),
    plan,
    motor: plan.hasMotorColumn ? null : motorOf(input, settings),
    isNamedByFile: !plan.hasMotorColumn && (settings.motor ?? settings.motor_pattern) === undefined,
    sha256: '',
  };
}

/** Decides between day first and month first, from all the logs together. */
export function settleDates(logs: readonly Log[]): void {
  const everyFile = logs.flatMap(({ plan }) => plan.dates ?? []);
  const byName = groupBy(logs, ({ input }) => nameKeyOf(input.path));
  for (const log of logs) {
    const { dates, scan } = log.plan;
    const hasNamesakes = byName.get(nameKeyOf(log.input.path))!.length > 1;
    const mayBeJoined = hasNamesakes || !log.isNamedByFile;
    if (dates) log.plan = { ...log.plan, scan: { ...scan, dateOrder: dateOrder(dates, everyFile, mayBeJoined) } };
  }
}
