import {
  convertLevel,
  type Cycles,
  type Exposure,
  type HoursByLevel,
  type Level,
  type Levels,
} from '@motorlife/domain';
import { binsIn } from '../bins/bins.ts';
import { closeCycles, takeBack } from './counting.ts';
import type { LoggedStress } from './levels.ts';
import { copyOfTally, type Tally } from './tally.ts';

/** A step that was counted, and is to be left out. */
export interface SkippedStep {
  readonly levels: Float64Array;
  readonly seconds: number;
}

/** Keeps the evidence short, and gives a set point back as it was logged. */
const rounded = (value: number): number => Number(value.toPrecision(8));

const inOwnUnit = ({ isTemperature, unit }: LoggedStress, level: number): number =>
  isTemperature ? convertLevel(level, '°C', unit!) : level;

function levelsOf(stresses: readonly LoggedStress[], levels: ArrayLike<number>): Levels {
  const entries = stresses.flatMap((stress, index): [string, Level][] => {
    const level = levels[index]!;
    return Number.isNaN(level) ? [] : [[stress.column, stress.values?.[level] ?? rounded(inOwnUnit(stress, level))]];
  });
  return Object.fromEntries(entries);
}

function hoursByLevel({ byLevel }: Tally, stresses: readonly LoggedStress[]): HoursByLevel[] {
  return byLevel.map((table) => {
    const own = table.places.map((place) => stresses[place]!);
    const spells = binsIn(table).map(({ levels, weight }) => ({
      levels: levelsOf(own, levels),
      hours: Number((weight / 3600).toPrecision(12)),
    }));
    return { columns: own.map(({ column }) => column), spells };
  });
}

/** A column that never had a reading is left out, since no cycles would say that it stood still. */
function cyclesByColumn({ cycles }: Tally, stresses: readonly LoggedStress[]): Exposure['cycles'] {
  const read = cycles.filter(({ reversals }) => reversals.length > 0);
  const entries = read.map((table): [string, Cycles[]] => {
    const stress = stresses[table.place]!;
    const rangeOf = (range: number) => rounded(inOwnUnit(stress, range) - inOwnUnit(stress, 0));
    const counted = binsIn(table).map(({ levels, weight }) => ({ range: rangeOf(levels[0]!), count: rounded(weight) }));
    return [stress.column, counted];
  });
  return Object.fromEntries(entries);
}

/** What a tally comes to, for a record of so many hours. */
export function exposureOf(
  kept: Tally,
  stresses: readonly LoggedStress[],
  hours: number,
  skipped: readonly SkippedStep[] = [],
): Exposure {
  const tally = copyOfTally(kept);
  for (const { levels, seconds } of skipped) takeBack(tally, levels, seconds);
  closeCycles(tally);
  // A record that ends at the first sample has no step.
  const last = tally.last.map((level, place) => (Number.isNaN(level) ? tally.levels[place]! : level));
  return {
    hours,
    byLevel: hoursByLevel(tally, stresses),
    cycles: cyclesByColumn(tally, stresses),
    last: levelsOf(stresses, last),
  };
}
