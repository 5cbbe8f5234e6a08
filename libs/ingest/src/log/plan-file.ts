import { splitPair } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import { findColumn, unusedHeaders } from '../columns/column.ts';
import type { Column } from '../columns/column.ts';
import { answersTo } from '../columns/heading.ts';
import { isSensor } from '../columns/sensors.ts';
import { motorsSideBySide } from '../forms/motor-headers.ts';
import type { MotorColumns } from '../forms/motor-headers.ts';
import { axisOf, timeAxes } from '../forms/time-axes.ts';
import type { Axis } from '../forms/time-axes.ts';
import type { Table } from '../table.ts';
import { planOneAxis } from './plan-axis.ts';
import type { LogNeeds, LogPlan } from './plan.ts';
import { withRowOrder } from './row-order.ts';
import { labelColumnsOf, Slot } from './scan-plan.ts';
import type { Field } from './scan-plan.ts';

/** The plan of one motor's channels on one time axis. */
interface Part {
  readonly motor: MotorColumns | null;
  readonly axis: Axis | null;
  readonly plan: LogPlan;
}

const isTime = ({ slot }: Field): boolean => slot === Slot.Time;
const indexesOf = (columns: readonly Column[]): number[] => columns.map(({ index }) => index);
const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** The table as one motor's: its own columns, and those that all share but for sensors that nothing asks for. */
function tableOf(table: Table, own: MotorColumns, motors: readonly MotorColumns[], needs: LogNeeds): Table {
  const { settings } = table;
  const pairs = settings.column
    .map(splitPair)
    .map(({ key, value }) => ({ key, column: value ? findColumn(table, value) : null }));
  const names = [...needs.ranges, ...settings.where.map((pair) => splitPair(pair).key), settings.by ?? ''];
  const isAskedFor = (column: Column): boolean =>
    pairs.some((pair) => pair.column === column) || names.some((name) => name !== '' && answersTo(column, name));
  const owned = new Set(motors.flatMap(({ columns }) => indexesOf(columns)));
  const shared = table.all.filter((column) => !owned.has(column.index) && (!isSensor(column) || isAskedFor(column)));
  const all = [...shared, ...own.columns].toSorted((a, b) => a.index - b.index);
  const kept = pairs.filter(({ column }) => column === null || all.some(({ index }) => index === column.index));
  return {
    ...table,
    all,
    settings: { ...settings, column: kept.map(({ key, column }) => `${key}=${column?.header ?? ''}`) },
  };
}

/** A part for each time axis on which a wanted channel lies. */
async function partsOf(
  table: Table,
  motor: MotorColumns | null,
  axes: readonly Axis[],
  needs: LogNeeds,
): Promise<Part[]> {
  if (axes.length === 0) return [{ motor, axis: null, plan: await planOneAxis(table, needs) }];
  const planOn = (axis: Axis): Promise<LogPlan> => {
    const others = new Set(axes.filter((other) => other !== axis).flatMap(({ columns }) => indexesOf(columns)));
    return planOneAxis({ ...table, all: table.all.filter(({ index }) => !others.has(index)) }, needs);
  };
  const firstAxis = axisOf(axes, motor?.columns[0]?.index ?? 0);
  const channels = (await planOn(firstAxis)).scan.fields.filter((field) => !isTime(field));
  const wanted = new Set(channels.map(({ column }) => axisOf(axes, column)));
  const parts: Part[] = [];
  for (const axis of wanted.size > 0 ? wanted : [firstAxis]) {
    const plan = await planOn(axis);
    const fields = plan.scan.fields.filter((field) => isTime(field) || axisOf(axes, field.column) === axis);
    parts.push({ motor, axis, plan: { ...plan, scan: { ...plan.scan, fields } } });
  }
  return parts;
}

/** A status that several motors share does not say which of them failed. */
function statusesOf({ motor, plan }: Part): number[] {
  const columns = plan.scan.statuses?.[0] ?? [];
  return columns.filter((column) => motor === null || motor.columns.some(({ index }) => index === column));
}

