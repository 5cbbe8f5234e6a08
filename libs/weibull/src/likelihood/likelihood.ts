import type { Family } from '../distributions/family.ts';
import type { Parameters } from '../distributions/quantities.ts';
import { invertInPlace } from '../numerics/matrix.ts';
import { maximize, type Maximum, type Objective } from '../numerics/newton.ts';
import { sumOf } from '../numerics/sums.ts';
import type { LogSample } from '../samples/log-sample.ts';
import { LEVEL, SHAPE } from './layout.ts';
import { likelihoodOf, type Stratum } from './strata.ts';

/** A log-likelihood over [level, shape, …effects] with its peak. Fisher, likelihood-ratio and adjusted bounds need no more. */
export interface Likelihood {
  readonly objective: Objective;
  readonly peak: Maximum;
  /** The parameters that were estimated. A known shape is not among them. */
  readonly free: readonly number[];
  /** The logarithm of the density under which adjusted bounds are tail probabilities, up to a constant. */
  logPrior(point: readonly number[]): number;
  /** The number of terms that one pass adds up. */
  readonly size: number;
}

/** The two parameters on which a quantity depends. `kept` is the level, or an effect that takes its place. */
export const parametersOf = (point: readonly number[], kept = LEVEL): Parameters => ({
  level: point[kept]!,
  shape: point[SHAPE]!,
});

/** Of two parameters' estimates. It is 0 for one that was known. */
export const covarianceBetween = ({ peak, free }: Likelihood, i: number, j: number): number =>
  free.includes(i) && free.includes(j) ? peak.covariance[i]![j]! : 0;

/** Each of these makes the likelihood fall in proportion to the shape as that goes to 0, if any unit was watched from new. */
function failuresSeenWorking({ units, failures, intervals, entered }: LogSample): number {
  if (sumOf(entered.counts) >= units) return 0;
  return failures - sumOf(intervals.map(({ start, count }) => (start === -Infinity ? count : 0)));
}

/** Where a prior must level off, it does so at this share of the estimated shape. */
const LEAST_SHAPE_OF_PRIOR = 1 / 3;

/**
 * A prior that is flat in ln(scale), ln(shape) and the coefficients. The level and each effect are the shape times one
 * of those, so the density here has a factor 1/shape for each parameter.
 *
 * If hardly any failed unit was seen working, as when each was inspected once, the likelihood stays high as the shape
 * goes to 0. That prior would then put unlimited weight there, and no bound could be found. So it levels off.
 */
function flatPrior(samples: readonly LogSample[], free: readonly number[], estimate: number): Likelihood['logPrior'] {
  const isUnbounded = 2 * sumOf(samples.map(failuresSeenWorking)) < free.length;
  const leastShape = isUnbounded ? LEAST_SHAPE_OF_PRIOR * estimate : 0;
  return (point) => -free.length * Math.log(Math.max(leastShape, point[SHAPE]!));
}

const sizeOf = ({ failed, suspended, intervals, entered }: LogSample): number =>
  failed.logs.length + suspended.logs.length + intervals.length + entered.logs.length;

/** `strata` are the data in `objective`. */
export function likelihoodAround(
  objective: Objective,
  peak: Maximum,
  free: readonly number[],
  strata: readonly Stratum[],
): Likelihood {
  const samples = strata.map(({ data }) => data);
  const size = sumOf(strata.map(({ data, history }) => sizeOf(data) + (history?.shares.length ?? 0)));
  const logPrior = flatPrior(samples, free, peak.point[SHAPE]!);
  return { objective, peak, free, logPrior, size };
}

/** A point that is known to be the peak, with the curvature there. */
export function peakAt(objective: Objective, point: readonly number[], free: readonly number[]): Maximum {
  const gradient = point.slice();
  const covariance = point.map(() => point.slice());
  const value = objective(point, gradient, covariance);
  return { point, value, gradient, covariance, determinant: invertInPlace(covariance, free) };
}

/** The likelihood of a plain sample, whose peak has been found. */
export function plainLikelihood(data: LogSample, family: Family, { level, shape }: Parameters): Likelihood {
  const strata: Stratum[] = [{ data, covariates: [] }];
  const objective = likelihoodOf(strata, family);
  const free = [LEVEL, SHAPE];
  return likelihoodAround(objective, peakAt(objective, [level, shape], free), free, strata);
}

/** The greatest likelihood at a level and a shape, over the effects. Where it underflows, it may be undefined. */
export function sliceAt({ objective, peak, free }: Likelihood, { level, shape }: Parameters) {
  const effects = free.filter((index) => index !== LEVEL && index !== SHAPE);
  const { point, covariance } = peak;
  const levelVariance = covariance[LEVEL]![LEVEL]!;
  const cross = covariance[LEVEL]![SHAPE]!;
  const shapeVariance = covariance[SHAPE]![SHAPE]!;
  const determinant = levelVariance * shapeVariance - cross * cross;
  const levelMove = level - point[LEVEL]!;
  const shapeMove = shape - point[SHAPE]!;
  // Each effect starts where it would be best if the log-likelihood were quadratic.
  const byLevel = (shapeVariance * levelMove - cross * shapeMove) / determinant;
  const byShape = (levelVariance * shapeMove - cross * levelMove) / determinant;
  const start = point.with(LEVEL, level).with(SHAPE, shape);
  for (const i of effects) start[i]! += covariance[i]![LEVEL]! * byLevel + covariance[i]![SHAPE]! * byShape;
  return effects.length === 0 ? peakAt(objective, start, []) : maximize(objective, start, effects, false);
}
