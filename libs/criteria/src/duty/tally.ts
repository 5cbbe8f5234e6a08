import { groupBy, isCycling, type Stress } from '@motorlife/domain';
import { newBins, type Bins } from '../bins/bins.ts';
import { copyOfGrid } from '../bins/grid.ts';
import type { LoggedStress } from './levels.ts';
import type { Rainflow } from './rainflow.ts';

/** The seconds at the levels of some stresses. `places` are their positions among all the motor's stresses. */
interface SecondsByLevel extends Bins {
  readonly places: readonly number[];
}

/** The cycles of one stress, by their ranges. */
export interface CyclesByRange extends Bins, Rainflow {
  readonly place: number;
  /** Ranges up to this are not counted. */
  readonly noise: number;
}

/** What a motor has gone through so far. Lists of numbers have one for each of its stresses. It is plain data. */
export interface Tally {
  /** In seconds. NaN before the first sample. */
  age: number;
  /** At the latest sample, and so over the step that it begins. */
  readonly levels: Float64Array;
  /** The latest readings that held over any age. */
  readonly last: Float64Array;
  /** The seconds with a reading, and those without one since the first. */
  readonly read: Float64Array;
  readonly lost: Float64Array;
  readonly byLevel: readonly SecondsByLevel[];
  readonly cycles: readonly CyclesByRange[];
}

/**
 * In K. A sensor's noise and its last digit make a small cycle at nearly every sample, so without this a faster
 * logger would age a motor faster.
 */
const TEMPERATURE_NOISE = 2;

/** Models that have the same logged columns share their bins. Those of fewer columns come first. */
function byLevelOf(columns: readonly string[], sets: readonly (readonly Stress[])[]): SecondsByLevel[] {
  const models = sets.map((set) => set.filter((stress) => !isCycling(stress) && columns.includes(stress.column)));
  const columnsOf = (model: readonly Stress[]) => [...new Set(model.map(({ column }) => column))].sort();
  const groups = groupBy(
    models.filter(({ length }) => length > 0),
    (model) => JSON.stringify(columnsOf(model)),
  );
  const tables = [...groups.keys()].sort().map((key) => {
    const alike = groups.get(key)!;
    const own = columnsOf(alike[0]!);
    return { ...newBins(own, alike), places: own.map((column) => columns.indexOf(column)) };
  });
  return tables.sort((a, b) => a.places.length - b.places.length);
}

export function newTally(stresses: readonly LoggedStress[], sets: readonly (readonly Stress[])[]): Tally {
  const cycles = stresses.flatMap(({ column, isTemperature }, place): CyclesByRange[] => {
    const models = sets.flat().flatMap((stress) => (isCycling(stress) && stress.column === column ? [[stress]] : []));
    if (models.length === 0) return [];
    return [{ ...newBins([column], models), reversals: [], place, noise: isTemperature ? TEMPERATURE_NOISE : 0 }];
  });
  const filled = (value: number) => new Float64Array(stresses.length).fill(value);
  const columns = stresses.map(({ column }) => column);
  const byLevel = byLevelOf(columns, sets);
  return { age: NaN, levels: filled(NaN), last: filled(NaN), read: filled(0), lost: filled(0), byLevel, cycles };
}

export function copyOfTally({ age, levels, last, read, lost, byLevel, cycles }: Tally): Tally {
  return {
    age,
    levels: levels.slice(),
    last: last.slice(),
    read: read.slice(),
    lost: lost.slice(),
    byLevel: byLevel.map((table) => ({ ...table, grid: copyOfGrid(table.grid) })),
    cycles: cycles.map((table) => ({ ...table, grid: copyOfGrid(table.grid), reversals: [...table.reversals] })),
  };
}
