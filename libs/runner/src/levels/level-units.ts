import {
  convertLevel,
  levelsPool,
  valueIn,
  type Exposure,
  type Level,
  type Levels,
  type LifeRecord,
  type LogFacts,
  type RecordSet,
} from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';

/** For each column that changes its unit. */
type Conversions = ReadonlyMap<string, (level: number) => number>;

function convertedLevel(conversions: Conversions, column: string, level: Level): Level {
  return typeof level === 'number' ? (conversions.get(column)?.(level) ?? level) : level;
}

function convertedLevels(levels: Levels, conversions: Conversions): Levels {
  const entries = Object.entries(levels).map(([column, level]) => [column, convertedLevel(conversions, column, level)]);
  return Object.fromEntries(entries) as Levels;
}

function convertedExposure(exposure: Exposure, conversions: Conversions): Exposure {
  const byLevel = exposure.byLevel.map((table) => ({
    ...table,
    spells: table.spells.map((spell) => ({ ...spell, levels: convertedLevels(spell.levels, conversions) })),
  }));
  const cycles = Object.entries(exposure.cycles).map(([column, counted]) => {
    const convert = conversions.get(column) ?? ((level: number) => level);
    // A range is a difference, which a unit's offset does not change.
    return [column, counted.map(({ range, count }) => ({ range: convert(range) - convert(0), count }))] as const;
  });
  return {
    ...exposure,
    byLevel,
    cycles: Object.fromEntries(cycles),
    last: convertedLevels(exposure.last, conversions),
  };
}

function convertedFacts(logged: LogFacts, conversions: Conversions): LogFacts {
  const converted = <T extends { readonly exposure?: Exposure }>(facts: T): T =>
    facts.exposure ? { ...facts, exposure: convertedExposure(facts.exposure, conversions) } : facts;
  const { worst, best } = logged;
  return { ...converted(logged), worst: worst && converted(worst), best: best && converted(best) };
}

const nameOf = ({ inputs }: RecordSet): string => inputs[0]?.name ?? '';

/** A temperature that names no unit is in °C. No other quantity has such a default. */
function unitBeside(unit: string | null, other: string | null): string | null {
  const isTemperature = other !== null && !Number.isNaN(convertLevel(1, other, '°C'));
  return unit ?? (isTemperature ? '°C' : null);
}

/** The unit of a column in the first set that has it. Refuses a set whose unit does not convert to that. */
function commonUnit(sets: readonly RecordSet[], column: string): string | null {
  const holders = sets.filter(({ levelUnits }) => valueIn(levelUnits, column) !== undefined);
  const units = holders.map(({ levelUnits }) => levelUnits![column]!) as (string | null)[];
  const common = unitBeside(units[0]!, units.find((unit) => unit !== null) ?? null);
  for (const [index, unit] of units.entries()) {
    const from = unitBeside(unit, common);
    if (from === common || (from !== null && common !== null && !Number.isNaN(convertLevel(1, from, common)))) continue;
    const names = { file: nameOf(holders[index]!), other: nameOf(holders[0]!) };
    throw refusal('level_units_differ', { column, ...names, unit, other_unit: units[0]! });
  }
  return common;
}

/** The sets with each stress in one unit, and each value of a factor in one spelling. */
export function withCommonLevels(sets: readonly RecordSet[]): readonly RecordSet[] {
  const columns = [...new Set(sets.flatMap(({ levelUnits = {} }) => Object.keys(levelUnits)))];
  if (sets.length < 2 || columns.length === 0) return sets;
  const units = new Map(columns.map((column) => [column, commonUnit(sets, column)]));
  const share = levelsPool(columns);

  return sets.map((set) => {
    const conversions = new Map<string, (level: number) => number>();
    const notes: Message[] = [];
    for (const [column, ownUnit] of Object.entries(set.levelUnits ?? {})) {
      const to = units.get(column)!;
      const unit = unitBeside(ownUnit, to);
      if (unit === null || convertLevel(1, unit, to) === 1) continue;
      conversions.set(column, (level) => convertLevel(level, unit, to));
      notes.push(message('levels_converted', { column, file: nameOf(set), unit, to }));
    }
    function inCommon(record: LifeRecord): LifeRecord {
      const { levels, logged } = record;
      const converted = levels && convertedLevels(levels, conversions);
      return {
        ...record,
        ...(converted && { levels: share(columns.map((column) => valueIn(converted, column))) }),
        ...(logged && conversions.size > 0 && { logged: convertedFacts(logged, conversions) }),
      };
    }
    const levelUnits = Object.fromEntries(units);
    return { ...set, records: set.records.map(inCommon), levelUnits, warnings: [...set.warnings, ...notes] };
  });
}
