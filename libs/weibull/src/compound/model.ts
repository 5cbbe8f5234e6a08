import type { BoundsMethod, Estimate, NamedEstimate } from '@motorlife/domain';
import { hazardOfPercent } from '../distributions/quantities.ts';
import { finiteOrNull, type Confidence } from '../inference/confidence.ts';
import { estimateAt, NO_ESTIMATE, reliabilityOf, type Bounded, type Lives } from '../inference/lives.ts';
import { findRoot } from '../numerics/root.ts';
import type { Compound, Estimated, Parameter } from './distributions/compound.ts';
import { timeWithinReach } from './distributions/weibull-part.ts';
import { hazardGoal, rateGoal, toward } from './goals.ts';
import type { Region } from './region.ts';
import type { Goal } from './search/extreme.ts';
import type { Point, Spot } from './search/surface.ts';

/** A life beyond e to this power times the longest time is never reached, and one as far below it is 0. */
const MOST_LOG_LIFE = 200;

/** A fitted three-parameter, defective or mixed Weibull distribution, with bounds from its likelihood regions. */
export class CompoundModel implements Lives {
  readonly compound: Compound;
  readonly point: Point;
  readonly origin: number;

  constructor(
    private readonly estimated: Estimated,
    readonly confidence: Confidence,
    readonly boundsMethod: BoundsMethod,
    readonly regionAt: (z: number) => Region,
  ) {
    this.compound = estimated.compound;
    this.point = estimated.peak.point;
    this.origin = estimated.compound.data.origin;
  }

  withConfidence(change: Partial<Confidence>): CompoundModel {
    return new CompoundModel(this.estimated, { ...this.confidence, ...change }, this.boundsMethod, this.regionAt);
  }

  /** A cheaper search would miss parts of the region, and a chart would then disagree with its table. */
  forCurves(): CompoundModel {
    return this;
  }

  /** A search that is lost promises nothing, so it gives no bound. */
  private bounded(goal: Goal, time?: number): Bounded {
    const limit = (z: number): number => {
      const side = z < 0 ? -1 : 1;
      const { value, isLost } = this.regionAt(z).extreme(toward(side, goal), time);
      return side * (isLost ? Infinity : value);
    };
    return { estimate: goal(this.point), limit };
  }

  private estimateOf(parameter: Parameter | undefined): Estimate {
    if (parameter === undefined) return NO_ESTIMATE;
    const { estimate, limit } = this.bounded(parameter.goal);
    const ifIdentified = (z: number) => (this.estimated.isUnidentified(this.regionAt(z).cut) ? z * Infinity : limit(z));
    return estimateAt(this.confidence, { estimate, limit: ifIdentified }, parameter.valueOf);
  }

  parameterEstimates(): NamedEstimate[] {
    return this.compound.parameters.map((parameter) => ({ name: parameter.name, ...this.estimateOf(parameter) }));
  }

  shapeEstimate(): Estimate {
    return this.estimateOf(this.compound.parameters.find(({ name }) => name === 'shape'));
  }

  scaleEstimate(): Estimate {
    return this.estimateOf(this.compound.parameters.find(({ name }) => name === 'scale'));
  }

  mttf(): Estimate {
    const { meanRemainingLife } = this.compound;
    if (meanRemainingLife === null) return NO_ESTIMATE;
    const logMean = this.bounded((point) => Math.log(meanRemainingLife(point, 0)));
    return estimateAt(this.confidence, logMean, (log) => timeWithinReach(log, this.origin));
  }

  /**
   * The time at which the opposite bound on H(t) is `hazard`, so that bounds on R(t) invert those on the B-lives. Each
   * round takes the point that is extreme in H at the last time, and moves on to that point's life (Dinkelbach, 1967).
   */
  private lifeLimit(hazard: number, z: number): number {
    const side = z < 0 ? -1 : 1;
    const region = this.regionAt(z);
    let logLife = Math.min(MOST_LOG_LIFE, this.compound.logLife(this.point, hazard));
    let last: Spot | undefined;
    for (let round = 0; round < 200 && side * logLife < MOST_LOG_LIFE; round++) {
      const time = Math.exp(logLife);
      const goal = toward(-side, hazardGoal(this.compound, 0, time));
      const { spot, isLost } = last ? region.extremeNear(goal, last) : region.extreme(goal, time);
      if (isLost) break;
      const next = this.compound.logLife(spot.point, hazard);
      const gain = side * (next - logLife);
      // Only a search of the whole region can end this. Between those, it is enough to follow the last point.
      if (!last && !(gain > 1e-7)) return logLife === MOST_LOG_LIFE ? Infinity : logLife;
      if (gain > 0) logLife = next;
      last = gain > 1e-5 ? spot : undefined;
    }
    return side * Infinity;
  }

  logLife(percent: number): Bounded {
    const hazard = hazardOfPercent(percent);
    const logOrigin = Math.log(this.origin);
    const estimate = logOrigin + this.compound.logLife(this.point, hazard);
    return { estimate, limit: (z) => logOrigin + this.lifeLimit(hazard, z) };
  }

  bLife(percent: number): Estimate {
    return estimateAt(this.confidence, this.logLife(percent));
  }

  hazardWithin(age: number, horizon: number): Bounded {
    const goal = hazardGoal(this.compound, age / this.origin, horizon / this.origin);
    const { estimate, limit } = this.bounded(goal, (age + horizon) / this.origin);
    return { estimate: Math.exp(estimate), limit: (z) => Math.exp(limit(z)) };
  }

  reliability(time: number): Estimate {
    return this.conditionalReliability(0, time);
  }

  conditionalReliability(age: number, horizon: number): Estimate {
    return reliabilityOf(this, age, horizon);
  }

  /** It is 0 before a location. */
  hazardRate(time: number): Estimate {
    const scaled = time / this.origin;
    const logRate = this.bounded(rateGoal(this.compound, scaled), scaled);
    return estimateAt(this.confidence, logRate, (log) => finiteOrNull(Math.exp(log) / this.origin));
  }

  estimatedRate(time: number): number | null {
    return finiteOrNull((this.density(time) ?? NaN) * Math.exp(this.cumulativeHazard(time) ?? NaN));
  }

  cumulativeHazard(time: number): number {
    return this.compound.hazardWithin(this.point, 0, time / this.origin);
  }

  density(time: number): number {
    const logRate = this.compound.logHazardRate(this.point, time / this.origin);
    return Math.exp(logRate - this.cumulativeHazard(time)) / this.origin;
  }

  medianRemainingLife(age: number): number | null {
    const excess = (logHorizon: number): number => {
      const horizon = Math.exp(Math.max(-MOST_LOG_LIFE, Math.min(MOST_LOG_LIFE, logHorizon)));
      return this.compound.hazardWithin(this.point, age / this.origin, horizon) - Math.LN2;
    };
    return finiteOrNull(this.origin * Math.exp(findRoot(excess, 0, 1)));
  }

  meanRemainingLife(age: number): number | null {
    const { meanRemainingLife } = this.compound;
    return meanRemainingLife && finiteOrNull(this.origin * meanRemainingLife(this.point, age / this.origin));
  }
}
