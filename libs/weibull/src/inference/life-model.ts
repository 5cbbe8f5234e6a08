import type { BoundsMethod, Estimate } from '@motorlife/domain';
import {
  addedHazard,
  bLife,
  hazardRate,
  lifeAtHazard,
  logValue,
  meanLife,
  type Parameters,
  type Quantity,
} from '../distributions/weibull.ts';
import { logGamma, scaledUpperGamma, upperGamma } from '../numerics/gamma.ts';
import { logRatio } from '../samples/log-sample.ts';
import type { Bounds, Limit } from './bounds/bounds.ts';
import { deviateOf, finiteOrNull, fromLog, type Confidence } from './confidence.ts';

/**
 * A fitted Weibull distribution that answers with bounds. Times are in the unit of the sample.
 * With a known shape and no failure there are bounds but no estimates: those are then null.
 */
export class LifeModel {
  readonly boundsMethod: BoundsMethod;
  /** β. */
  readonly shape: number;
  /** η. */
  readonly scale: number | null;
  /** The normal deviate of each bound. */
  private readonly z: number;

  constructor(
    readonly origin: number,
    readonly parameters: Parameters,
    readonly bounds: Bounds,
    readonly confidence: Confidence,
  ) {
    this.boundsMethod = bounds.method;
    this.shape = parameters.shape;
    this.scale = fromLog(logValue(lifeAtHazard(origin, 1), parameters));
    this.z = deviateOf(confidence);
  }

  /** The same fit with other confidence or sides. */
  withConfidence(change: Partial<Confidence>): LifeModel {
    return new LifeModel(this.origin, this.parameters, this.bounds, { ...this.confidence, ...change });
  }

  /** The same fit, for the many bounds of charts and tables. They agree with this model's to the solver's tolerance. */
  forCurves(): LifeModel {
    return new LifeModel(this.origin, this.parameters, this.bounds.forCurves?.() ?? this.bounds, this.confidence);
  }

  private bounded(estimate: number | null, limit: Limit): Estimate {
    const lower = fromLog(limit(-this.z));
    return { estimate, lower, upper: this.confidence.sides === 'lower' ? null : fromLog(limit(this.z)) };
  }

  private estimateOf(quantity: Quantity): Estimate {
    return this.bounded(fromLog(logValue(quantity, this.parameters)), this.bounds.of(quantity));
  }

  shapeEstimate(): Estimate {
    return this.bounded(this.shape, this.bounds.shape);
  }

  scaleEstimate(): Estimate {
    return this.estimateOf(lifeAtHazard(this.origin, 1));
  }

  mttf(): Estimate {
    return this.estimateOf(meanLife(this.origin));
  }

  /** The time by which `percent` of the units have failed; 0 < percent < 100. */
  bLife(percent: number): Estimate {
    return this.estimateOf(bLife(this.origin, percent));
  }

  /** R(t). */
  reliability(time: number): Estimate {
    return this.conditionalReliability(0, time);
  }

  /** R(horizon | age): the chance that a unit which has reached `age` runs `horizon` more. */
  conditionalReliability(age: number, horizon: number): Estimate {
    const { sides } = this.confidence;
    if (horizon === 0) return { estimate: 1, lower: 1, upper: sides === 'lower' ? null : 1 };
    const quantity = addedHazard(this.origin, age, horizon);
    const limit = this.bounds.of(quantity);
    const survival = (logHazard: number): number => Math.exp(-Math.exp(logHazard));
    const hasEstimate = this.parameters.level < Infinity;
    return {
      estimate: hasEstimate ? survival(logValue(quantity, this.parameters)) : null,
      lower: survival(limit(this.z)),
      upper: sides === 'lower' || !hasEstimate ? null : survival(limit(-this.z)),
    };
  }

  /** h(t) for t > 0, in failures for each unit of time. */
  hazardRate(time: number): Estimate {
    return this.estimateOf(hazardRate(this.origin, time));
  }

  /** H(t) = (t/η)ᵝ at the estimates. R(t) = exp(−H(t)). */
  cumulativeHazard(time: number): number | null {
    const { level, shape } = this.parameters;
    return level === Infinity ? null : Math.exp(shape * logRatio(time, this.origin) - level);
  }

  /** f(t) = h(t)·R(t) at the estimates, for t > 0. */
  density(time: number): number | null {
    const hazard = this.cumulativeHazard(time);
    if (hazard === null) return null;
    return hazard === Infinity ? 0 : (this.shape / time) * (hazard * Math.exp(-hazard));
  }

  /** The further time that half of the units of this age outlive: η·(H(age) + ln 2)^(1/β) − age. */
  medianRemainingLife(age: number): number | null {
    const hazard = this.cumulativeHazard(age);
    if (hazard === null || this.scale === null) return null;
    if (hazard < 1e-8) return finiteOrNull(this.scale * (hazard + Math.LN2) ** (1 / this.shape) - age);
    return finiteOrNull(age * Math.expm1(Math.log1p(Math.LN2 / hazard) / this.shape));
  }

  /** ∫ R(Δt | age) dΔt = (η/β)·exp(H)·Γ(1/β, H), with H = H(age). */
  meanRemainingLife(age: number): number | null {
    const hazard = this.cumulativeHazard(age);
    if (hazard === null || this.scale === null) return null;
    const k = 1 / this.shape;
    if (hazard === Infinity) return 0;
    if (hazard >= k + 1) return age * k * scaledUpperGamma(k, hazard);
    const mean = this.scale * Math.exp(hazard + logGamma(1 + k));
    // With a steep shape H underflows long before the age is negligible.
    return finiteOrNull(hazard < 1e-16 ? mean - age : mean * upperGamma(k, hazard));
  }
}
