import type { Estimate } from '@motorlife/domain';
import { forResults } from '../inference/bounds/profile.ts';
import { fitSample, plotOptionsOf, type Fit } from '../inference/fit.ts';
import { familyOf, type FitOptions } from '../inference/options.ts';
import { LifeModel } from '../inference/life-model.ts';
import { coefficientsOf } from '../likelihood/mix.ts';
import { condenseForFit, maximumLikelihood } from '../likelihood/plain-peak.ts';
import { testCommonShape, type RatioTest } from '../likelihood/ratio-tests.ts';
import { regress } from '../nonparametric/probability-plot.ts';
import { sumOf } from '../numerics/sums.ts';
import { condenseSample } from '../samples/condense.ts';
import { toLogSample, type LogSample } from '../samples/log-sample.ts';
import { toSample, type Sample } from '../samples/sample.ts';
import { testLinearity } from './checks.ts';
import { StressEstimate } from './estimate.ts';
import { accelerationOf, mixOf, weigh, withCoefficients, type Duty } from './exposure.ts';
import { carry, dutyOf, stretched, type CarriedGroup, type StressGroup } from './groups.ts';
import { isSeparated } from './peak.ts';
import { canTellApart, type StressModel } from './terms.ts';

/** `model` is that under the mission, and `sample` has every age carried to the mission. */
export interface StressFit<Conditions> extends Fit {
  /** The coefficient of each estimated term in ln(scale). */
  readonly coefficients: readonly Estimate[];
  /** The stress model with those estimates as given coefficients. */
  readonly fitted: StressModel<Conditions>;
  /** Among the groups whose conditions did not change. */
  readonly commonShape: RatioTest | null;
  /** The terms against a free scale for each group. Null unless more groups have failures than the terms need. */
  readonly linearity: RatioTest | null;
  /** `acceleration` is the time under the mission that one unit of the group's time stands for. */
  readonly groups: readonly {
    readonly conditions: Conditions;
    readonly sample: Sample;
    readonly acceleration: number;
  }[];
  /** Tests whether the estimated terms with these indices have any effect. */
  testWithout(terms: readonly number[]): RatioTest | null;
  /** The duty must use up some life. */
  modelUnder(duty: Duty<Conditions>): LifeModel;
}

/** No age may be multiplied by more than this, or by less than its inverse. */
const MOST_ACCELERATION = 1e100;

const isUsable = (acceleration: number): boolean =>
  acceleration < MOST_ACCELERATION && acceleration > 1 / MOST_ACCELERATION;

/** Each group's covariates, where it has a failure. The data can fix only the terms that differ among those. */
const failingCovariates = (groups: readonly CarriedGroup[]) =>
  groups.filter(({ sample }) => sample.failures > 0).map(({ meanCovariates }) => meanCovariates);

/** @param separate each group on its own origin, where no power of a short time can underflow */
function estimateFrom(groups: readonly CarriedGroup[], separate: readonly LogSample[], options: FitOptions) {
  const failing = failingCovariates(groups);
  if (failing.length === 0 || !canTellApart(failing, [...failing[0]!.keys()]) || isSeparated(groups)) return undefined;
  const origin = groups.reduce((most, { sample }) => Math.max(most, sample.longest), 0);
  const strata = groups.map(({ sample, covariates, history }, i) => {
    const data = condenseSample(toLogSample(sample, origin), () => maximumLikelihood(separate[i]!)?.shape);
    return { data, covariates, history };
  });
  const estimate = StressEstimate.of(strata, options);
  return estimate && { estimate, strata };
}

/**
 * Fits one shape and ln(scale) = a + Σ b·x, by maximum likelihood over all groups, and gives the lives under a mission
 * that uses up some life. With no term to estimate, that is a plain fit of the carried ages, and may be refused as one.
 * Undefined when the failures do not fix the shape and every coefficient, or a unit failed without using up any life.
 */
