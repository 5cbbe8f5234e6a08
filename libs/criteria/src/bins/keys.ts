import { LOG_OF_ZERO } from './axes.ts';
import type { Points } from './cells.ts';

/** Where the cells of a grid lie. Each list has a number for each axis. */
export interface Ruling {
  readonly widths: Float64Array;
  /** Below its knee, cells widen with their distance from it. */
  readonly knees: Float64Array;
}

/** No ratio of these is a fraction, so a sum of whole multiples of them tells the multiples. There are at most 8 axes. */
const KEY_FACTORS = [1, 2, 3, 5, 7, 11, 13, 17].map(Math.sqrt);

/** Writes a number that names each point's cell. It is NaN where a position is. */
export function findKeys({ weights, positions }: Points, { widths, knees }: Ruling, keys: Float64Array): void {
  keys.fill(0, 0, weights.length);
  for (const [axis, own] of positions.entries()) {
    const perWidth = 1 / widths[axis]!;
    const knee = knees[axis]!;
    const factor = KEY_FACTORS[axis]!;
    for (let point = 0; point < weights.length; point++) {
      let position = own[point]!;
      const depth = knee - position;
      if (depth > 0 && position !== LOG_OF_ZERO) position = knee - depth / (1 + depth);
      keys[point]! += factor * Math.floor(position * perWidth);
    }
  }
}
