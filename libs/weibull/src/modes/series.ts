import type { Estimate } from '@motorlife/domain';
import { hazardOfPercent } from '../distributions/quantities.ts';
import type { Confidence } from '../inference/confidence.ts';
import type { LifeModel } from '../inference/life-model.ts';
import { estimateAt, reliabilityOf, type Bounded, type Lives } from '../inference/lives.ts';
import { findRoot } from '../numerics/root.ts';
import { sumOf } from '../numerics/sums.ts';

/**
 * A motor that fails at the first of several independent modes: its cumulative hazard is the sum of theirs.
 * The bounds on that sum join each mode's own bounds in quadrature (the method of variance estimates recovery),
 * so with one mode they are that mode's bounds.
 *
 * With no failure at all, the motor has the bounds of its least-tested mode. Whatever the modes' true hazards are, so long
 * as they add up to that bound, a test without a failure is no likelier than if that mode had it all.
 */
export class SeriesModel<Mode extends Lives = LifeModel> {
  readonly hasEstimate: boolean;

  constructor(
    readonly modes: readonly Mode[],
    readonly confidence: Confidence,
  ) {
    this.hasEstimate = modes.some((mode) => mode.cumulativeHazard(1) !== null);
  }

  withConfidence(change: Partial<Confidence>): SeriesModel<Mode> {
    return new SeriesModel(this.modes, { ...this.confidence, ...change });
  }

  /** The summed H(age + horizon) − H(age). */
  hazardWithin(age: number, horizon: number): Bounded {
    const hazards = this.modes.map((mode) => mode.hazardWithin(age, horizon));
    const estimate = sumOf(hazards.map((hazard) => hazard.estimate));
    const limit = (z: number): number => {
      if (estimate > 1e100) return estimate;
      const gaps = hazards.map((hazard) => Math.max(0, Math.sign(z) * (hazard.limit(z) - hazard.estimate)));
      return Math.max(0, estimate + Math.sign(z) * (this.hasEstimate ? Math.hypot(...gaps) : Math.max(...gaps)));
    };
    return { estimate, limit };
  }

  /** R(t), the product over the modes. */
  reliability(time: number): Estimate {
    return reliabilityOf(this, 0, time, this.hasEstimate);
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
