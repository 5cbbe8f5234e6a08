import { firstWidthOf, positionOf, WIDEST_EFFECT, type Axis } from './axes.ts';

/**
 * Weights by position, in a bounded number of cells. Each cell keeps the mean and the covariance of what fell into it,
 * so it is right to second order however wide it has grown. It is plain data.
 */
export interface Grid {
  readonly axes: readonly Axis[];
  readonly widths: Float64Array;
  count: number;
  /** A row for each cell: its index on each axis, its weight, its means, and the lower triangle of its co-moments. */
  rows: Float64Array;
  readonly stride: number;
  /** A hash table with open addressing. It holds each cell's number, plus 1. */
  table: Int32Array;
}

const FIRST_ROOM = 8;
const mostCells = ({ axes }: Grid): number => [1024, 8192][axes.length - 1] ?? 32_768;

export function newGrid(axes: readonly Axis[]): Grid {
  const stride = 2 * axes.length + 1 + (axes.length * (axes.length + 1)) / 2;
  const widths = Float64Array.from(axes, firstWidthOf);
  const rows = new Float64Array(FIRST_ROOM * stride);
  return { axes, widths, count: 0, rows, stride, table: new Int32Array(4 * FIRST_ROOM) };
}

export function copyOfGrid(grid: Grid): Grid {
  return { ...grid, widths: grid.widths.slice(), rows: grid.rows.slice(), table: grid.table.slice() };
}

/** What is being added: its position, its cell, and its distance from that cell's mean. There are at most 8 axes. */
const position = new Float64Array(8);
const indexes = new Float64Array(8);
const offsets = new Float64Array(8);

/** The start of the row of the cell that `position` lies in. There must be room for a new one. */
function rowFor(grid: Grid): number {
  const { rows, table, widths, stride } = grid;
  const size = widths.length;
  let hash = 0;
  for (let axis = 0; axis < size; axis++) {
    indexes[axis] = Math.floor(position[axis]! / widths[axis]!);
    hash = Math.imul(hash ^ indexes[axis]!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  for (; ; hash++) {
    const place = hash & (table.length - 1);
    if (table[place] === 0) {
      const row = grid.count * stride;
      grid.count++;
      table[place] = grid.count;
      for (let axis = 0; axis < size; axis++) rows[row + axis] = indexes[axis]!;
      return row;
    }
    const row = (table[place]! - 1) * stride;
    let axis = 0;
    while (axis < size && rows[row + axis] === indexes[axis]) axis++;
    if (axis === size) return row;
  }
}

/** West's weighted update, under which a constant level keeps its value and has no variance. It gives the cell's row. */
function addAtPosition(grid: Grid, weight: number): number {
  const { rows } = grid;
  const size = grid.widths.length;
  const row = rowFor(grid);
  const before = rows[row + size]!;
  const share = weight / (before + weight);
  rows[row + size] = before + weight;
  let moment = row + 2 * size + 1;
  for (let axis = 0; axis < size; axis++) {
    const offset = position[axis]! - rows[row + size + 1 + axis]!;
    offsets[axis] = offset;
    rows[row + size + 1 + axis]! += share * offset;
    for (let other = 0; other <= axis; other++) rows[moment++]! += before * share * offset * offsets[other]!;
  }
  return row;
}

/** Puts the cells into new rows, by the widths as they now are. */
function refill(grid: Grid, room: number): void {
  const { rows, count, stride } = grid;
  const size = grid.widths.length;
  grid.rows = new Float64Array(room * stride);
  grid.table = new Int32Array(4 * room);
  grid.count = 0;
  for (let from = 0; from < count * stride; from += stride) {
    for (let axis = 0; axis < size; axis++) position[axis] = rows[from + size + 1 + axis]!;
    const row = addAtPosition(grid, rows[from + size]!);
    for (let moment = 2 * size + 1; moment < stride; moment++) grid.rows[row + moment]! += rows[from + moment]!;
  }
}

/** The most that ln(life) may change across a cell along an axis. A factor's values never merge. */
function effectAcross({ axes, widths, rows, count, stride }: Grid, axis: number): number {
  const { scale, slope } = axes[axis]!;
  if (scale === 'names') return Infinity;
  if (slope !== null) return slope * widths[axis]!;
  let lowest = Infinity;
  let highest = -Infinity;
  for (let at = axis; at < count * stride; at += stride) {
    lowest = Math.min(lowest, rows[at]!);
    highest = Math.max(highest, rows[at]!);
  }
  return WIDEST_EFFECT / (highest - lowest + 1);
}

/** Past this, cells would no longer part 0 from other levels. Only very many values of factors can call for it. */
const WIDEST_USEFUL_EFFECT = 6;

/** Doubles the room or, at the limit, the width of the cells along the axis where that costs least. */
function makeRoom(grid: Grid): void {
  const room = grid.count;
  while (grid.count === room && room >= mostCells(grid)) {
    const effects = grid.axes.map((_, axis) => effectAcross(grid, axis));
    const least = Math.min(...effects);
    if (least > WIDEST_USEFUL_EFFECT) break;
    grid.widths[effects.indexOf(least)]! *= 2;
    refill(grid, room);
  }
  if (grid.count === room) refill(grid, 2 * room);
}

/**
 * Adds a weight at some levels, unless one of them is NaN. A negative weight takes back what was added.
 * @param places where each axis's level stands in `levels`
 */
export function addToGrid(grid: Grid, levels: ArrayLike<number>, places: readonly number[], weight: number): void {
  const { axes } = grid;
  if (grid.count * grid.stride === grid.rows.length) makeRoom(grid);
  for (let axis = 0; axis < axes.length; axis++) {
    const level = levels[places[axis]!]!;
    if (Number.isNaN(level)) return;
    position[axis] = positionOf(axes[axis]!, level);
  }
  addAtPosition(grid, weight);
}
