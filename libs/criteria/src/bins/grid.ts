import { firstWidthOf, positionsOf, type Axis } from './axes.ts';
import {
  addMoments,
  copyOfCells,
  covarianceAt,
  meanAt,
  newCells,
  placePoints,
  type Cells,
  type Points,
} from './cells.ts';
import { placeKnees, widenCells } from './coarsen.ts';
import { findKeys, type Ruling } from './keys.ts';

/**
 * Weights by position, in a bounded number of cells. Each cell keeps the mean and the covariance of what fell into it,
 * so it is right to second order however wide it has grown. It is plain data.
 */
export interface Grid extends Ruling {
  readonly axes: readonly Axis[];
  cells: Cells;
}

const FIRST_ROOM = 8;
const mostCells = ({ axes }: Grid): number => [1024, 8192][axes.length - 1] ?? 16_384;

export function newGrid(axes: readonly Axis[]): Grid {
  const widths = Float64Array.from(axes, firstWidthOf);
  return { axes, widths, knees: widths.map(() => -Infinity), cells: newCells(axes.length, FIRST_ROOM) };
}

export function copyOfGrid({ axes, widths, knees, cells }: Grid): Grid {
  return { axes, widths: widths.slice(), knees: knees.slice(), cells: copyOfCells(cells) };
}

/** Lists that each batch of points overwrites. To make them anew would take as long as to fill them. */
const scratch = { keys: new Float64Array(0), found: new Int32Array(0), positions: [] as Float64Array[] };

/** Adds points until the room runs out, and gives their number. `scratch.found` then has their cells. */
function addPoints(grid: Grid, points: Points): number {
  const { cells } = grid;
  const { length } = points.weights;
  if (scratch.keys.length < length) {
    scratch.keys = new Float64Array(length);
    scratch.found = new Int32Array(length);
  }
  findKeys(points, grid, scratch.keys);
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

/** Doubles the room or, at the limit, merges cells until a quarter of it is free. */
function makeRoom(grid: Grid): void {
  const room = grid.cells.count;
  if (room >= mostCells(grid)) {
    placeKnees(grid);
    do refill(grid, room);
    while (grid.cells.count > 0.75 * room && widenCells(grid));
  }
  if (grid.cells.count === room) refill(grid, 2 * room);
}

/**
 * Adds each weight at its levels, unless one of those is NaN.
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

/** Takes back a weight that was added. Cells may have moved since, so its own is the nearest that is heavy enough. */
export function takeFromGrid({ axes, widths, cells }: Grid, levels: readonly Float64Array[], weight: number): void {
  const positions = levels.map((own, axis) => positionsOf(axes[axis]!, own, new Float64Array(1)));
  if (positions.some(([position]) => Number.isNaN(position))) return;
  const distanceTo = (cell: number) =>
    Math.hypot(...positions.map(([position], axis) => (position! - meanAt(cells, cell, axis)) / widths[axis]!));
  const heavy = [...cells.weights.keys()].filter((cell) => cells.weights[cell]! > 0.99 * weight);
  const nearest = heavy.reduce((found, cell) => (distanceTo(cell) < distanceTo(found) ? cell : found));
  cells.weights[nearest]! -= weight;
  addMoments(cells, { weights: Float64Array.of(-weight), positions }, Int32Array.of(nearest), 1);
}