/** One plan whose rows each give a sample for every part. */
function joined(table: Table, parts: readonly Part[]): LogPlan {
  const plans = parts.map(({ plan }) => plan);
  const first = plans[0]!;
  const columns = distinct(plans.flatMap((plan) => plan.columns));
  if (plans.some(({ timeKind }) => timeKind !== first.timeKind)) {
    const times = columns.filter(({ role }) => role === 'time').map(({ header }) => header);
    throw refusal('ambiguous_column', { file: table.file, role: 'time', columns: times });
  }
  const timesOf = ({ scan }: LogPlan): string => JSON.stringify(scan.fields.filter(isTime));
  const sharesTime = parts.every(({ axis, plan }) => axis === null && timesOf(plan) === timesOf(first));
  const fields = parts.flatMap(({ motor, plan }, strand) =>
    plan.scan.fields.flatMap((field): Field[] => {
      if (isTime(field)) return sharesTime ? [] : [{ ...field, strand, mayBeEmpty: true }];
      const isOwn = motor?.columns.some(({ index }) => index === field.column) ?? false;
      return [{ ...field, strand, isOwn: isOwn && !field.rival }];
    }),
  );
  const motors = distinct(parts.flatMap(({ motor }) => motor?.motor ?? []));
  // Timestamps that are one motor's or one axis's say nothing of another's samples.
  const sharesCalendar = distinct(plans.map(({ scan }) => scan.calendar ?? null)).length === 1;
  const calendar = sharesCalendar ? first.scan.calendar : undefined;
  const statuses = parts.map(statusesOf);
  const read = new Set([
    ...(calendar ?? []).map(({ column }) => column),
    ...labelColumnsOf({ ...first.scan, statuses }),
    ...[...fields, ...first.scan.fields].filter(({ rival }) => !rival).map(({ column }) => column),
  ]);
  return {
    ...first,
    scan: {
      ...first.scan,
      fields: [...(sharesTime ? first.scan.fields.filter(isTime) : []), ...fields],
      strands: parts.map(({ motor, axis }) => ({
        motor: motor?.motor ?? null,
        series: axis?.columns[0]!.header ?? null,
      })),
      calendar,
      statuses,
      axis: null,
      rowAxis: first.scan.axis,
      // A writer may leave out the cells of the last columns once those have ended.
      ragged: !table.layout.isSpaced,
      width: Math.max(...plans.map(({ scan }) => scan.width)),
    },
    hasMotorColumn: first.hasMotorColumn || motors.length > 0,
    channels: distinct(
      parts.flatMap(({ motor, plan }) =>
        plan.channels.map((channel) => (motor ? { ...channel, motor: motor.motor } : channel)),
      ),
    ),
    columns,
    unused: unusedHeaders(
      table,
      table.all.filter(({ index }) => read.has(index)),
    ),
    warnings: distinct([
      ...(motors.length > 0 ? [message('motors_side_by_side', { file: table.file, motors })] : []),
      ...plans.flatMap(({ warnings }) => warnings),
    ]),
  };
}

/** Decides from a log's start which columns are read and how, whether it holds one motor on one time axis or several. */
export async function planLogFile(table: Table, needs: LogNeeds): Promise<LogPlan> {
  const motors = motorsSideBySide(table);
  const axes = timeAxes(table);
  if (motors.length === 0 && axes.length === 0) return withRowOrder(table, await planOneAxis(table, needs));
  const parts: Part[] = motors.length === 0 ? await partsOf(table, null, axes, needs) : [];
  for (const motor of motors) {
    const own = tableOf(table, motor, motors, needs);
    const ownAxes = axes.filter((axis) => own.all.some(({ index }) => index === axis.columns[0]!.index));
    parts.push(...(await partsOf(own, motor, ownAxes, needs)));
  }
  return withRowOrder(table, joined(table, parts));
}
