import type { BoundsMethod, Estimate, NamedEstimate } from '@motorlife/domain';
import { hazardOfPercent } from '../distributions/quantities.ts';
import type { Confidence } from '../inference/confidence.ts';
import { estimateAt, NO_ESTIMATE, reliabilityOf, type Bounded, type Lives } from '../inference/lives.ts';
import { findRoot } from '../numerics/root.ts';
import { sumOf } from '../numerics/sums.ts';
import { meanRemainingLife, medianRemainingLife } from './remaining-life.ts';

/**
 * A motor that fails at the first of several independent modes: its cumulative hazard is the sum of theirs.
 * The bounds on that sum join each mode's own bounds in quadrature (the method of variance estimates recovery),
 * so with one mode they are that mode's bounds.
 *
 * With no failure at all, the motor has the bounds of its least-tested mode. Whatever the modes' true hazards are, so long
 * as they add up to that bound, a test without a failure is no likelier than if that mode had it all.
 */
export class SeriesModel implements Lives {
  readonly hasEstimate: boolean;
  /** That of the first mode. Each keeps its own. */
  readonly boundsMethod: BoundsMethod;

  constructor(
    readonly modes: readonly Lives[],
    readonly confidence: Confidence,
  ) {
    this.hasEstimate = modes.some((mode) => mode.cumulativeHazard(1) !== null);
    this.boundsMethod = modes[0]!.boundsMethod;
  }

  withConfidence(change: Partial<Confidence>): SeriesModel {
    return new SeriesModel(this.modes, { ...this.confidence, ...change });
  }

  forCurves(): SeriesModel {
    const modes = this.modes.map((mode) => mode.forCurves());
    return new SeriesModel(modes, this.confidence);
  }

  parameterEstimates(): NamedEstimate[] {
    return [];
  }

  shapeEstimate(): Estimate {
    return NO_ESTIMATE;
  }

  scaleEstimate(): Estimate {
    return NO_ESTIMATE;
  }

  /** It has no bounds, since those of the modes do not add up to any on it. */
  mttf(): Estimate {
    return { ...NO_ESTIMATE, estimate: this.meanRemainingLife(0) };
  }

  /** The sum of the modes' hazards, or of their rates. */
  private sum(hazards: readonly Bounded[]): Bounded {
    const estimate = sumOf(hazards.map((hazard) => hazard.estimate));
    const limit = (z: number): number => {
      if (estimate > 1e100) return estimate;
      const gaps = hazards.map((hazard) => Math.max(0, Math.sign(z) * (hazard.limit(z) - hazard.estimate)));
      return Math.max(0, estimate + Math.sign(z) * (this.hasEstimate ? Math.hypot(...gaps) : Math.max(...gaps)));
    };
    return { estimate, limit };
  }

  hazardWithin(age: number, horizon: number): Bounded {
    return this.sum(this.modes.map((mode) => mode.hazardWithin(age, horizon)));
  }

  /** R(t), the product over the modes. */
  reliability(time: number): Estimate {
    return this.conditionalReliability(0, time);
  }

  conditionalReliability(age: number, horizon: number): Estimate {
    return reliabilityOf(this, age, horizon, this.hasEstimate);
  }

  hazardRate(time: number): Estimate {
    const rates = this.modes.map((mode): Bounded => {
      const { lower, upper } = mode.withConfidence(this.confidence).hazardRate(time);
      return { estimate: mode.estimatedRate(time) ?? 0, limit: (z) => (z < 0 ? (lower ?? 0) : (upper ?? Infinity)) };
    });
    return estimateAt(this.confidence, this.sum(rates), (rate) => (rate > 0 && rate < Infinity ? rate : null));
  }

  private sumOfEstimates(ofMode: (mode: Lives) => number | null): number | null {
    return this.hasEstimate ? sumOf(this.modes.map((mode) => ofMode(mode) ?? 0)) : null;
  }

  estimatedRate(time: number): number | null {
    return this.sumOfEstimates((mode) => mode.estimatedRate(time));
  }

  cumulativeHazard(time: number): number | null {
    return this.sumOfEstimates((mode) => mode.cumulativeHazard(time));
  }

  density(time: number): number | null {
    return this.hasEstimate ? this.estimatedRate(time)! * Math.exp(-this.cumulativeHazard(time)!) : null;
  }

  medianRemainingLife(age: number): number | null {
    return medianRemainingLife(this.modes, age);
  }

  meanRemainingLife(age: number): number | null {
    return meanRemainingLife(this.modes, age);
  }

  /** The logarithm of a B-life. */
  logLife(percent: number): Bounded {
    const logHazard = Math.log(hazardOfPercent(percent));
    const shortest = Math.min(...this.modes.map((mode) => mode.logLife(percent).estimate));
    const guess = Math.abs(shortest) < 700 ? shortest : 0;
    const whereReached = (hazardOf: (hazard: Bounded) => number, tolerance: number): number => {
      // Beyond ±700, exp(y) leaves the range of a double, so the search is turned back.
      const excess = (y: number): number =>
        Math.abs(y) > 700 ? y : Math.log(hazardOf(this.hazardWithin(0, Math.exp(y)))) - logHazard;
      const logLife = findRoot(excess, guess, 0.25, tolerance);
      return Math.abs(logLife) < 699 ? logLife : logLife * Infinity;
    };
    return {
      estimate: whereReached(({ estimate }) => estimate, 1e-13),
      limit: (z) => whereReached(({ limit }) => limit(-z), 1e-10),
    };
  }

  bLife(percent: number): Estimate {
    return estimateAt(this.confidence, this.logLife(percent));
  }
}
