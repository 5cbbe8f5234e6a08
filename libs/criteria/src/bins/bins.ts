import { groupBy, type Stress } from '@motorlife/domain';
import { axisOf, levelAt, LOG_OF_ZERO } from './axes.ts';
import { condense } from './condense.ts';
import { newGrid, type Grid } from './grid.ts';
import { pointsOf, type Point } from './points.ts';
import { probesOf } from './probes.ts';

/** Weights by the levels of some columns, for the models that have those columns. */
export interface Bins {
  readonly models: readonly (readonly Stress[])[];
  readonly grid: Grid;
}

export interface Bin {
  /** One for each column: its weighted mean on the column's axis. On a log scale it has no sign. */
  readonly levels: readonly number[];
  readonly weight: number;
}

/** Only three or more stresses that all vary widely, and apart from each other, come to this many. */
const MOST_BINS = 4000;
/** Time in which no life is used needs no accuracy. */
const MOST_IDLE_BINS = 4;

export function newBins(columns: readonly string[], models: Bins['models']): Bins {
  const stressesOf = (column: string) => models.flat().filter((stress) => stress.column === column);
  return { models, grid: newGrid(columns.map((column) => axisOf(column, stressesOf(column)))) };
}

function byLevels({ levels }: Bin, other: Bin): number {
  const axis = levels.findIndex((level, index) => level !== other.levels[index]);
  return axis < 0 ? 0 : levels[axis]! - other.levels[axis]!;
}

/** As few bins as keep each model's exposure within 0.5 %, in the order of their levels. */
export function binsIn({ models, grid }: Bins): Bin[] {
  const { axes } = grid;
  const isZero = ({ position }: Point, axis: number) => axes[axis]!.scale === 'log' && position[axis] === LOG_OF_ZERO;
  // No bin mixes the values of a factor, or a level of 0 with others.
  const kindOf = (point: Point) =>
    axes.map(({ scale }, axis) => (scale === 'names' ? point.position[axis] : Number(isZero(point, axis)))).join();
  const condensed = [...groupBy(pointsOf(grid), kindOf).values()].flatMap((points) => {
    const isIdle = axes.some((_, axis) => isZero(points[0]!, axis));
    return condense(points, probesOf(axes, models, points), isIdle ? MOST_IDLE_BINS : MOST_BINS);
  });
  return condensed
    .map(({ position, weight }) => ({ levels: axes.map((axis, index) => levelAt(axis, position[index]!)), weight }))
    .sort(byLevels);
}
