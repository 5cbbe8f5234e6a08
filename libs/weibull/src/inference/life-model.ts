import type { BoundsMethod, Estimate, NamedEstimate } from '@motorlife/domain';
import type { Survivor } from '../distributions/family.ts';
import { LOGNORMAL } from '../distributions/lognormal.ts';
import {
  addedHazard,
  bLife,
  hazardRate,
  lifeAt,
  meanLife,
  scoreAt,
  type Axes,
  type Parameters,
  type Quantity,
} from '../distributions/quantities.ts';
import type { Bounds, Limit } from './bounds/bounds.ts';
import { deviateOf, finiteOrNull, fromLog, type Confidence } from './confidence.ts';
import { estimateAt, NO_ESTIMATE, reliabilityOf, type Bounded, type Lives } from './lives.ts';

/** A fitted Weibull or lognormal distribution. With an assumed shape and no failure it has bounds but no estimates. */
export class LifeModel implements Lives {
  readonly boundsMethod: BoundsMethod;
  /** β, or for a lognormal 1/σ. */
  readonly shape: number;
  /** η, or for a lognormal the median. */
  readonly scale: number | null;

  constructor(
    readonly axes: Axes,
    readonly parameters: Parameters,
    readonly bounds: Bounds,
    readonly confidence: Confidence,
  ) {
    this.boundsMethod = bounds.method;
    this.shape = parameters.shape;
    this.scale = fromLog(lifeAt(axes.origin, 0).at(parameters));
  }

  get origin(): number {
    return this.axes.origin;
  }

  private get hasEstimate(): boolean {
    return this.parameters.level < Infinity;
  }

  withConfidence(change: Partial<Confidence>): LifeModel {
    return new LifeModel(this.axes, this.parameters, this.bounds, { ...this.confidence, ...change });
  }

  withBounds(bounds: Bounds): LifeModel {
    return new LifeModel(this.axes, this.parameters, bounds, this.confidence);
  }

  /** The estimates alone, which cost no pass over the data. */
  withoutBounds(): LifeModel {
    const none: Limit = (z) => z * Infinity;
    return this.withBounds({ method: this.boundsMethod, shape: none, of: () => none });
  }

  forCurves(): LifeModel {
    return this.withBounds(this.bounds.forCurves?.(deviateOf(this.confidence)) ?? this.bounds);
  }

  private bounded(quantity: Quantity): Bounded {
    return { estimate: quantity.at(this.parameters), limit: this.bounds.of(quantity) };
  }

  parameterEstimates(): NamedEstimate[] {
    if (this.axes.family !== LOGNORMAL) {
      return [
        { name: 'shape', ...this.shapeEstimate() },
        { name: 'scale', ...this.scaleEstimate() },
      ];
    }
    const logSigma = { estimate: -Math.log(this.shape), limit: (z: number) => -this.bounds.shape(-z) };
    return [
      { name: 'mu', ...estimateAt(this.confidence, this.bounded(lifeAt(this.origin, 0)), finiteOrNull) },
      { name: 'sigma', ...estimateAt(this.confidence, logSigma) },
    ];
  }

  shapeEstimate(): Estimate {
    if (this.axes.family === LOGNORMAL) return NO_ESTIMATE;
    const bounds = estimateAt(this.confidence, { estimate: Math.log(this.shape), limit: this.bounds.shape });
    return { ...bounds, estimate: this.shape };
  }

  scaleEstimate(): Estimate {
    if (this.axes.family === LOGNORMAL) return NO_ESTIMATE;
    return estimateAt(this.confidence, this.bounded(lifeAt(this.origin, 0)));
  }

  mttf(): Estimate {
    return estimateAt(this.confidence, this.bounded(meanLife(this.axes)));
  }

  logLife(percent: number): Bounded {
    return this.bounded(bLife(this.axes, percent));
  }

  bLife(percent: number): Estimate {
    return estimateAt(this.confidence, this.logLife(percent));
  }

  hazardWithin(age: number, horizon: number): Bounded {
    // From new, the bounds are those of the standard variable, so that they invert those of the B-lives.
    const quantity = age === 0 ? scoreAt(this.origin, horizon) : addedHazard(this.axes, age, horizon);
    const asHazard = age === 0 ? (z: number) => -this.axes.family.survival(z).value : Math.exp;
    const { estimate, limit } = this.bounded(quantity);
    return { estimate: asHazard(estimate), limit: (z) => asHazard(limit(z)) };
  }

  reliability(time: number): Estimate {
    return this.conditionalReliability(0, time);
  }

  conditionalReliability(age: number, horizon: number): Estimate {
    return reliabilityOf(this, age, horizon, this.hasEstimate);
  }

  hazardRate(time: number): Estimate {
    return estimateAt(this.confidence, this.bounded(hazardRate(this.axes, time)));
  }

  estimatedRate(time: number): number | null {
    return this.hasEstimate ? finiteOrNull(Math.exp(hazardRate(this.axes, time).at(this.parameters))) : null;
  }

  private scoreAt(time: number): number {
    return scoreAt(this.origin, time).at(this.parameters);
  }

  cumulativeHazard(time: number): number | null {
    return this.hasEstimate ? -this.axes.family.survival(this.scoreAt(time)).value : null;
  }

  density(time: number): number | null {
    return this.hasEstimate ? (this.shape / time) * Math.exp(this.axes.family.density(this.scoreAt(time)).value) : null;
  }

  private survivorAt(age: number): Survivor | null {
    const { shape, scale } = this;
    return scale === null ? null : { age, z: this.scoreAt(age), shape, scale };
  }

  medianRemainingLife(age: number): number | null {
    const survivor = this.survivorAt(age);
    return survivor && finiteOrNull(this.axes.family.medianRemainingLife(survivor));
  }

  meanRemainingLife(age: number): number | null {
    const survivor = this.survivorAt(age);
    return survivor && finiteOrNull(this.axes.family.meanRemainingLife(survivor));
  }
}
