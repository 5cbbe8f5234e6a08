import {
  convertLevel,
  isCycling,
  STRESS_RELATIONS,
  unitInName,
  valueIn,
  type Cycles,
  type Duty,
  type HoursByLevel,
  type Level,
  type LevelUnits,
  type Spell,
  type Stress,
} from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { sumOf } from '@motorlife/weibull';

/** What a motor goes through, with every stress of one model and in the units of the data. */
export interface Course {
  /** Each has a level for every stress but cycling. Their hours count only in proportion. */
  readonly spells: readonly Spell[];
  /** The cycles of each column in one hour. */
  readonly cycles: ReadonlyMap<string, readonly Cycles[]>;
}

export const isTemperature = ({ relation }: Stress): boolean => STRESS_RELATIONS[relation].takes === 'temperature';

/** The columns of which each spell has a level. */
export const levelColumnsOf = (stresses: readonly Stress[]): string[] => [
  ...new Set(stresses.filter((stress) => !isCycling(stress)).map(({ column }) => column)),
];

/** Each column's unit: that of its file, else that in its name. A temperature that names none is in °C. */
export function unitsOf(stresses: readonly Stress[], known: LevelUnits = {}): LevelUnits {
  const unitOf = (column: string) =>
    valueIn(known, column) ??
    unitInName(column) ??
    (stresses.some((stress) => stress.column === column && isTemperature(stress)) ? '°C' : null);
  return Object.fromEntries(stresses.map(({ column }) => [column, unitOf(column)]));
}

/** Brings a temperature column's levels to °C. It refuses a unit that is no temperature's. */
export function celsiusOf({ column, relation }: Stress, units: LevelUnits): (level: Level) => number {
  const unit = units[column] ?? '°C';
  const offset = convertLevel(0, unit, '°C');
  if (Number.isNaN(offset)) throw refusal('stress_needs_temperature', { column, relation, unit });
  const scale = (convertLevel(100, unit, '°C') - offset) / 100;
  return (level) => offset + scale * Number(level);
}

/** Of a duty's tallies, the smallest of those that have the most of these columns. Undefined if none has any. */
export function tallyFor({ byLevel }: Duty, columns: readonly string[]): HoursByLevel | undefined {
  const countIn = (tally: HoursByLevel) => columns.filter((column) => tally.columns.includes(column)).length;
  const useful = byLevel.filter((tally) => countIn(tally) > 0);
  return useful.sort((a, b) => countIn(b) - countIn(a) || a.columns.length - b.columns.length)[0];
}

export const hoursIn = (spells: readonly Spell[]): number => sumOf(spells.map(({ hours }) => hours));

/** Past this share of a duty, hours with no reading are more than a gap that its other hours can fill. */
export const MOST_UNREAD_SHARE = 0.1;

/** The hours of a duty in which one of a tally's columns had no reading. */
export function unreadHours({ hours }: Duty, tally: HoursByLevel | undefined): number {
  const unread = tally === undefined ? 0 : hours - hoursIn(tally.spells);
  return unread > 1e-6 * hours ? unread : 0;
}

/** A duty's cycles of one column, in one hour. Undefined if it has not counted that column. */
export function hourlyCycles({ cycles, hours }: Duty, column: string): Cycles[] | undefined {
  return valueIn(cycles, column)?.map(({ range, count }) => ({ range, count: count / hours }));
}
