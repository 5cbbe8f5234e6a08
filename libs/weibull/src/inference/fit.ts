import type { BoundsMethod, EstimationMethod } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { WEIBULL } from '../distributions/family.ts';
import { logLikelihood } from '../likelihood/log-likelihood.ts';
import type { Stratum } from '../likelihood/strata.ts';
import { plainSurface, type Surface } from '../likelihood/surface.ts';
import { bestLevel, condenseForFit, maximumLikelihood } from '../likelihood/weibull-peak.ts';
import { regress } from '../nonparametric/probability-plot.ts';
import type { RankOptions } from '../nonparametric/ranks.ts';
import { toLogSample, type LogSample } from '../samples/log-sample.ts';
import type { Sample } from '../samples/sample.ts';
import type { Bounds } from './bounds/bounds.ts';
import { ConditionalBounds } from './bounds/conditional.ts';
import { fisherBounds } from './bounds/fisher.ts';
import { chiSquareBounds, inspectedChiSquareBounds, knownShapeRatioBounds } from './bounds/known-shape.ts';
import { likelihoodRatioBounds } from './bounds/likelihood-ratio.ts';
import { finiteOrNull, type Confidence } from './confidence.ts';
import { LifeModel } from './life-model.ts';

export interface FitOptions extends RankOptions {
  readonly method: EstimationMethod;
  /** By default `chi_square` with a known shape; else `likelihood_ratio` with interval records; else `conditional`. */
  readonly bounds?: Exclude<BoundsMethod, 'chi_square'> | undefined;
  /** A known β. */
  readonly shape?: number | undefined;
  readonly confidence: Confidence;
}

/** A model with what it was fitted to. */
export interface Fit {
  readonly model: LifeModel;
  readonly sample: Sample;
  /** When several modes are found at inspections, the likelihood takes these shares of units in place of `sample`. */
  readonly weighted?: Sample | undefined;
  readonly options: FitOptions;
  /** At the reported estimates; null when there are none. */
  readonly logLikelihood: number | null;
  /** Pearson's r of the probability plot; null with fewer than two distinct times in it. */
  readonly correlation: number | null;
  /** The data as the likelihood sees them: one stratum, or one for each set of test conditions. */
  readonly strata: readonly Stratum[];
  /** The likelihood around its peak; null with a known shape. */
  readonly surface: Surface | null;
}

/** Refuses options that do not go together, or not with failures that were found at inspections. */
export function checkFitOptions({ method, bounds, shape }: FitOptions, hasIntervals: boolean): void {
  if (hasIntervals && method !== 'mle') throw refusal('intervals_need_mle', { method });
  if (hasIntervals && bounds === 'conditional') throw refusal('intervals_not_conditional', {});
  if (shape === undefined) return;
  const conflictWith = (second: string) => refusal('settings_conflict', { first: '--shape', second });
  if (method !== 'mle') throw conflictWith(`--estimation-method ${method}`);
  const allowsBounds = bounds === 'likelihood_ratio' && hasIntervals;
  if (bounds !== undefined && !allowsBounds) throw conflictWith(`--bounds ${bounds}`);
}

/** Bounds by a method that needs only the likelihood's surface: Fisher's on request, else the likelihood ratio. */
export const surfaceBounds = (surface: Surface, method: BoundsMethod | undefined): Bounds =>
  method === 'fisher' ? fisherBounds(surface) : likelihoodRatioBounds(surface);

/** The peak of the likelihood, and bounds by the method that the options name or the data call for. */
export function infer(data: LogSample, { bounds: method, shape }: FitOptions) {
  const isInspected = data.intervals.length > 0;
  if (shape !== undefined) {
    const peak = { level: bestLevel(data, shape), shape };
    if (peak.level === -Infinity) throw refusal('never_seen_working', {});
    if (!isInspected) return { peak, surface: null, bounds: chiSquareBounds(data, shape) };
    const boundsOf = method === 'likelihood_ratio' ? knownShapeRatioBounds : inspectedChiSquareBounds;
    return { peak, surface: null, bounds: boundsOf(data, peak) };
  }
  if (data.failures === 0) throw refusal('no_failures', { units: data.units });
  const peak = maximumLikelihood(data);
  if (peak === undefined) throw refusal(isInspected ? 'inspections_give_no_shape' : 'failures_at_longest_time', {});
  const surface = plainSurface(data, peak);
  const isConditional = !isInspected && (method === undefined || method === 'conditional');
  return { peak, surface, bounds: isConditional ? new ConditionalBounds(data, peak) : surfaceBounds(surface, method) };
}

/** Fits a two-parameter Weibull distribution, or throws an `InputError` that says why none can be fitted this way. */
export function fitWeibull(sample: Sample, options: FitOptions, weighted?: Sample): Fit {
  if (sample.units === 0) throw refusal('nothing_to_fit', {});
  checkFitOptions(options, sample.intervals.length > 0);
  const observed = toLogSample(sample);
  const data = condenseForFit(weighted ? toLogSample(weighted, sample.longest) : observed, options.shape);
  const { peak, surface, bounds } = infer(data, options);
  const regression = regress(observed, options);
  const parameters = options.method === 'mle' ? peak : regression?.[options.method];
  if (parameters === undefined) throw refusal('regression_needs_two_times', {});
  const { level, shape } = parameters;
  return {
    model: new LifeModel(data.origin, parameters, bounds, options.confidence),
    sample,
    weighted,
    options,
    logLikelihood: level === Infinity ? null : finiteOrNull(logLikelihood(data, WEIBULL, level, shape).value),
    correlation: regression?.correlation ?? null,
    strata: [{ data, covariates: [] }],
    surface,
  };
}
