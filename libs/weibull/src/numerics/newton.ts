import { invertDamped, invertInPlace, type Matrix } from './matrix.ts';

/** Gives a function's value at `point`, and overwrites `gradient` and `information`, minus its second derivatives. */
export type Objective = (point: readonly number[], gradient: number[], information: Matrix) => number;

export interface Maximum {
  readonly point: readonly number[];
  readonly value: number;
  /** The inverse of the information. Only the rows and columns of the free coordinates have a meaning. */
  readonly covariance: Matrix;
  /** That of the information in the free coordinates. */
  readonly determinant: number;
  /** It has the slopes in the coordinates that were held. */
  readonly gradient: readonly number[];
}

/**
 * Maximises a function over the coordinates `free` by Newton's method, halving each step until it gains. Undefined when
 * it reaches no peak. A chart calls it thousands of times, so the steps reuse their arrays.
 * @param isConcave then a point at which the function does not curve down shows that it has no peak. Otherwise the step
 *   from such a point is damped, as in the method of Levenberg and Marquardt, and a plateau counts as a peak whose
 *   determinant may be 0.
 */
export function maximize(
  objective: Objective,
  start: readonly number[],
  free: readonly number[],
  isConcave: boolean,
): Maximum | undefined {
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
    const determinant = invertInPlace(matrix, free);
    if (predictedGain < 1e-11) {
      return determinant > 0 || !isConcave ? { point, value, gradient, covariance: matrix, determinant } : undefined;
    }
    if (determinant === 0) {
      if (isConcave) return undefined;
      // The failed inversion has overwritten the information.
      objective(point, gradient, matrix);
      if (!invertDamped(matrix, free)) return undefined;
    }
    predictedGain = 0;
    for (const i of free) {
      from[i] = point[i]!;
      step[i] = 0;
      for (const j of free) step[i] += matrix[i]![j]! * gradient[j]!;
      predictedGain += step[i] * gradient[i]!;
    }
    // Near the peak, a true gain is smaller than the rounding error of the value.
    const before = value;
    const rounding = 1e-9 + 1e-11 * Math.abs(value);
    let rejected: number | undefined;
    for (let share = 1; ; share /= 2) {
      if (share < 1e-100) return undefined;
      for (const i of free) point[i] = from[i]! + share * step[i]!;
      value = objective(point, gradient, matrix);
      if (value >= before - rounding) break;
      rejected = value;
    }
    // A shortened step that gains nothing has met the edge of the function's domain, or a plateau.
    if (!isConcave && rejected !== undefined && Math.abs(value - before) < rounding) {
      if (rejected === -Infinity) return undefined;
      predictedGain = 0;
    }
  }
  return undefined;
}
