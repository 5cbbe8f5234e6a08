import {
  convertLevel,
  isCycling,
  readLevel,
  readSwing,
  splitPair,
  type Cycles,
  type Level,
  type LevelUnits,
  type Mission,
  type Spell,
  type Stress,
} from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { isSameColumn } from '../records/column-names.ts';
import { celsiusOf, hourlyCycles, isTemperature, levelColumnsOf, tallyFor, type Course } from './course.ts';

/** Where the levels of a course come from: a setting of `COLUMN=VALUE` pairs, a mission, or some from each. */
export interface Sources {
  readonly setting: 'use' | 'test_at';
  readonly pairs: readonly string[] | undefined;
  readonly mission?: Mission | undefined;
  /** Those of the data, from `unitsOf`. */
  readonly units: LevelUnits;
}

/** In °C. A service temperature below it is most likely one in °C beside data in kelvin, and would give a vast life. */
const COLDEST = -100;

/** Brings a column's levels from the unit that they name to that of the data. */
function converter(column: string, from: string | null | undefined, { units }: Sources): (level: number) => number {
  if (from === null || from === undefined) return (level) => level;
  const to = units[column] ?? null;
  if (to === null || Number.isNaN(convertLevel(1, from, to)))
    throw refusal('level_unit_differs', { column, unit: from, data_unit: to });
  return (level) => convertLevel(level, from, to);
}

/** A column that is also counted in cycles is typed twice: with its level, and with its swing. */
function typedFor(column: string, { pairs = [] }: Sources, form: 'level' | 'swing'): string | undefined {
  const values = pairs.map(splitPair).flatMap(({ key, value }) => (isSameColumn(key, column) ? value : []));
  return values.find((value) => (readSwing(value) !== undefined) === (form === 'swing'));
}

function typedLevel(column: string, stresses: readonly Stress[], sources: Sources): Level {
  const { setting } = sources;
  const value = typedFor(column, sources, 'level');
  if (!value) throw refusal('level_needed', { setting, column, mission: sources.mission?.origin.name ?? null });
  if (stresses.some((stress) => stress.column === column && stress.relation === 'factor')) return value;
  const read = readLevel(value);
  if (read === undefined) throw refusal('level_unreadable', { setting, column, value });
  return converter(column, read.unit, sources)(read.level);
}

function checkNotTyped(column: string, sources: Sources, form: 'level' | 'swing'): void {
  if (typedFor(column, sources, form) !== undefined) throw refusal('level_beside_mission', { column });
}

function spellsOf(stresses: readonly Stress[], sources: Sources): Spell[] {
  const { mission } = sources;
  const columns = levelColumnsOf(stresses);
  const tally = mission && tallyFor(mission, columns);
  const readers = columns.map((column): ((spell: Spell) => Level) => {
    if (!tally?.columns.includes(column)) {
      const level = typedLevel(column, stresses, sources);
      return () => level;
    }
    checkNotTyped(column, sources, 'level');
    const isFactor = stresses.some((stress) => stress.column === column && stress.relation === 'factor');
    const convert = converter(column, isFactor ? null : mission!.units[column], sources);
    return ({ levels }) => (isFactor ? levels[column]! : convert(Number(levels[column])));
  });
  return (tally?.spells ?? [{ levels: {}, hours: 1 }]).map((spell) => ({
    ...spell,
    levels: Object.fromEntries(columns.map((column, index) => [column, readers[index]!(spell)])),
  }));
}

function cyclesOf({ column }: Stress, sources: Sources): Cycles[] {
  const { mission, setting } = sources;
  const counted = mission && hourlyCycles(mission, column);
  if (counted !== undefined) {
    checkNotTyped(column, sources, 'swing');
    const convert = converter(column, mission!.units[column], sources);
    return counted.map(({ range, count }) => ({ range: convert(range) - convert(0), count }));
  }
  const swing = readSwing(typedFor(column, sources, 'swing') ?? '');
  if (swing === undefined) throw refusal('cycles_needed', { setting, column });
  return [{ range: swing.high - swing.low, count: 1 / swing.hours }];
}

function checkTemperatures(stresses: readonly Stress[], spells: readonly Spell[], { units }: Sources): void {
  for (const stress of stresses.filter(isTemperature)) {
    const { column } = stress;
    const inCelsius = celsiusOf(stress, units);
    const cold = spells.find(({ levels }) => inCelsius(levels[column]!) < COLDEST)?.levels[column];
    if (cold !== undefined)
      throw refusal('level_too_cold', { column, level: cold, unit: units[column]!, celsius: inCelsius(cold) });
  }
}

/** The conditions in service, or those of a planned test, for one model's stresses. It refuses what they leave open. */
export function courseOf(stresses: readonly Stress[], sources: Sources): Course {
  const spells = spellsOf(stresses, sources);
  checkTemperatures(stresses, spells, sources);
  return {
    spells,
    cycles: new Map(stresses.filter(isCycling).map((stress) => [stress.column, cyclesOf(stress, sources)])),
  };
}
