import type { BoundsMethod, EstimationMethod } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { Bounds } from './bounds/bounds.ts';
import { ConditionalBounds } from './bounds/conditional.ts';
import { fisherBounds } from './bounds/fisher.ts';
import { chiSquareBounds, inspectedChiSquareBounds, knownShapeRatioBounds } from './bounds/known-shape.ts';
import { likelihoodRatioBounds } from './bounds/likelihood-ratio.ts';
import { surfaceOf } from './bounds/surface.ts';
import type { Surface } from './bounds/surface.ts';
import { condenseSample } from './condense.ts';
import { finiteOrNull } from './estimate.ts';
import type { Confidence } from './estimate.ts';
import { WEIBULL } from './family.ts';
import { logLikelihood } from './likelihood.ts';
import type { Parameters } from './likelihood.ts';
import { toLogSample } from './log-sample.ts';
import type { LogSample } from './log-sample.ts';
import { bestLevel, maximumLikelihood } from './mle.ts';
import { LifeModel } from './model.ts';
import type { Stratum } from './newton.ts';
import type { RankOptions } from './ranks.ts';
import { regress } from './regression.ts';
import type { Sample } from './sample.ts';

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
  /** For one of several modes found at inspections: what the likelihood takes in place of `sample`. */
  readonly weighted?: Sample;
  readonly options: FitOptions;
  /** At the reported estimates; null when there are none. */
  readonly logLikelihood: number | null;
  /** Pearson's r of the probability plot; null with fewer than two distinct times in it. */
  readonly correlation: number | null;
  /** The data as the likelihood sees them: one stratum, or one for each temperature. */
  readonly strata: readonly Stratum[];
  /** The likelihood around its peak; null with a known shape. */
  readonly surface: Surface | null;
}

function checkOptions({ intervals, units }: Sample, { method, bounds, shape }: FitOptions): void {
  if (units === 0) throw refusal('nothing_to_fit', {});
  if (intervals.length > 0 && method !== 'mle') throw refusal('intervals_need_mle', { method });
  if (intervals.length > 0 && bounds === 'conditional') throw refusal('intervals_not_conditional', {});
  if (shape === undefined) return;
  if (method !== 'mle')
    throw refusal('settings_conflict', { first: '--shape', second: `--estimation-method ${method}` });
  if (bounds !== undefined && !(bounds === 'likelihood_ratio' && intervals.length > 0)) {
    throw refusal('settings_conflict', { first: '--shape', second: `--bounds ${bounds}` });
  }
}

/** The peak of the likelihood, and bounds by the method that the options name or the data call for. */
export function infer(
  data: LogSample,
  { bounds: method, shape }: Pick<FitOptions, 'bounds' | 'shape'>,
): { peak: Parameters; surface: Surface | null; bounds: Bounds } {
  const inspected = data.intervals.length > 0;
  if (shape !== undefined) {
    const peak = { level: bestLevel(data, shape), shape };
    if (peak.level === -Infinity) throw refusal('never_seen_working', {});
    if (!inspected) return { peak, surface: null, bounds: chiSquareBounds(data, shape) };
    const boundsOf = method === 'likelihood_ratio' ? knownShapeRatioBounds : inspectedChiSquareBounds;
    return { peak, surface: null, bounds: boundsOf(data, peak) };
  }
  if (data.failures === 0) throw refusal('no_failures', { units: data.units });
  const peak = maximumLikelihood(data);
  if (peak === undefined) throw refusal(inspected ? 'inspections_give_no_shape' : 'failures_at_longest_time', {});
  const surface = surfaceOf(data, peak);
  if (method === 'fisher') return { peak, surface, bounds: fisherBounds(surface) };
  if (method === 'likelihood_ratio' || inspected) return { peak, surface, bounds: likelihoodRatioBounds(surface) };
  return { peak, surface, bounds: new ConditionalBounds(data, peak) };
}

/** Fits a two-parameter Weibull distribution, or throws an `InputError` that says why none can be fitted this way. */
export function fitWeibull(sample: Sample, options: FitOptions, weighted?: Sample): Fit {
  checkOptions(sample, options);
  const whole = toLogSample(sample);
  const seen = weighted ? toLogSample(weighted, sample.longest) : whole;
  const data = condenseSample(seen, (points) => options.shape ?? maximumLikelihood(points)?.shape);
  const { peak, surface, bounds } = infer(data, options);
  const regression = regress(whole, options);
  const parameters = options.method === 'mle' ? peak : regression?.[options.method];
  if (parameters === undefined) throw refusal('regression_needs_two_times', {});
  const { level, shape } = parameters;
  return {
    model: new LifeModel(data.origin, parameters, bounds, options.confidence),
    sample,
    ...(weighted && { weighted }),
    options,
    logLikelihood: level === Infinity ? null : finiteOrNull(logLikelihood(data, WEIBULL, level, shape).value),
    correlation: regression?.correlation ?? null,
    strata: [{ data, stress: 0 }],
    surface,
  };
}
