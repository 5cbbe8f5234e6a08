import type { Estimate } from '@motorlife/domain';
import { WEIBULL } from '../distributions/family.ts';
import { deviateOf } from '../inference/confidence.ts';
import { surfaceBounds, type Fit, type FitOptions } from '../inference/fit.ts';
import { LifeModel } from '../inference/life-model.ts';
import { commonShapeHeight, ratioTest, testCommonShape, type RatioTest } from '../likelihood/ratio-tests.ts';
import {
  effectIndices,
  LEVEL,
  levelAt,
  maximizeLikelihood,
  safeStart,
  SHAPE,
  type Stratum,
} from '../likelihood/strata.ts';
import { profileSurface, type Surface } from '../likelihood/surface.ts';
import { condenseForFit, maximumLikelihood } from '../likelihood/weibull-peak.ts';
import { regress } from '../nonparametric/probability-plot.ts';
import { hasOpenDirection } from '../numerics/cone.ts';
import type { Maximum } from '../numerics/newton.ts';
import { sumOf } from '../numerics/sums.ts';
import { condenseSample } from '../samples/condense.ts';
import { toLogSample, type LogSample } from '../samples/log-sample.ts';
import { toSample, type Observation, type Sample } from '../samples/sample.ts';
import { canTellApart, covariatesOf, type StressTerm } from './terms.ts';

/** The units tested under one set of conditions. */
export interface StressGroup<Conditions> {
  readonly conditions: Conditions;
  readonly observations: readonly Observation[];
  /** What the likelihood takes in place of `observations`, as in `Fit`. */
  readonly weighted?: readonly Observation[] | undefined;
}

/** `model` is that under the conditions of use, and `sample` has every time carried to those conditions. */
export interface StressFit<Conditions> extends Fit {
  /** The coefficient of each term in ln η. */
  readonly coefficients: readonly Estimate[];
  readonly commonShape: RatioTest | null;
  /** The terms against a free scale for each group. Null unless more groups have failures than the terms need. */
  readonly linearity: RatioTest | null;
  /** `acceleration` is the life in use over that under the group's conditions. */
  readonly groups: readonly {
    readonly conditions: Conditions;
    readonly sample: Sample;
    readonly acceleration: number;
  }[];
  /** For charts and tables. */
  modelAt(conditions: Conditions): LifeModel;
}

const hasWorked = ({ failed, suspended, intervals }: Sample): boolean =>
  failed.times.length + suspended.times.length > 0 || intervals.some(({ start }) => start > 0);

/**
 * Whether the likelihood rises for ever along the coefficients, where Newton's method would stop anywhere. It does so
 * exactly when they can move without lengthening the life of a group with a failure, or shortening that of a group in
 * which a unit was seen working. This is separation, as in logistic regression (Silvapulle and Burridge, 1986).
 */
function isSeparated(samples: readonly Sample[], covariates: readonly (readonly number[])[]): boolean {
  const rows = covariates.map((row) => [1, ...row]);
  const working = rows.filter((_, i) => hasWorked(samples[i]!));
  const failing = rows.filter((_, i) => samples[i]!.failures > 0);
  return hasOpenDirection([...working, ...failing.map((row) => row.map((entry) => -entry))]);
}

/** A likelihood that only levels off as β grows looks like a peak with an enormous β or standard error. */
const isTruePeak = ({ point, covariance }: Maximum): boolean =>
  point[SHAPE]! <= 1e6 && covariance[SHAPE]![SHAPE]! <= (100 * point[SHAPE]!) ** 2;

/** The same peak, with its level taken at other covariates. That is a linear change of parameters. */
function recentred({ point, value, covariance }: Maximum, covariates: readonly number[]): Maximum {
  const moved = (row: readonly number[]) => row.with(LEVEL, levelAt(row, covariates));
  const rows = covariance.map(moved);
  const levelRow = rows.map((row) => row[LEVEL]!);
  return { point: moved(point), value, covariance: rows.with(LEVEL, moved(levelRow)) };
}

/** A coefficient is its effect over the shape. Its surface has the effect in the place of the level. */
function coefficientOf(surface: Surface, { bounds, confidence }: FitOptions): Estimate {
  const limit = surfaceBounds(surface, bounds).of({ offset: () => 0, slope: (shape) => 1 / shape });
  const boundAt = (z: number): number | null => {
    const bound = limit(z);
    return Math.abs(bound) < 1e6 ? bound : null;
  };
  const z = deviateOf(confidence);
  const estimate = surface.peak.level / surface.peak.shape;
  return { estimate, lower: boundAt(-z), upper: confidence.sides === 'lower' ? null : boundAt(z) };
}

