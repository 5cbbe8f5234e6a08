import type { BoundsMethod, Estimate, NamedEstimate } from '@motorlife/domain';
import type { Limit } from './bounds/bounds.ts';
import { deviateOf, fromLog, type Confidence } from './confidence.ts';

/** A number with its one-sided bound at any normal deviate. */
export interface Bounded {
  readonly estimate: number;
  readonly limit: Limit;
}

/**
 * What a fitted distribution of any kind answers, with bounds at its confidence. Times are in the unit of the sample.
 * What does not exist is null, as are all estimates of a test with no failure.
 */
export interface Lives {
  readonly boundsMethod: BoundsMethod;
  readonly confidence: Confidence;
  /** The same fit with other confidence or sides. */
  withConfidence(change: Partial<Confidence>): Lives;
  /** The same fit, for the many bounds of charts and tables. They agree with this model's to the solver's tolerance. */
  forCurves(): Lives;
  /** Under the names that docs/methods.md gives them. */
  parameterEstimates(): NamedEstimate[];
  /** The Weibull's β and η. All their members are null where the distribution has none, or several. */
  shapeEstimate(): Estimate;
  scaleEstimate(): Estimate;
  mttf(): Estimate;
  /** The time by which `percent` of the units have failed; 0 < percent < 100. */
  bLife(percent: number): Estimate;
  /** Its logarithm, which is Infinity where so many never fail. */
  logLife(percent: number): Bounded;
  /** H(age + horizon) − H(age), for a horizon above 0. */
  hazardWithin(age: number, horizon: number): Bounded;
  /** R(t). */
  reliability(time: number): Estimate;
  /** R(horizon | age): the chance that a unit which has reached `age` runs `horizon` more. */
  conditionalReliability(age: number, horizon: number): Estimate;
  /** h(t) for t > 0, in failures for each unit of time. */
  hazardRate(time: number): Estimate;
  /** h(t) at the estimates, which costs no search for bounds. */
  estimatedRate(time: number): number | null;
  /** H(t) at the estimates. R(t) = exp(−H(t)). */
  cumulativeHazard(time: number): number | null;
  /** f(t) at the estimates, for t > 0. */
  density(time: number): number | null;
  /** The further time that half of the units of this age outlive. */
  medianRemainingLife(age: number): number | null;
  /** ∫ R(Δt | age) dΔt. */
  meanRemainingLife(age: number): number | null;
}

export const NO_ESTIMATE: Estimate = { estimate: null, lower: null, upper: null };

/** The estimate and the bounds at a confidence. `asValue` rises, and takes each to the scale on which it is reported. */
export function estimateAt(confidence: Confidence, { estimate, limit }: Bounded, asValue = fromLog): Estimate {
  const z = deviateOf(confidence);
  const lower = asValue(limit(-z));
  return { estimate: asValue(estimate), lower, upper: confidence.sides === 'lower' ? null : asValue(limit(z)) };
}

/**
 * `Lives.conditionalReliability`, from a model's cumulative hazard.
 * @param hasEstimate false for a test with no failure, which has the lower bound alone
 */
export function reliabilityOf(
  model: Pick<Lives, 'confidence' | 'hazardWithin'>,
  age: number,
  horizon: number,
  hasEstimate = true,
): Estimate {
  if (horizon === 0) return { estimate: 1, lower: 1, upper: model.confidence.sides === 'lower' ? null : 1 };
  const { estimate, limit } = model.hazardWithin(age, horizon);
  const reliability = estimateAt(model.confidence, { estimate: -estimate, limit: (z) => -limit(-z) }, Math.exp);
  return hasEstimate ? reliability : { ...NO_ESTIMATE, lower: reliability.lower };
}
