/**
 * The cells of a grid, as lists with an entry for each. Sums are taken about the first position that fell into a cell,
 * so a constant level keeps its value and has no variance. It is plain data.
 */
export interface Cells {
  count: number;
  readonly keys: Float64Array;
  readonly weights: Float64Array;
  /** A list for each axis. */
  readonly origins: readonly Float64Array[];
  readonly sums: readonly Float64Array[];
  /** A list for each axis, with itself and with each earlier one. */
  readonly products: readonly (readonly Float64Array[])[];
  /** A hash table with open addressing. It holds each cell's number, plus 1. */
  readonly table: Int32Array;
}

/** Weights at positions, of which there is a list for each axis. */
export interface Points {
  readonly weights: Float64Array;
  readonly positions: readonly Float64Array[];
}

/** @param room a power of 2 */
export function newCells(axes: number, room: number): Cells {
  const lists = (length: number) => Array.from({ length }, () => new Float64Array(room));
  return {
    count: 0,
    keys: new Float64Array(room),
    weights: new Float64Array(room),
    origins: lists(axes),
    sums: lists(axes),
    products: Array.from({ length: axes }, (_, axis) => lists(axis + 1)),
    table: new Int32Array(4 * room),
  };
}

export function copyOfCells({ count, keys, weights, origins, sums, products, table }: Cells): Cells {
  const copyEach = (lists: readonly Float64Array[]) => lists.map((list) => list.slice());
  return {
    count,
    keys: keys.slice(),
    weights: weights.slice(),
    origins: copyEach(origins),
    sums: copyEach(sums),
    products: products.map(copyEach),
    table: table.slice(),
  };
}

export const meanAt = ({ origins, sums, weights }: Cells, cell: number, axis: number): number =>
  origins[axis]![cell]! + sums[axis]![cell]! / weights[cell]!;

/** @param other an axis that is not after `axis` */
export function covarianceAt({ products, sums, weights }: Cells, cell: number, axis: number, other: number): number {
  const weight = weights[cell]!;
  return products[axis]![other]![cell]! / weight - (sums[axis]![cell]! * sums[other]![cell]!) / weight ** 2;
}

/**
 * Writes the number of each point's cell, or -1 for a point that does not count, and adds the weights.
 * It gives the number of points that it placed before the room ran out.
 */
export function placePoints(
  cells: Cells,
  { weights, positions }: Points,
  keys: Float64Array,
  found: Int32Array,
): number {
  const { table, keys: cellKeys, weights: cellWeights } = cells;
  const mask = table.length - 1;
  const shift = Math.clz32(mask);
  for (let point = 0; point < weights.length; point++) {
    const key = keys[point]!;
    found[point] = -1;
    if (weights[point] === 0 || Number.isNaN(key)) continue;
    let place = Math.imul(key * 64, 0x9e3779b1) >>> shift;
    while (table[place] !== 0 && cellKeys[table[place]! - 1] !== key) place = (place + 1) & mask;
    if (table[place] === 0) {
      if (cells.count === cellKeys.length) return point;
      cellKeys[cells.count] = key;
      for (const [axis, own] of positions.entries()) cells.origins[axis]![cells.count] = own[point]!;
      cells.count++;
      table[place] = cells.count;
    }
    found[point] = table[place]! - 1;
    cellWeights[table[place]! - 1]! += weights[point]!;
  }
  return weights.length;
}

/** Adds placed points to their cells' sums. It leaves in `positions` each point's offset from its cell's origin. */
export function addMoments(cells: Cells, { weights, positions }: Points, found: Int32Array, count: number): void {
  for (const [axis, offsets] of positions.entries()) {
    const origins = cells.origins[axis]!;
    const sums = cells.sums[axis]!;
    const squares = cells.products[axis]![axis]!;
    for (let point = 0; point < count; point++) {
      const cell = found[point]!;
      if (cell < 0) continue;
      const offset = offsets[point]! - origins[cell]!;
      offsets[point] = offset;
      sums[cell]! += weights[point]! * offset;
      squares[cell]! += weights[point]! * offset * offset;
    }
    for (const [other, others] of positions.slice(0, axis).entries()) {
      const products = cells.products[axis]![other]!;
      for (let point = 0; point < count; point++) {
        if (found[point]! >= 0) products[found[point]!]! += weights[point]! * offsets[point]! * others[point]!;
      }
    }
  }
}
