import type { Column, Table } from '../../columns/column.ts';
import { survey } from '../../columns/survey.ts';
import { isTimeField } from '../../samples/scan-plan.ts';
import type { Field } from '../../samples/scan-plan.ts';
import { parseDuration } from '../../values/durations.ts';
import { parseStamp } from '../../values/timestamps.ts';
import { planLog } from './plan.ts';
import type { LogNeeds, LogPlan } from './plan.ts';
import { mayBeTimeOfDay } from './time-axis.ts';
import type { HoursAre } from './time-axis.ts';

const DAY = 86_400;
/** More than a day at one sample a second. A faster log is not read twice just to find its midnight. */
const MOST_ROWS_SURVEYED = 100_000;

/** Whether a column of h:mm:ss goes past 24 hours or turns over at midnight; undefined if it ends before either. */
async function pastMidnight(table: Table, column: Column): Promise<HoursAre> {
  let found: HoursAre;
  let last = NaN;
  let step = 0;
  let rows = 0;
  const see = (cell: string): void => {
    rows++;
    const seconds = parseDuration(cell)?.value;
    if (seconds === undefined || seconds === last) return;
    const isOverMidnight =
      Math.abs(seconds - last) > DAY / 2 && DAY - Math.abs(seconds - last) <= Math.max(2 * step, 60);
    if (seconds > DAY) found ??= 'elapsed';
    else if (isOverMidnight) found ??= 'time_of_day';
    step = Math.abs(seconds - last) || 0;
    last = seconds;
  };
  await survey(table, column, see, () => found !== undefined || rows > MOST_ROWS_SURVEYED);
  return found;
}

/** Requires all timestamps to give an offset if the first does, and none otherwise. The two sorts cannot be compared. */
function withOffsets(plan: LogPlan, columnOf: (field: Field) => Column): LogPlan {
  const times = plan.scan.fields.filter(isTimeField);
  const hasOffset = (field: Field): boolean =>
    parseStamp(columnOf(field).cells.find(parseStamp) ?? '')?.hasOffset ?? false;
  // Seconds since 1970 are in UTC, and Excel's days in local time.
  const isUtc = (field: Field): boolean =>
    field.kind === 'stamp'
      ? hasOffset(field) || columnOf(field).header.toLowerCase().includes('utc')
      : field.unit?.offset === 0;
  const fields = plan.scan.fields.map((field) =>
    field.kind === 'stamp' ? { ...field, hasOffset: hasOffset(field) } : field,
  );
  return { ...plan, scan: { ...plan.scan, fields }, isUtc: plan.timeKind === 'clock' && times.some(isUtc) };
}

/** The plan of a log with one time axis, reading on where the first rows leave open what its times are. */
export async function planOneAxis(table: Table, needs: LogNeeds): Promise<LogPlan> {
  const columnOf = ({ column }: Field): Column => table.columns.find(({ index }) => index === column)!;
  const plan = await planLog(table, needs);
  const [time, second] = plan.scan.fields.filter(isTimeField).map(columnOf);
  const isOpen = time !== undefined && second === undefined && mayBeTimeOfDay(table, time);
  const hoursAre = isOpen ? await pastMidnight(table, time) : undefined;
  return withOffsets(hoursAre ? await planLog(table, needs, hoursAre) : plan, columnOf);
}
