import { splitPair } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import { findColumn, unusedHeaders, type Column, type Table } from '../../columns/column.ts';
import { isSensor } from '../../columns/sensors.ts';
import { columnsOfStress } from '../../columns/stress-columns.ts';
import { answersTo } from '../../headings/heading.ts';
import { isTimeField, labelColumnsOf, type Field } from '../../samples/scan-plan.ts';
import { distinct } from '../../values/lists.ts';
import { motorsSideBySide, type MotorColumns } from './motor-headers.ts';
import type { LogNeeds } from './plan-channels.ts';
import { planOneAxis, type LogPlan } from './plan.ts';
import { withRowOrder } from './row-order.ts';
import { axisOf, timeAxes, type Axis } from './time-axes.ts';

/** The plan of one motor's channels on one time axis. */
interface StrandPlan {
  readonly motor: MotorColumns | null;
  readonly axis: Axis | null;
  readonly plan: LogPlan;
}

const indexesOf = (columns: readonly Column[]): number[] => columns.map(({ index }) => index);
const hasIndex = (columns: readonly Column[], wanted: number): boolean => columns.some(({ index }) => index === wanted);

/** The table as one motor's: its own columns and the shared ones, except shared sensors that no setting names. */
function tableOf(table: Table, motor: MotorColumns, motors: readonly MotorColumns[], needs: LogNeeds): Table {
  const { settings } = table;
  const pairs = settings.column
    .map(splitPair)
    .map(({ key, value }) => ({ key, column: value ? findColumn(table, value) : null }));
  const names = [...needs.ranges, ...settings.where.map((pair) => splitPair(pair).key), settings.by ?? ''];
  // A stress is a shared sensor's only if the motor has none of its own by that name.
  const ownTable = { ...table, columns: motor.columns };
  const sharedStresses = (needs.stresses ?? [])
    .filter((stress) => columnsOfStress(ownTable, stress).length === 0)
    .flatMap((stress) => columnsOfStress(table, stress));
  const isAskedFor = (column: Column): boolean =>
    sharedStresses.includes(column) ||
    pairs.some((pair) => pair.column === column) ||
    names.some((name) => name !== '' && answersTo(column, name));
  const owned = new Set(motors.flatMap(({ columns }) => indexesOf(columns)));
  const shared = table.columns.filter(
    (column) => !owned.has(column.index) && (!isSensor(column) || isAskedFor(column)),
  );
  const columns = [...shared, ...motor.columns].toSorted((a, b) => a.index - b.index);
  const kept = pairs.filter(({ column }) => column === null || hasIndex(columns, column.index));
  const assignments = kept.map(({ key, column }) => `${key}=${column?.header ?? ''}`);
  return { ...table, columns, settings: { ...settings, column: assignments } };
}

/** A strand for each time axis on which a wanted channel lies. */
async function planStrands(
  table: Table,
  motor: MotorColumns | null,
  axes: readonly Axis[],
  needs: LogNeeds,
): Promise<StrandPlan[]> {
  if (axes.length === 0) return [{ motor, axis: null, plan: await planOneAxis(table, needs) }];
  const planOn = (axis: Axis): Promise<LogPlan> => {
    const others = new Set(axes.filter((other) => other !== axis).flatMap(({ columns }) => indexesOf(columns)));
    return planOneAxis({ ...table, columns: table.columns.filter(({ index }) => !others.has(index)) }, needs);
  };
  const firstAxis = axisOf(axes, motor?.columns[0]?.index ?? 0);
  const channels = (await planOn(firstAxis)).scan.fields.filter((field) => !isTimeField(field));
  const wanted = new Set(channels.map(({ column }) => axisOf(axes, column)));
  const strands: StrandPlan[] = [];
  for (const axis of wanted.size > 0 ? wanted : [firstAxis]) {
    const plan = await planOn(axis);
    const fields = plan.scan.fields.filter((field) => isTimeField(field) || axisOf(axes, field.column) === axis);
    strands.push({ motor, axis, plan: { ...plan, scan: { ...plan.scan, fields } } });
  }
  return strands;
}

