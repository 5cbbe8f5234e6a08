import { addToGrid, takeFromGrid } from '../bins/grid.ts';
import { addToRainflow, residueOf, type ClosedCycles } from './rainflow.ts';
import type { CyclesByRange, Tally } from './tally.ts';

/** Consecutive samples. It has a list of levels for each stress, in which NaN is no reading. */
export interface Batch {
  readonly ages: Float64Array;
  readonly levels: readonly Float64Array[];
}

const levelsIn = (levels: Batch['levels'], places: readonly number[]) => places.map((place) => levels[place]!);

function noteReadings({ last, read, lost }: Tally, place: number, levels: Float64Array, seconds: Float64Array): void {
  let latest = last[place]!;
  let readSeconds = read[place]!;
  for (let index = 0; index < seconds.length; index++) {
    if (!Number.isNaN(levels[index])) {
      if (seconds[index]! > 0) latest = levels[index]!;
      readSeconds += seconds[index]!;
    } else if (!Number.isNaN(latest)) {
      lost[place]! += seconds[index]!;
    }
  }
  last[place] = latest;
  read[place] = readSeconds;
}

function countSteps(tally: Tally, levels: Batch['levels'], seconds: Float64Array): void {
  for (const { grid, places } of tally.byLevel) addToGrid(grid, levelsIn(levels, places), seconds);
  for (const [place, own] of levels.entries()) noteReadings(tally, place, own, seconds);
}

const asOneSample = (levels: Float64Array): Batch['levels'] => Array.from(levels, (level) => Float64Array.of(level));

/** Takes a step that was counted out of the bins. */
export function takeBack(tally: Tally, levels: Float64Array, seconds: number): void {
  for (const { grid, places } of tally.byLevel) takeFromGrid(grid, levelsIn(asOneSample(levels), places), seconds);
}

/** Counts the step from the latest sample up to an age, at that sample's levels. */
export function stepTo(tally: Tally, age: number): void {
  if (age > tally.age) countSteps(tally, asOneSample(tally.levels), Float64Array.of(age - tally.age));
  tally.age = age;
}

/** 2 K must not pass for more by the rounding of a conversion. */
const ROUNDING = 1e-9;

function countCycles({ grid, noise }: CyclesByRange, { ranges, counts }: ClosedCycles): void {
  for (let index = 0; index < ranges.length; index++) if (ranges[index]! <= noise * (1 + ROUNDING)) counts[index] = 0;
  addToGrid(grid, [ranges], counts);
}

/** Goes on through some samples. A swing counts even where it adds no age, as when a stopped motor cools down. */
export function addBatch(tally: Tally, { ages, levels }: Batch): void {
  if (ages.length === 0) return;
  stepTo(tally, ages[0]!);
  const seconds = new Float64Array(ages.length - 1);
  for (let index = 0; index < seconds.length; index++) seconds[index] = Math.max(0, ages[index + 1]! - ages[index]!);
  countSteps(tally, levels, seconds);
  tally.age = ages.at(-1)!;
  tally.levels.set(levels.map((own) => own.at(-1)!));
  for (const table of tally.cycles) countCycles(table, addToRainflow(table, levels[table.place]!));
}

/** Counts the swings that are still open. The tally takes no more samples then. */
export function closeCycles({ cycles }: Tally): void {
  for (const table of cycles) countCycles(table, residueOf(table));
}
