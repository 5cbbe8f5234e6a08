import type { Estimate } from '@motorlife/domain';
import { addedHazard, hazardOfPercent, logValue } from '../distributions/weibull.ts';
import { deviateOf, fromLog, type Confidence } from '../inference/confidence.ts';
import type { LifeModel } from '../inference/life-model.ts';
import { findRoot } from '../numerics/root.ts';

/**
 * A motor that fails at the first of several independent modes: its cumulative hazard is the sum of theirs.
 * The bounds on that sum join each mode's own bounds in quadrature (the method of variance estimates recovery),
 * so with one mode they are that mode's bounds.
 */
export class SeriesModel {
  constructor(
    readonly modes: readonly LifeModel[],
    readonly confidence: Confidence,
  ) {}

  withConfidence(change: Partial<Confidence>): SeriesModel {
    return new SeriesModel(this.modes, { ...this.confidence, ...change });
  }

  /** The summed H(t): its estimate for z = 0, else its bound. */
  private hazard(time: number, z: number): number {
    let sum = 0;
    let squares = 0;
    for (const { origin, parameters, bounds } of this.modes) {
      const quantity = addedHazard(origin, 0, time);
      const estimate = Math.exp(logValue(quantity, parameters));
      if (estimate > 1e100) return estimate;
      sum += estimate;
      if (z !== 0) squares += Math.max(0, Math.sign(z) * (Math.exp(bounds.of(quantity)(z)) - estimate)) ** 2;
    }
    return Math.max(0, sum + Math.sign(z) * Math.sqrt(squares));
  }

  private bounded(valueAt: (z: number) => number | null): Estimate {
    const z = deviateOf(this.confidence);
    return { estimate: valueAt(0), lower: valueAt(z), upper: this.confidence.sides === 'lower' ? null : valueAt(-z) };
  }

  /** R(t), the product over the modes. */
  reliability(time: number): Estimate {
    return this.bounded((z) => (time === 0 ? 1 : Math.exp(-this.hazard(time, z))));
  }

  bLife(percent: number): Estimate {
    const logHazard = Math.log(hazardOfPercent(percent));
    const { origin, shape } = this.modes[0]!;
    return this.bounded((z) => {
      // Beyond ±700, exp(y) leaves the range of a double, so the search is turned back.
      const excess = (y: number): number => (Math.abs(y) > 700 ? y : Math.log(this.hazard(Math.exp(y), z)) - logHazard);
      const logLife = findRoot(excess, Math.log(origin), 0.5 / shape, z === 0 ? 1e-13 : 1e-10);
      return Math.abs(logLife) < 699 ? fromLog(logLife) : null;
    });
  }
}