export function fitStress<Conditions>(
  tested: readonly StressGroup<Conditions>[],
  stress: StressModel<Conditions>,
  mission: Duty<Conditions>,
  options: FitOptions,
): StressFit<Conditions> | undefined {
  const observed = tested.map(({ observations }) => toSample(observations));
  const inUse = weigh(stress, mission);
  const byGiven = tested.map((group) => Math.exp(weigh(stress, dutyOf(group)).logRate - inUse.logRate));
  if (byGiven.some((factor, i) => (factor === 0 ? observed[i]!.failures > 0 : !isUsable(factor)))) return undefined;
  const carried = tested.flatMap((group, i) => carry(stress, group, observed[i]!, inUse) ?? []);
  const separate = carried.map(({ sample }) => condenseForFit(toLogSample(sample)));
  const joint = stress.terms.length === 0 ? null : estimateFrom(carried, separate, options);
  if (joint === undefined) return undefined;

  const fitted = withCoefficients(stress, joint ? coefficientsOf(joint.estimate.peak.point) : []);
  const accelerations = tested.map((group) => accelerationOf(fitted, dutyOf(group), mission));
  if (!accelerations.every((acceleration, i) => byGiven[i] === 0 || isUsable(acceleration))) return undefined;
  const carriedWith = (observationsOf: (group: StressGroup<Conditions>) => StressGroup<Conditions>['observations']) =>
    toSample(tested.flatMap((group, i) => stretched(observationsOf(group), accelerations[i]!)));
  const sample = carriedWith(({ observations }) => observations);
  const logJacobian = sumOf(carried.map((group) => group.logJacobian));
  const family = familyOf(options);
  const steady = separate.filter((_, i) => carried[i]!.history === undefined);
  const findings = (peak: { point: readonly number[]; value: number } | undefined) => ({
    fitted,
    commonShape: testCommonShape(steady, family),
    linearity: peak && steady.length === separate.length ? testLinearity(steady, peak, family, options.shape) : null,
    groups: tested.map(({ conditions }, i) => ({ conditions, sample: observed[i]!, acceleration: accelerations[i]! })),
  });

  if (joint === null) {
    const isSpread = tested.some(({ weighted }) => weighted !== undefined);
    const plain = fitSample(
      sample,
      options,
      isSpread ? carriedWith((one) => one.weighted ?? one.observations) : undefined,
    );
    const { axes, parameters, bounds, confidence } = plain.model;
    return {
      ...plain,
      ...findings(plain.likelihood?.peak),
      logLikelihood: plain.logLikelihood && plain.logLikelihood + logJacobian,
      logJacobian,
      coefficients: [],
      testWithout: () => null,
      modelUnder(duty) {
        const origin = axes.origin / accelerationOf(stress, duty, mission);
        return new LifeModel({ ...axes, origin }, parameters, bounds, confidence);
      },
    };
  }
  const { estimate, strata } = joint;
  const mixUnder = (spells: Duty<Conditions>) => mixOf(stress, spells, inUse.spells[0]!.conditions);
  const missionMix = mixUnder(inUse.spells);
  const likelihood = estimate.likelihoodUnder(missionMix);
  const exact = estimate.modelOn(likelihood);
  const model = exact.withBounds(forResults(exact.bounds, likelihood));
  return {
    model,
    sample,
    options,
    logLikelihood: estimate.peak.value + logJacobian,
    logJacobian,
    correlation: regress(toLogSample(sample), plotOptionsOf({ model, sample, options }))?.correlation ?? null,
    strata,
    mission: missionMix,
    likelihood: options.shape === undefined ? likelihood : null,
    ...findings(estimate.peak),
    coefficients: estimate.coefficients(),
    testWithout: (terms) => estimate.testWithout(terms),
    modelUnder(duty) {
      const { logRate, spells } = weigh(stress, duty);
      return estimate.modelOn(estimate.likelihoodUnder(mixUnder(spells)), Math.exp(inUse.logRate - logRate));
    },
  };
}
