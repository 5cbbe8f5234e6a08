import { firstWidthOf, positionsOf, WIDEST_EFFECT, type Axis } from './axes.ts';
import {
  addMoments,
  copyOfCells,
  covarianceAt,
  findKeys,
  meanAt,
  newCells,
  placePoints,
  type Cells,
  type Points,
} from './cells.ts';

/**
 * Weights by position, in a bounded number of cells. Each cell keeps the mean and the covariance of what fell into it,
 * so it is right to second order however wide it has grown. It is plain data.
 */
export interface Grid {
  readonly axes: readonly Axis[];
  readonly widths: Float64Array;
  cells: Cells;
}

const FIRST_ROOM = 8;
const mostCells = ({ axes }: Grid): number => [1024, 8192][axes.length - 1] ?? 16_384;

export function newGrid(axes: readonly Axis[]): Grid {
  return { axes, widths: Float64Array.from(axes, firstWidthOf), cells: newCells(axes.length, FIRST_ROOM) };
}

export function copyOfGrid({ axes, widths, cells }: Grid): Grid {
  return { axes, widths: widths.slice(), cells: copyOfCells(cells) };
}

/** Lists that each batch of points overwrites. To make them anew would take as long as to fill them. */
const scratch = { keys: new Float64Array(0), found: new Int32Array(0), positions: [] as Float64Array[] };

/** Adds points until the room runs out, and gives their number. `scratch.found` then has their cells. */
function addPoints({ cells, widths }: Grid, points: Points): number {
  const { length } = points.weights;
  if (scratch.keys.length < length) {
    scratch.keys = new Float64Array(length);
    scratch.found = new Int32Array(length);
  }
  findKeys(points, widths, scratch.keys);
  const placed = placePoints(cells, points, scratch.keys, scratch.found);
  addMoments(cells, points, scratch.found, placed);
  return placed;
}

/** Puts the cells into new ones, by the widths as they now are. */
function refill(grid: Grid, room: number): void {
  const old = grid.cells;
  const weights = old.weights.slice(0, old.count);
  const positions = grid.axes.map((_, axis) => weights.map((_weight, cell) => meanAt(old, cell, axis)));
  grid.cells = newCells(grid.axes.length, room);
  addPoints(grid, { weights, positions });
  for (const [axis, lists] of grid.cells.products.entries()) {
    for (const [other, products] of lists.entries()) {
      for (let cell = 0; cell < old.count; cell++) {
        products[scratch.found[cell]!]! += weights[cell]! * covarianceAt(old, cell, axis, other);
      }
    }
  }
}

/** The most that ln(life) may change across a cell along an axis. A factor's values never merge. */
function effectAcross({ axes, widths, cells }: Grid, axis: number): number {
  const { scale, slope } = axes[axis]!;
  if (scale === 'names') return Infinity;
  if (slope !== null) return slope * widths[axis]!;
  const origins = cells.origins[axis]!.toSorted();
  return WIDEST_EFFECT / ((origins.at(-1)! - origins[0]!) / widths[axis]! + 1);
}

/** Wider cells would say nothing. Only very many values of factors can call for them. */
const WIDEST_USEFUL_EFFECT = 6;

/** Doubles the room or, at the limit, the width of the cells along the axis where that costs least. */
function makeRoom(grid: Grid): void {
  const room = grid.cells.count;
  while (grid.cells.count === room && room >= mostCells(grid)) {
    const effects = grid.axes.map((_, axis) => effectAcross(grid, axis));
    const least = Math.min(...effects);
    if (least > WIDEST_USEFUL_EFFECT) break;
    grid.widths[effects.indexOf(least)]! *= 2;
    refill(grid, room);
  }
  if (grid.cells.count === room) refill(grid, 2 * room);
}

/**
 * Adds each weight at its levels, unless one of those is NaN. A negative weight takes back what was added.
 * @param levels for each axis, at least as many as there are weights
 */
export function addToGrid(grid: Grid, levels: readonly Float64Array[], weights: Float64Array): void {
  const positions = levels.map((own, axis) => {
    if ((scratch.positions[axis]?.length ?? -1) < weights.length)
      scratch.positions[axis] = new Float64Array(own.length);
    return positionsOf(grid.axes[axis]!, own, scratch.positions[axis]!.subarray(0, weights.length));
  });
  let left: Points = { weights, positions };
  for (;;) {
    const placed = addPoints(grid, left);
    if (placed === left.weights.length) return;
    left = { weights: left.weights.subarray(placed), positions: left.positions.map((own) => own.subarray(placed)) };
    makeRoom(grid);
  }
}
