import type { ColumnUse } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { assigned, findColumn, headersOf, unusedHeaders } from '../columns/column.ts';
import type { Column } from '../columns/column.ts';
import { surveyDates } from '../columns/date-order.ts';
import type { DateEvidence } from '../columns/date-order.ts';
import { decimalMark } from '../columns/decimal-mark.ts';
import { mentions } from '../columns/heading.ts';
import { checkLogTime } from '../columns/log-time.ts';
import { checkOneMotor, motorColumn } from '../columns/motor-column.ts';
import { filtersOf, groupColumn } from '../columns/selection.ts';
import { sensorColumns } from '../columns/sensors.ts';
import type { SensorRole } from '../columns/sensors.ts';
import { statusColumnsOfLog } from '../columns/status-column.ts';
import { windingColumns } from '../columns/winding-columns.ts';
import type { Table } from '../table.ts';
import { channelUnit } from './channel-unit.ts';
import { planCalendar } from './plan-calendar.ts';
import { rivalFields } from './rival-channels.ts';
import type { Thresholds } from './rival-channels.ts';
import { Slot } from './scan-plan.ts';
import type { Field, ScanPlan } from './scan-plan.ts';
import { findTimeAxis, timeColumnUses } from './time-axis.ts';
import type { TimeAxis } from './time-axis.ts';

/** What the failure criteria need from a log. */
export interface LogNeeds {
  readonly roles: readonly Exclude<SensorRole, 'current'>[];
  /** The columns that `only_when` and `running_when` name. */
  readonly ranges: readonly string[];
  readonly thresholds?: Thresholds;
}

/** A value in each sample of a block. Sensors are in °C, g, A or fractions; a `condition` is as the file has it. */
export interface PlannedChannel {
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
  /** Of the timestamps beside its counter. */
  readonly calendarDates: DateEvidence | null;
  readonly columns: readonly ColumnUse[];
  /** The headers of the columns that hold values and are not read. */
  readonly unused: readonly string[];
  readonly warnings: readonly Message[];
}

function sensorsFor(table: Table, roles: LogNeeds['roles']): [SensorRole, Column][] {
  const columnsOf = (role: SensorRole) =>
    role === 'temperature' ? windingColumns(table).winners : sensorColumns(table, role);
  const wanted = new Map<SensorRole, Column[]>(roles.map((role) => [role, columnsOf(role)]));
  if (wanted.has('current_imbalance') || wanted.has('efficiency')) {
    const currents = sensorColumns(table, 'current');
    // Three are the phases. One still tells when the motor is idle.
    if (currents.length === 3 || currents.length === 1) wanted.set('current', currents);
    // An "unbalance" that does not say of what may be the voltage's, and the phases leave no such doubt.
    const ofCurrent = wanted.get('current_imbalance')?.some((column) => mentions(column, 'current'));
    const phasesWin = assigned(table, 'current') !== undefined || !ofCurrent;
    if (currents.length === 3 && phasesWin && !assigned(table, 'current_imbalance')) wanted.delete('current_imbalance');
  }
  const fromPhases = wanted.get('current')?.length === 3;
  const missing = roles.find((role) => !wanted.get(role)?.length && !(role === 'current_imbalance' && fromPhases));
  if (missing) throw refusal('missing_channel', { file: table.file, role: missing, columns: headersOf(table.all) });
  return [...wanted].flatMap(([role, columns]) => columns.map((column): [SensorRole, Column] => [role, column]));
}

/** How many cells a complete row has, and whether the writer leaves out empty cells at the end of a row. */
function widthOf({ layout }: Table): Pick<ScanPlan, 'fullWidth' | 'ragged'> {
  const named = layout.names.findLastIndex((name) => name !== '') + 1 || layout.names.length;
  const widths = layout.sample.map(({ cells }) => Math.min(cells.length, named));
  const fullWidth = Math.max(0, ...widths);
  const short = widths.slice(0, -1).filter((width) => width < fullWidth).length;
  return { fullWidth, ragged: layout.sheet || short > Math.max(1, widths.length / 20) };
}

/** Decides from a log's start which columns are read, and how. */
export async function planLog(table: Table, needs: LogNeeds): Promise<LogPlan> {
  const { file, layout } = table;
  const { thresholds = {} } = needs;
  const warnings: Message[] = [];
  const axis = findTimeAxis(table, warnings);
  const motor = motorColumn(table, 'log');
  if (!motor) checkOneMotor(table, axis.parts.at(-1)?.column);
  warnings.push(
    ...checkLogTime(
      table,
      axis.parts.map(({ column }) => column),
    ),
  );
  const fields: Field[] = [];
  const channels: PlannedChannel[] = [];
  const columns = timeColumnUses(axis);
  if (motor) columns.push({ role: 'motor', header: motor.header, unit: null });

  const calendar = await planCalendar(table, axis);
  let dates: DateEvidence | null = null;
  for (const { column, unit } of axis.parts) {
    const base = { column: column.index, header: column.header, slot: Slot.Time };
    if (unit === 'stamp') dates ??= await surveyDates(table, column);
    const mark = unit === 'stamp' ? null : await decimalMark(table, column, warnings);
    fields.push(unit === 'stamp' ? { ...base, kind: unit, mark, unit: null } : { ...base, kind: 'time', mark, unit });
  }
  const wanted = [
    ...sensorsFor(table, needs.roles).map(([role, column]) => ({ role, column, name: column.header })),
    ...needs.ranges.map((name) => ({ role: 'condition' as const, column: findColumn(table, name), name })),
  ];
  for (const { role, column, name } of wanted) {
    const mark = await decimalMark(table, column, warnings);
    const unit =
      role === 'condition' ? null : await channelUnit(table, column, role, mark, warnings, thresholds.temperature);
    const slot = Slot.FirstChannel + channels.length;
    fields.push({ kind: unit ? 'sensor' : 'condition', column: column.index, header: column.header, slot, mark, unit });
    channels.push({ role, name, slot });
    columns.push({ role, header: column.header, unit: (unit ?? column.unit)?.symbol ?? null });
  }
  const rivals = rivalFields(table, fields, Slot.FirstChannel + channels.length, thresholds);

  const { delimiter, names, units, preamble, firstLine, sheet } = layout;
  const scan: ScanPlan = {
    file,
    encoding: table.text.encoding,
    frame: { delimiter, names, units, preamble, firstLine, sheet },
    ...widthOf(table),
    fields: [...fields, ...rivals],
    motor: motor?.index ?? null,
    group: groupColumn(table)?.index ?? null,
    statuses: [statusColumnsOfLog(table).map(({ index }) => index)],
    filters: filtersOf(table).map((filter) => ({ ...filter, column: filter.column.index })),
    dateOrder: dates?.orders[0] ?? 'ymd',
    axis: axis.parts.length === 0 ? layout.axis : null,
    width: Slot.FirstChannel + channels.length + rivals.length,
    calendar: calendar?.fields,
  };
  const read = [...axis.parts, ...wanted, ...filtersOf(table)].map(({ column }) => column);
  const unused = unusedHeaders(table, [...read, ...(calendar?.columns ?? []), motor, groupColumn(table)]);
  return {
    scan,
    timeKind: axis.kind,
    hasMotorColumn: motor !== undefined,
    channels,
    dates,
    calendarDates: calendar?.dates ?? null,
    columns,
    unused,
    warnings,
  };
}
