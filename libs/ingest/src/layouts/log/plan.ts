import type { ColumnUse } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import { findColumn, unusedHeaders } from '../../columns/column.ts';
import type { Table } from '../../columns/column.ts';
import type { DateEvidence } from '../../columns/date-order.ts';
import { decimalMark } from '../../columns/decimal-mark.ts';
import { checkLogTime } from '../../columns/log-time.ts';
import { checkOneMotor, motorColumn } from '../../columns/motor-column.ts';
import { filtersOf, groupColumn } from '../../columns/selection.ts';
import type { SensorRole } from '../../columns/sensors.ts';
import { filledWidth } from '../../rows/layout.ts';
import { Slot } from '../../samples/block.ts';
import type { Field, ScanPlan } from '../../samples/scan-plan.ts';
import { sensorsFor } from './channel-columns.ts';
import { channelUnit } from './channel-unit.ts';
import { rivalFields } from './rival-channels.ts';
import type { Thresholds } from './rival-channels.ts';
import { statusColumnsOfLog } from './status-columns.ts';
import { findTimeAxis, timeColumnUses } from './time-axis.ts';
import type { HoursAre, TimeAxis } from './time-axis.ts';
import { calendarParts, planTime } from './time-fields.ts';

/** What the failure criteria need from a log. */
export interface LogNeeds {
  readonly roles: readonly Exclude<SensorRole, 'current'>[];
  /** The columns that `only_when` and `running_when` name. */
  readonly ranges: readonly string[];
  readonly thresholds?: Thresholds;
}

/** A value in each sample of a block. Sensors are in °C, g, A or fractions; a `condition` is as the file has it. */
interface PlannedChannel {
  readonly role: SensorRole | 'condition';
  /** The header; for a `condition`, the name that the settings use. */
  readonly name: string;
  readonly slot: number;
  /** Whose it is, in a log of motors side by side. */
  readonly motor?: string;
  /** The slot of its own line, where a sample is gathered from several rows. */
  readonly lineSlot?: number;
}

export interface LogPlan {
  readonly scan: ScanPlan;
  readonly timeKind: TimeAxis['kind'];
  /** Whether its clock is known to be in UTC, and not in some local time. */
  readonly isUtc?: boolean;
  readonly hasMotorColumn: boolean;
  readonly channels: readonly PlannedChannel[];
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

/** The fields of the sensors that are judged and of the conditions, each in a slot of its own. */
async function planChannels(table: Table, needs: LogNeeds, warnings: Message[]) {
  const wanted = [
    ...sensorsFor(table, needs.roles).map((sensor) => ({ ...sensor, name: sensor.column.header })),
    ...needs.ranges.map((name) => ({ role: 'condition' as const, column: findColumn(table, name), name })),
  ];
  const fields: Field[] = [];
  const channels: PlannedChannel[] = [];
  const uses: ColumnUse[] = [];
  for (const { role, column, name } of wanted) {
    const { index, header } = column;
    const mark = await decimalMark(table, column, warnings);
    const threshold = needs.thresholds?.temperature;
    const unit = role === 'condition' ? null : await channelUnit(table, column, role, mark, warnings, threshold);
    const slot = Slot.FirstChannel + fields.length;
    fields.push({ kind: unit ? 'sensor' : 'condition', column: index, header, slot, mark, unit });
    channels.push({ role, name, slot });
    uses.push({ role, header, unit: (unit ?? column.unit)?.symbol ?? null });
  }
  fields.push(...rivalFields(table, fields, needs.thresholds ?? {}));
  return { fields, channels, uses, columns: wanted.map(({ column }) => column) };
}

/** Decides from the start of a log with one motor to a row and one time axis which columns are read, and how. */
export async function planLog(table: Table, needs: LogNeeds, hoursAre?: HoursAre): Promise<LogPlan> {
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
    filters: filters.map((filter) => ({ ...filter, column: filter.column.index })),
    dateOrder: time.dates?.orders[0] ?? 'ymd',
    axis: axis.parts.length === 0 ? layout.axis : null,
    width: Slot.FirstChannel + readings.fields.length,
    calendar: timestamps.length > 0 ? calendar.fields : undefined,
  };
  const motorUses: ColumnUse[] = motor ? [{ role: 'motor', header: motor.header, unit: null }] : [];
  const otherColumns = [...timestamps, ...filters].map(({ column }) => column);
  return {
    scan,
    timeKind: axis.kind,
    hasMotorColumn: motor !== undefined,
    channels: readings.channels,
    dates: time.dates,
    calendarDates: calendar.dates,
    columns: [...timeColumnUses(axis), ...motorUses, ...readings.uses],
    unused: unusedHeaders(table, [...timeColumns, ...readings.columns, ...otherColumns, motor, group]),
    warnings,
  };
}
