import type { Family } from '../distributions/family.ts';
import { maximize, type Maximum, type Objective } from '../numerics/newton.ts';
import { isInspectedOnce, type LogSample } from '../samples/log-sample.ts';
import { FIRST_EFFECT, LEVEL, SHAPE } from './layout.ts';
import { logLikelihood } from './log-likelihood.ts';
import { underMix, type Mix } from './mix.ts';

/**
 * Units tested under the same conditions, with one covariate for each stress term. Their level is the model's plus
 * Σ effect·covariate. The strata of a model share one origin. A plain sample is one stratum with no covariates.
 */
export interface Stratum {
  readonly data: LogSample;
  readonly covariates: readonly number[];
  /** Where the conditions changed. `covariates` are then those at the end, and these are measured from them. */
  readonly history?: History | undefined;
}

export interface History extends Mix {
  /** The density of each of these failures has the rate at the end in the place of the mean rate. */
  readonly failuresAtEnd: number;
}

const NEARLY_NO_SHAPE = 1e-6;

export const effectIndices = (strata: readonly Stratum[]): number[] =>
  strata[0]!.covariates.map((_, term) => FIRST_EFFECT + term);

export function levelAt(point: readonly number[], covariates: readonly number[]): number {
  let level = point[LEVEL]!;
  for (let term = 0; term < covariates.length; term++) level += point[FIRST_EFFECT + term]! * covariates[term]!;
  return level;
}

/** The log-likelihood of strata whose conditions did not change. */
function steadyLikelihood(strata: readonly Stratum[], family: Family): Objective {
  return (point, gradient, information) => {
    for (let i = 0; i < point.length; i++) {
      gradient[i] = 0;
      for (let j = 0; j <= i; j++) information[i]![j] = 0;
    }
    let value = 0;
    for (const { data, covariates } of strata) {
      const local = logLikelihood(data, family, levelAt(point, covariates), point[SHAPE]!);
      value += local.value;
      gradient[LEVEL]! += local.byLevel;
      gradient[SHAPE]! += local.byShape;
      information[LEVEL]![LEVEL]! -= local.levelLevel;
      information[SHAPE]![LEVEL]! -= local.levelShape;
      information[SHAPE]![SHAPE]! -= local.shapeShape;
      // By the chain rule, a derivative in an effect is its covariate times the derivative in the level.
      for (let i = FIRST_EFFECT; i < point.length; i++) {
        const covariate = covariates[i - FIRST_EFFECT]!;
        const row = information[i]!;
        gradient[i]! += local.byLevel * covariate;
        row[LEVEL]! -= local.levelLevel * covariate;
        row[SHAPE]! -= local.levelShape * covariate;
        for (let j = FIRST_EFFECT; j <= i; j++) row[j]! -= local.levelLevel * covariate * covariates[j - FIRST_EFFECT]!;
      }
    }
    for (let i = 1; i < point.length; i++) for (let j = 0; j < i; j++) information[j]![i] = information[i]![j]!;
    return value;
  };
}

/** The log-likelihood of all strata together. */
export function likelihoodOf(strata: readonly Stratum[], family: Family): Objective {
  const steady = steadyLikelihood(
    strata.filter(({ history }) => history === undefined),
    family,
  );
  const changing = strata.flatMap((stratum) => {
    const { history } = stratum;
    return history ? underMix(steadyLikelihood([stratum], family), history, -1, -history.failuresAtEnd) : [];
  });
  if (changing.length === 0) return steady;
  return (point, gradient, information) => {
    let value = steady(point, gradient, information);
    const slopes = gradient.slice();
    const matrix = information.map((row) => row.slice());
    for (const objective of changing) {
      value += objective(point, slopes, matrix);
      for (let i = 0; i < point.length; i++) {
        gradient[i]! += slopes[i]!;
        for (let j = 0; j < point.length; j++) information[i]![j]! += matrix[i]![j]!;
      }
    }
    return value;
  };
}

/** The peak of the likelihood over the parameters `free`, with the others held at `start`. Undefined if it has none. */
export function maximizeLikelihood(
  strata: readonly Stratum[],
  family: Family,
  start: readonly number[],
  free: readonly number[],
): Maximum | undefined {
  const objective = likelihoodOf(strata, family);
  // With a known shape, the start can be so far out that a concave likelihood looks flat there.
  const isConcave =
    free.includes(SHAPE) && strata.every(({ data, history }) => !history && data.entered.logs.length === 0);
  const found = maximize(objective, start, free, isConcave);
  const peak = found?.determinant === 0 ? undefined : found;
  if (peak !== undefined || !free.includes(SHAPE) || !strata.every(({ data }) => isInspectedOnce(data))) return peak;
  // Such a likelihood stays finite at β = 0, and Newton's method can jam against that edge. From the best point of the
  // edge, every step that gains leads away from it.
  const others = free.filter((index) => index !== SHAPE);
  const onEdge = maximize(objective, start.with(SHAPE, NEARLY_NO_SHAPE), others, true);
  return onEdge && maximize(objective, onEdge.point, free, true);
}

/** A start for Newton's method: no effects, and a shape so small that no record is very unlikely. */
export function safeStart(strata: readonly Stratum[], level = 0): number[] {
  let shape = Infinity;
  for (const { data } of strata) {
    let earliest = Math.min(data.failed.logs[0] ?? 0, data.suspended.logs[0] ?? 0);
    for (const { start, end } of data.intervals) earliest = Math.min(earliest, start === -Infinity ? end : start);
    shape = Math.min(shape, earliest < 0 ? -1 / earliest : 1);
  }
  return [level, shape, ...effectIndices(strata).map(() => 0)];
}
