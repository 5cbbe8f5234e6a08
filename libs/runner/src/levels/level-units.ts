import {
  convertLevel,
  isTemperatureUnit,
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
  return unit ?? (isTemperatureUnit(other) ? '°C' : null);
}

/** Where some levels of a column come from, such as a file, and their unit. */
export interface LevelHolder {
  readonly name: string;
  readonly unit: string | null;
}

/** The unit of a column's first holder. Refuses another whose unit does not convert to that. */
export function commonUnit(column: string, holders: readonly LevelHolder[]): string | null {
  const first = holders[0]!;
  const common = unitBeside(first.unit, holders.find(({ unit }) => unit !== null)?.unit ?? null);
  for (const { name, unit } of holders) {
    const from = unitBeside(unit, common);
    if (from === common || (from !== null && common !== null && !Number.isNaN(convertLevel(1, from, common)))) continue;
    throw refusal('level_units_differ', { column, file: name, unit, other: first.name, other_unit: first.unit });
  }
  return common;
}

/** How a holder's levels become those of the common unit, and the note that says so. Undefined if they are already. */
export function conversionOf(column: string, holder: LevelHolder, to: string | null) {
  const unit = unitBeside(holder.unit, to);
  if (unit === null || to === null || convertLevel(1, unit, to) === 1) return undefined;
  const note = message('levels_converted', { column, file: holder.name, unit, to });
  return { convert: (level: number) => convertLevel(level, unit, to), note };
}

function holdersOf(sets: readonly RecordSet[], column: string): LevelHolder[] {
  return sets.flatMap((set) => {
    const unit = valueIn(set.levelUnits, column);
    return unit === undefined ? [] : [{ name: nameOf(set), unit }];
  });
}

/** The sets with each stress in one unit, and each value of a factor in one spelling. */
export function withCommonLevels(sets: readonly RecordSet[]): readonly RecordSet[] {
  const columns = [...new Set(sets.flatMap(({ levelUnits = {} }) => Object.keys(levelUnits)))];
  if (sets.length < 2 || columns.length === 0) return sets;
  const units = new Map(columns.map((column) => [column, commonUnit(column, holdersOf(sets, column))]));
  const share = levelsPool(columns);

  return sets.map((set) => {
    const conversions = new Map<string, (level: number) => number>();
    const notes: Message[] = [];
    for (const [column, unit] of Object.entries(set.levelUnits ?? {})) {
      const conversion = conversionOf(column, { name: nameOf(set), unit }, units.get(column)!);
      if (conversion === undefined) continue;
      conversions.set(column, conversion.convert);
      notes.push(conversion.note);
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
