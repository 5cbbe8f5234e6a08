import type { Family } from './family.ts';
import { logLikelihood } from './likelihood.ts';
import type { LogSample } from './log-sample.ts';

/** Units tested under one stress. Their level is that of the model plus effect·stress. All share one origin. */
export interface Stratum {
  readonly data: LogSample;
  readonly stress: number;
}

/** The places of the parameters in a point. */
export const [LEVEL, SHAPE, EFFECT] = [0, 1, 2];

export interface Maximum {
  /** Level, shape and effect. */
  readonly point: readonly number[];
  readonly value: number;
  /** The inverse of the observed information, 3 by 3 in rows; 0 for a parameter that was held. */
  readonly covariance: readonly number[];
}

function expand(strata: readonly Stratum[], family: Family, point: readonly number[]) {
  const gradient = [0, 0, 0];
  const information = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  let value = 0;
  for (const { data, stress } of strata) {
    const part = logLikelihood(data, family, point[LEVEL]! + point[EFFECT]! * stress, point[SHAPE]!);
    value += part.value;
    gradient[LEVEL]! += part.byLevel;
    gradient[SHAPE]! += part.byShape;
    gradient[EFFECT]! += part.byLevel * stress;
    information[0]! -= part.levelLevel;
    information[3] = information[1]! -= part.levelShape;
    information[6] = information[2]! -= part.levelLevel * stress;
    information[4]! -= part.shapeShape;
    information[7] = information[5]! -= part.levelShape * stress;
    information[8]! -= part.levelLevel * stress * stress;
  }
  return { value, gradient, information };
}

/** The inverse of the `free` rows and columns, by Gauss-Jordan elimination; undefined unless positive definite. */
function invert(matrix: readonly number[], free: readonly number[]): number[] | undefined {
  const inverse = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const i of free) for (const j of free) inverse[3 * i + j] = matrix[3 * i + j]!;
  for (const k of free) {
    const pivot = inverse[4 * k]!;
    if (!(pivot > 0 && pivot < Infinity)) return undefined;
    inverse[4 * k] = 1;
    for (const j of free) inverse[3 * k + j]! /= pivot;
    for (const i of free) {
      if (i === k) continue;
      const factor = inverse[3 * i + k]!;
      inverse[3 * i + k] = 0;
      for (const j of free) inverse[3 * i + j]! -= factor * inverse[3 * k + j]!;
    }
  }
  return inverse;
}

/**
 * Climbs the concave log-likelihood in the `free` parameters by Newton steps, halved until they gain.
 * Undefined when there is no peak to reach: it never returns a point that is not one.
 */
export function maximize(
  strata: readonly Stratum[],
  family: Family,
  start: readonly number[],
  free: readonly number[],
): Maximum | undefined {
  let point = start;
  let here = expand(strata, family, point);
  for (let round = 0, promised = Infinity; round < 300 && here.value > -Infinity; round++) {
    const covariance = invert(here.information, free);
    if (covariance === undefined) return undefined;
    if (promised < 1e-11) return { point, value: here.value, covariance };
    const step = [0, 0, 0];
    promised = 0;
    for (const i of free) {
      for (const j of free) step[i]! += covariance[3 * i + j]! * here.gradient[j]!;
      promised += step[i]! * here.gradient[i]!;
    }
    // Near the peak a true gain is smaller than the rounding of the value.
    const least = here.value - 1e-9 - 1e-11 * Math.abs(here.value);
    const from = point;
    for (let share = 1; ; share /= 2) {
      if (share < 1e-100) return undefined;
      point = [from[0]! + share * step[0]!, from[1]! + share * step[1]!, from[2]! + share * step[2]!];
      here = expand(strata, family, point);
      if (here.value >= least) break;
    }
  }
  return undefined;
}
