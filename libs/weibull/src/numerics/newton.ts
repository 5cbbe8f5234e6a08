import { invertInPlace, type Matrix } from './matrix.ts';

/** Gives a function's value at `point`, and overwrites `gradient` and `information`, minus its second derivatives. */
export type Objective = (point: readonly number[], gradient: number[], information: Matrix) => number;

export interface Maximum {
  readonly point: readonly number[];
  readonly value: number;
  /** The inverse of the information. Only the rows and columns of the free coordinates have a meaning. */
  readonly covariance: Matrix;
}

interface Search extends Maximum {
  /** At the last point that was tried. It also has the slopes in the coordinates that were held. */
  readonly gradient: readonly number[];
}

/**
 * Maximises a concave function over the coordinates `free` by Newton's method, halving each step until it gains.
 * Undefined when it reaches no peak. One bound calls it hundreds of times, so the steps reuse their arrays.
 * @param trustedGain a step that promises less than this is the last, and is not checked
 */
export function maximize(
  objective: Objective,
  start: readonly number[],
  free: readonly number[],
  trustedGain = 0,
): Search | undefined {
  const point = start.slice();
  // These are only scratch space. Copying `start` is the quickest way to make an array of doubles of its length.
  const gradient = start.slice();
  const from = start.slice();
  const step = start.slice();
  const matrix: Matrix = [];
  while (matrix.length < start.length) matrix.push(start.slice());
  let value = objective(point, gradient, matrix);
  let predictedGain = Infinity;
  for (let round = 0; round < 300 && value > -Infinity; round++) {
    if (!invertInPlace(matrix, free)) return undefined;
    if (predictedGain < 1e-11) return { point, value, gradient, covariance: matrix };
    predictedGain = 0;
    for (const i of free) {
      from[i] = point[i]!;
      step[i] = 0;
      for (const j of free) step[i] += matrix[i]![j]! * gradient[j]!;
      predictedGain += step[i] * gradient[i]!;
    }
    if (Math.abs(predictedGain) < trustedGain) {
      for (const i of free) point[i]! += step[i]!;
      return { point, value: value + predictedGain / 2, gradient, covariance: matrix };
    }
    // Near the peak, a true gain is smaller than the rounding error of the value.
    const acceptable = value - 1e-9 - 1e-11 * Math.abs(value);
    for (let share = 1; ; share /= 2) {
      if (share < 1e-100) return undefined;
      for (const i of free) point[i] = from[i]! + share * step[i]!;
      value = objective(point, gradient, matrix);
      if (value >= acceptable) break;
    }
  }
  return undefined;
}