/** A status that several motors share does not say which of them failed. */
function statusesOf({ motor, plan }: StrandPlan): number[] {
  const columns = plan.scan.statuses?.[0] ?? [];
  return columns.filter((column) => motor === null || hasIndex(motor.columns, column));
}

/** One plan whose rows each give a sample for every strand. */
function joinStrands(table: Table, strands: readonly StrandPlan[]): LogPlan {
  const plans = strands.map(({ plan }) => plan);
  const first = plans[0]!;
  const columns = distinct(plans.flatMap((plan) => plan.columns));
  if (plans.some(({ timeKind }) => timeKind !== first.timeKind)) {
    const times = columns.filter(({ role }) => role === 'time').map(({ header }) => header);
    throw refusal('ambiguous_column', { file: table.file, role: 'time', columns: times });
  }
  const timesOf = ({ scan }: LogPlan): string => JSON.stringify(scan.fields.filter(isTimeField));
  const sharesTime = strands.every(({ axis, plan }) => axis === null && timesOf(plan) === timesOf(first));
  const fields = strands.flatMap(({ motor, plan }, strand) =>
    plan.scan.fields.flatMap((field): Field[] => {
      if (isTimeField(field)) return sharesTime ? [] : [{ ...field, strand, mayBeEmpty: true }];
      const isOwn = hasIndex(motor?.columns ?? [], field.column);
      // A stress that goes on after the motor's sensors have ended must not add to its age.
      return [{ ...field, strand, isOwn: isOwn && !field.rival && !field.isStress }];
    }),
  );
  const motors = distinct(strands.flatMap(({ motor }) => motor?.motor ?? []));
  // Timestamps that are one motor's or one axis's say nothing of another's samples.
  const sharesCalendar = distinct(plans.map(({ scan }) => scan.calendar ?? null)).length === 1;
  const calendar = sharesCalendar ? first.scan.calendar : undefined;
  const statuses = strands.map(statusesOf);
  const factors = distinct(
    strands.flatMap(({ motor, plan }) =>
      plan.factors.map((factor) => (motor ? { ...factor, motor: motor.motor } : factor)),
    ),
  );
  const factorColumns = factors.length > 0 ? distinct(factors.map(({ index }) => index)) : undefined;
  const read = new Set([
    ...(calendar ?? []).map(({ column }) => column),
    ...labelColumnsOf({ ...first.scan, statuses, factors: factorColumns }),
    ...[...fields, ...first.scan.fields].filter(({ rival }) => !rival).map(({ column }) => column),
  ]);
  const readColumns = table.columns.filter(({ index }) => read.has(index));
  return {
    ...first,
    scan: {
      ...first.scan,
      fields: [...(sharesTime ? first.scan.fields.filter(isTimeField) : []), ...fields],
      strands: strands.map(({ motor, axis }) => ({
        motor: motor?.motor ?? null,
        series: axis?.columns[0]!.header ?? null,
      })),
      calendar,
      statuses,
      factors: factorColumns,
      axis: null,
      rowAxis: first.scan.axis,
      // A writer may leave out the cells of the last columns once those have ended.
      ragged: table.layout.showsEmptyCells,
      width: Math.max(...plans.map(({ scan }) => scan.width)),
    },
    hasMotorColumn: first.hasMotorColumn || motors.length > 0,
    channels: distinct(
      strands.flatMap(({ motor, plan }) =>
        plan.channels.map((channel) => (motor ? { ...channel, motor: motor.motor } : channel)),
      ),
    ),
    factors,
    columns,
    unused: unusedHeaders(table, readColumns),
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
  const strands: StrandPlan[] = motors.length === 0 ? await planStrands(table, null, axes, needs) : [];
  for (const motor of motors) {
    const motorTable = tableOf(table, motor, motors, needs);
    const motorAxes = axes.filter((axis) => hasIndex(motorTable.columns, axis.columns[0]!.index));
    strands.push(...(await planStrands(motorTable, motor, motorAxes, needs)));
  }
  return withRowOrder(table, joinStrands(table, strands));
}
