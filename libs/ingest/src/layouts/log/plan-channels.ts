import type { ColumnUse, StressColumn, StressSource } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import { findColumn, numbersOf, type Column, type Table } from '../../columns/column.ts';
import { decimalMark } from '../../columns/number-reader.ts';
import { DIMENSIONS, unitOf, type SensorRole } from '../../columns/sensors.ts';
import { mentions } from '../../headings/heading.ts';
import { Slot } from '../../samples/block.ts';
import type { Field } from '../../samples/scan-plan.ts';
import type { Unit } from '../../values/units.ts';
import { sensorsFor, vibrationColumns, windingColumns } from './channel-columns.ts';
import { channelUnit } from './channel-unit.ts';
import { stressChannels } from './stress-channels.ts';

/** The lowest threshold that the criteria set for each role that several sensors share, in °C and g. */
interface Thresholds {
  readonly temperature?: number;
  readonly vibration?: number;
}

/** What the failure criteria and the stress models need from a log. */
export interface LogNeeds {
  readonly roles: readonly Exclude<SensorRole, 'current'>[];
  /** The columns that `only_when` and `running_when` name. */
  readonly ranges: readonly string[];
  readonly thresholds?: Thresholds;
  readonly stresses?: readonly StressColumn[];
}

/** A value in each sample of a block. Sensors are in °C, g, A or fractions; a `condition` is as the file has it. */
export interface PlannedChannel {
  readonly role: SensorRole | 'condition' | 'stress';
  /** The header; for a `condition`, the name that the settings use. */
  readonly name: string;
  readonly slot: number;
  /** Whose it is, in a log of motors side by side. */
  readonly motor?: string;
  /** The slot of its own line, where a sample is gathered from several rows. */
  readonly lineSlot?: number;
  /** For a `stress`. */
  readonly stress?: StressSource;
}

const CONTESTS = { temperature: windingColumns, vibration: vibrationColumns };

const FEWEST_STILL_ROWS = 50;

/** The value of a column that is a limit or a set point. Such a column keeps one value, which no measurement does. */
function setValueOf(column: Column, { scale, offset }: Unit): number | null {
  const values = numbersOf(column);
  const [first] = values;
  const standsStill = values.length >= FEWEST_STILL_ROWS && values.every((value) => value === first);
  return first !== undefined && (standsStill || mentions(column, 'notReading')) ? first * scale + offset : null;
}

/**
 * A column that could be a judged sensor, and is not taken for one, is scanned beside the judged ones. It changes the
 * result only if it passes the threshold when none of them does, which may happen anywhere in the log.
 * The rivals take the slots after those of `fields`.
 */
function rivalFields(table: Table, fields: readonly Field[], thresholds: Thresholds): Field[] {
  const rivals = (['temperature', 'vibration'] as const).flatMap((role) => {
    const threshold = thresholds[role];
    if (threshold === undefined) return [];
    const contest = CONTESTS[role](table);
    const winners = new Set(contest.winners.map(({ index }) => index));
    const judged = fields.filter(({ kind, column, isStress }) => kind === 'sensor' && !isStress && winners.has(column));
    const [first] = judged;
    if (first === undefined) return [];
    const shared = { role, threshold, judged: judged.map(({ header, slot }) => ({ header, slot })) };
    return contest.rivals.map((column) => {
      const stated = unitOf(table, column, DIMENSIONS[role]);
      const unit = stated?.dimension === DIMENSIONS[role] ? stated : first.unit!;
      const rival = { ...shared, setValue: setValueOf(column, unit) };
      return { column: column.index, header: column.header, mark: first.mark, unit, rival };
    });
  });
  return rivals.map((field, index) => ({ ...field, kind: 'sensor', slot: Slot.FirstChannel + fields.length + index }));
}

/** The field that gives a stress, which is added unless its column is read in the same way already. */
async function stressField(table: Table, column: Column, stress: StressSource, fields: Field[], warnings: Message[]) {
  const { index, header } = column;
  const givesLevels = ({ unit }: Field) =>
    stress.isTemperature ? unit?.dimension === 'temperature' : unit === null || (unit.scale === 1 && unit.offset === 0);
  const shared = fields.find((field) => field.column === index && givesLevels(field));
  if (shared) return shared;
  const mark = await decimalMark(table, column, warnings);
  const unit = stress.isTemperature ? await channelUnit(table, column, 'temperature', mark, warnings) : null;
  const slot = Slot.FirstChannel + fields.length;
  const field: Field = { kind: unit ? 'sensor' : 'condition', column: index, header, slot, mark, unit, isStress: true };
  fields.push(field);
  return field;
}

/** The fields of the sensors that are judged, of the conditions and of the stresses. */
export async function planChannels(table: Table, needs: LogNeeds, warnings: Message[]) {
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
  const stresses = stressChannels(table, needs.stresses ?? []);
  for (const { column, stress } of stresses) {
    const { header } = column;
    const { slot, unit } = await stressField(table, column, stress, fields, warnings);
    channels.push({ role: 'stress', name: header, slot, stress });
    const isListed = uses.some((use) => use.header === header);
    if (!isListed) uses.push({ role: 'stress', header, unit: unit?.symbol ?? stress.writtenIn });
  }
  fields.push(...rivalFields(table, fields, needs.thresholds ?? {}));
  return { fields, channels, uses, columns: [...wanted, ...stresses].map(({ column }) => column) };
}
