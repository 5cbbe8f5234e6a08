import type { Estimate } from '@motorlife/domain';
import { COEFFICIENT } from '../distributions/quantities.ts';
import { likelihoodBounds } from '../inference/infer.ts';
import { familyOf, type FitOptions } from '../inference/options.ts';
import { LifeModel } from '../inference/life-model.ts';
import { estimateAt } from '../inference/lives.ts';
import { FIRST_EFFECT, LEVEL, SHAPE } from '../likelihood/layout.ts';
import { likelihoodAround, parametersOf, peakAt, type Likelihood } from '../likelihood/likelihood.ts';
import { levelUnder, underMix, type Mix } from '../likelihood/mix.ts';
import { ratioTest, type RatioTest } from '../likelihood/ratio-tests.ts';
import { effectIndices, likelihoodOf, type Stratum } from '../likelihood/strata.ts';
import type { Maximum } from '../numerics/newton.ts';
import { stressPeak } from './peak.ts';

/** The joint fit of strata, whose level is that at covariates of 0. */
export class StressEstimate {
  private constructor(
    private readonly strata: readonly Stratum[],
    private readonly options: FitOptions,
    private readonly free: readonly number[],
    readonly peak: Maximum,
  ) {}

  /** Undefined where the likelihood has no peak. */
  static of(strata: readonly Stratum[], options: FitOptions): StressEstimate | undefined {
    const free = [LEVEL, ...(options.shape === undefined ? [SHAPE] : []), ...effectIndices(strata)];
    const peak = stressPeak(strata, familyOf(options), free, options.shape);
    return peak && new StressEstimate(strata, options, free, peak);
  }

  /** The likelihood with the level under a mix of conditions as its parameter. */
  likelihoodUnder(mix: Mix): Likelihood {
    const { strata, free } = this;
    const family = familyOf(this.options);
    const measuredFrom = (reference: readonly number[]): Stratum[] =>
      strata.map((stratum) => ({ ...stratum, covariates: stratum.covariates.map((x, term) => x - reference[term]!) }));
    const objective =
      mix.shares.length === 1
        ? likelihoodOf(measuredFrom(mix.covariates[0]!), family)
        : underMix(likelihoodOf(strata, family), mix, 1);
    const point = this.peak.point.with(LEVEL, levelUnder(mix, this.peak.point));
    return likelihoodAround(objective, peakAt(objective, point, free), free, strata);
  }

  /** @param stretch multiplies every life */
  modelOn(likelihood: Likelihood, stretch = 1): LifeModel {
    const { options } = this;
    const axes = { family: familyOf(options), origin: stretch * this.strata[0]!.data.origin };
    const bounds = likelihoodBounds(likelihood, options);
    return new LifeModel(axes, parametersOf(likelihood.peak.point), bounds, options.confidence);
  }

  /** That of each term in ln(scale). */
  coefficients(): Estimate[] {
    const { strata, options, peak, free } = this;
    const likelihood = likelihoodAround(likelihoodOf(strata, familyOf(options)), peak, free, strata);
    return effectIndices(strata).map((effect) => {
      const estimate = COEFFICIENT.at(parametersOf(peak.point, effect));
      const limit = likelihoodBounds(likelihood, options, effect).of(COEFFICIENT);
      return estimateAt(options.confidence, { estimate, limit }, (bound) => (Math.abs(bound) < 1e6 ? bound : null));
    });
  }

  /** Tests whether these terms have any effect. Null if the model without them has no peak. */
  testWithout(terms: readonly number[]): RatioTest | null {
    const free = this.free.filter((index) => !terms.includes(index - FIRST_EFFECT));
    const without = stressPeak(this.strata, familyOf(this.options), free, this.options.shape);
    return without ? ratioTest(this.peak.value, without.value, terms.length) : null;
  }
}
