import type { ColumnUse } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import { survey, unusedHeaders, type Column, type Table } from '../../columns/column.ts';
import type { DateEvidence } from '../../columns/date-order.ts';
import { checkLogTime } from '../../columns/log-time.ts';
import { checkOneMotor, motorColumn } from '../../columns/motor-column.ts';
import { filtersOf, groupColumn } from '../../columns/selection.ts';
import { statusColumnsOfLog } from '../../columns/status-column.ts';
import { filledWidth } from '../../rows/layout.ts';
import { Slot } from '../../samples/block.ts';
import { isTimeField, type Field, type ScanPlan } from '../../samples/scan-plan.ts';
import { parseDuration } from '../../values/durations.ts';
import { parseStamp } from '../../values/timestamps.ts';
import { planChannels, type LogNeeds, type PlannedChannel } from './plan-channels.ts';
import { factorsIn, type PlannedFactor } from './stress-channels.ts';
import {
  calendarParts,
  findTimeAxis,
  mayBeTimeOfDay,
  planTime,
  timeColumnUses,
  type HoursAre,
  type TimeAxis,
} from './time-axis.ts';

export interface LogPlan {
  readonly scan: ScanPlan;
  readonly timeKind: TimeAxis['kind'];
  /** Whether its clock is known to be in UTC, and not in some local time. */
  readonly isUtc?: boolean;
  readonly hasMotorColumn: boolean;
  readonly channels: readonly PlannedChannel[];
  readonly factors: readonly PlannedFactor[];
  readonly dates: DateEvidence | null;
  /** The dates of the timestamps beside its counter. */
  readonly calendarDates: DateEvidence | null;
  readonly columns: readonly ColumnUse[];
  /** The headers of the columns that hold values and are not read. */
  readonly unused: readonly string[];
  readonly warnings: readonly Message[];
}

/** How many cells a complete row has, and whether the writer leaves out empty cells at the end of a row. */
function widthOf({ layout }: Table): Pick<ScanPlan, 'fullWidth' | 'ragged'> {
  const named = filledWidth(layout.names) || layout.names.length;
  const widths = layout.sample.map(({ cells }) => Math.min(cells.length, named));
  const fullWidth = Math.max(0, ...widths);
  const shortRows = widths.slice(0, -1).filter((width) => width < fullWidth).length;
  return { fullWidth, ragged: layout.hasFixedColumns || shortRows > Math.max(1, widths.length / 20) };
}

/** Decides from the start of a log with one motor to a row and one time axis which columns are read, and how. */
async function planLog(table: Table, needs: LogNeeds, hoursAre?: HoursAre): Promise<LogPlan> {
  const { file, layout } = table;
  const warnings: Message[] = [];
  const axis = findTimeAxis(table, warnings, hoursAre);
  const timeColumns = axis.parts.map(({ column }) => column);
  const motor = motorColumn(table, 'log');
  if (!motor) checkOneMotor(table, timeColumns.at(-1));
  warnings.push(...checkLogTime(table, timeColumns));
  const timestamps = calendarParts(table, axis);
  const calendar = await planTime(table, timestamps, []);
  const time = await planTime(table, axis.parts, warnings);
  const readings = await planChannels(table, needs, warnings);
  const group = groupColumn(table);
  const statuses = statusColumnsOfLog(table);
  const filters = filtersOf(table);
  const factors = factorsIn(table, needs.stresses ?? []);

  const { names, units, preamble, firstLine, hasFixedColumns } = layout;
  const scan: ScanPlan = {
    file,
    encoding: table.reader.description.encoding,
    frame: { names, units, preamble, firstLine, hasFixedColumns },
    ...widthOf(table),
    fields: [...time.fields, ...readings.fields],
    motor: motor?.index ?? null,
    group: group?.index ?? null,
    statuses: [statuses.map(({ index }) => index)],
    factors: factors.length > 0 ? factors.map(({ column }) => column.index) : undefined,
    filters: filters.map((filter) => ({ ...filter, column: filter.column.index })),
    dateOrder: time.dates?.orders[0] ?? 'ymd',
    axis: axis.parts.length === 0 ? layout.axis : null,
    width: Slot.FirstChannel + readings.fields.length,
    calendar: timestamps.length > 0 ? calendar.fields : undefined,
  };
  const motorUses: ColumnUse[] = motor ? [{ role: 'motor', header: motor.header, unit: null }] : [];
  const factorUses = factors.map(({ column }): ColumnUse => ({ role: 'stress', header: column.header, unit: null }));
  const otherColumns = [...timestamps, ...filters, ...factors].map(({ column }) => column);
  return {
    scan,
    timeKind: axis.kind,
    hasMotorColumn: motor !== undefined,
    channels: readings.channels,
    factors: factors.map(({ name, column }) => ({ column: name, index: column.index })),
    dates: time.dates,
    calendarDates: calendar.dates,
    columns: [...timeColumnUses(axis), ...motorUses, ...readings.uses, ...factorUses],
    unused: unusedHeaders(table, [...timeColumns, ...readings.columns, ...otherColumns, motor, group]),
    warnings,
  };
}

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