const stretched = (observations: readonly Observation[], factor: number): Observation[] =>
  observations.map(({ time, start, status, count }) => ({
    time: time * factor,
    start: (start ?? 0) * factor,
    status,
    count,
  }));

/** The shape that the freely scaled groups share is sought in a wide range around their own shapes and the model's. */
function testLinearity(groups: readonly LogSample[], { point, value }: Maximum): RatioTest | null {
  const scaleParameters = point.length - 1;
  const failing = groups.filter(({ failures }) => failures > 0);
  const shapes = failing.flatMap((data) => maximumLikelihood(data)?.shape ?? []);
  if (failing.length <= scaleParameters || shapes.length === 0) return null;
  const least = shapes.reduce((low, shape) => Math.min(low, shape), point[SHAPE]!);
  const most = shapes.reduce((high, shape) => Math.max(high, shape), point[SHAPE]!);
  return ratioTest(commonShapeHeight(failing, least / 4, most * 100), value, groups.length - scaleParameters);
}

/**
 * Fits a Weibull distribution with one shape and ln η = a + Σ b·x, by maximum likelihood over all groups. Bounds are by
 * likelihood ratio, or Fisher's on request. Undefined when the failures do not fix the shape and every coefficient.
 */
export function fitStress<Conditions>(
  tested: readonly StressGroup<Conditions>[],
  terms: readonly StressTerm<Conditions>[],
  use: Conditions,
  options: FitOptions,
): StressFit<Conditions> | undefined {
  const observed = tested.map(({ observations }) => toSample(observations));
  const withFailures = tested.filter((_, i) => observed[i]!.failures > 0).map(({ conditions }) => conditions);
  const offsets = tested.map(({ conditions }) => covariatesOf(terms, conditions, use));
  if (!canTellApart(terms, withFailures) || isSeparated(observed, offsets)) return undefined;
  const origin = observed.reduce((most, { longest }) => Math.max(most, longest), 0);
  const samples = tested.map(({ weighted }, i) => (weighted ? toSample(weighted) : observed[i]!));
  // The tests of the model take each group on its own origin, where no power of a short time can underflow.
  const separate = samples.map((sample) => condenseForFit(toLogSample(sample)));
  const joint = samples.map((sample, i) =>
    condenseSample(toLogSample(sample, origin), () => maximumLikelihood(separate[i]!)?.shape),
  );
  const strataAround = (reference: Conditions): Stratum[] =>
    joint.map((data, i) => ({ data, covariates: covariatesOf(terms, tested[i]!.conditions, reference) }));
  const modelOn = (surface: Surface) =>
    new LifeModel(origin, surface.peak, surfaceBounds(surface, options.bounds), options.confidence);

  const strata = strataAround(use);
  const effects = effectIndices(strata);
  const peak = maximizeLikelihood(strata, WEIBULL, safeStart(strata), [LEVEL, SHAPE, ...effects]);
  if (peak === undefined || !isTruePeak(peak)) return undefined;
  const surface = profileSurface(strata, peak, LEVEL);
  const coefficients = effects.map((effect) => coefficientOf(profileSurface(strata, peak, effect), options));
  const groups = tested.map(({ conditions }, i) => {
    const logScaleOverUse = sumOf(strata[i]!.covariates.map((x, term) => coefficients[term]!.estimate! * x));
    return { conditions, sample: observed[i]!, acceleration: Math.exp(-logScaleOverUse) };
  });
  if (!groups.every(({ acceleration }) => acceleration > 1e-100 && acceleration < 1e100)) return undefined;
  const sample = toSample(tested.flatMap(({ observations }, i) => stretched(observations, groups[i]!.acceleration)));
  return {
    model: modelOn(surface),
    sample,
    options,
    logLikelihood: peak.value,
    correlation: regress(toLogSample(sample), options)?.correlation ?? null,
    strata,
    surface,
    coefficients,
    commonShape: testCommonShape(separate),
    linearity: testLinearity(separate, peak),
    groups,
    modelAt(conditions) {
      const peakThere = recentred(peak, covariatesOf(terms, conditions, use));
      return modelOn(profileSurface(strataAround(conditions), peakThere, LEVEL)).forCurves();
    },
  };
}
