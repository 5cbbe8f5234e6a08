import { covarianceAt, meanAt } from './cells.ts';
import type { Grid } from './grid.ts';

/** A weight at a position on each axis. */
export interface Point {
  readonly position: readonly number[];
  readonly weight: number;
}

/** A spread under this share of a cell's width is rounding. */
const LEAST_SPREAD = 1e-4;
/** What is left of a weight that was taken back, in seconds or cycles. */
const LEAST_WEIGHT = 1e-7;

/** The columns of the Cholesky factor of a cell's covariance, without those of the directions in which it is flat. */
function spreadsOf({ cells, widths }: Grid, cell: number): number[][] {
  const size = widths.length;
  const spreads: number[][] = [];
  const unexplained = (axis: number, pivot: number): number =>
    spreads.reduce((left, spread) => left - spread[axis]! * spread[pivot]!, covarianceAt(cells, cell, axis, pivot));
  for (let pivot = 0; pivot < size; pivot++) {
    const deviation = Math.sqrt(unexplained(pivot, pivot));
    if (!(deviation > LEAST_SPREAD * widths[pivot]!)) continue;
    const spread = new Array<number>(size).fill(0);
    for (let axis = pivot; axis < size; axis++) spread[axis] = unexplained(axis, pivot) / deviation;
    spreads.push(spread);
  }
  return spreads;
}

/** For each cell, a few points that have its weight, its mean and its covariance (the unscented transform's). */
export function pointsOf(grid: Grid): Point[] {
  const { cells, axes } = grid;
  const points: Point[] = [];
  for (let cell = 0; cell < cells.count; cell++) {
    const weight = cells.weights[cell]!;
    if (weight < LEAST_WEIGHT) continue;
    const mean = axes.map((_, axis) => meanAt(cells, cell, axis));
    const spreads = spreadsOf(grid, cell);
    if (spreads.length === 0) points.push({ position: mean, weight });
    const reach = Math.sqrt(spreads.length);
    for (const spread of spreads) {
      for (const step of [-reach, reach]) {
        const position = mean.map((centre, axis) => centre + step * spread[axis]!);
        points.push({ position, weight: weight / (2 * spreads.length) });
      }
    }
  }
  return points;
}
