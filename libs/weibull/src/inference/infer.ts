import { refusal } from '@motorlife/messages';
import type { Parameters } from '../distributions/quantities.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import { LEVEL, SHAPE } from '../likelihood/layout.ts';
import { plainLikelihood, type Likelihood } from '../likelihood/likelihood.ts';
import { bestLevel, maximumLikelihood } from '../likelihood/plain-peak.ts';
import { isRightCensored, type LogSample } from '../samples/log-sample.ts';
import type { Bounds } from './bounds/bounds.ts';
import { ConditionalBounds } from './bounds/conditional.ts';
import { fisherBounds } from './bounds/fisher.ts';
import {
  atKnownShape,
  chiSquareBounds,
  inspectedChiSquareBounds,
  knownShapeRatioBounds,
} from './bounds/known-shape.ts';
import { forResults, profileBounds } from './bounds/profile.ts';
import { ShapeRangeBounds } from './bounds/shape-range.ts';
import { familyOf, type FitOptions } from './options.ts';

interface Inference {
  readonly peak: Parameters;
  /** Null where the shape was assumed. */
  readonly likelihood: Likelihood | null;
  readonly bounds: Bounds;
}

/**
 * Bounds where conditional ones do not apply, or another method was asked for.
 * @param kept the effect that takes the place of the level, for the bounds of a coefficient
 */
export function likelihoodBounds(
  likelihood: Likelihood,
  options: Pick<FitOptions, 'bounds' | 'defaultBounds'>,
  kept = LEVEL,
): Bounds {
  const method = options.bounds ?? options.defaultBounds ?? 'adjusted';
  if (method === 'conditional') throw new RangeError('Conditional bounds need a right-censored Weibull sample');
  const bounds = method === 'fisher' ? fisherBounds(likelihood, kept) : profileBounds(likelihood, method, kept);
  return likelihood.free.includes(SHAPE) ? bounds : atKnownShape(bounds, likelihood.peak.point[SHAPE]!);
}

function levelAtShape(data: LogSample, shape: number): Parameters {
  const level = bestLevel(data, shape);
  if (level === -Infinity) throw refusal('never_seen_working', {});
  return { level, shape };
}

function withKnownShape(data: LogSample, shape: number, method: FitOptions['bounds']): Inference {
  const peak = levelAtShape(data, shape);
  if (data.intervals.length === 0) return { peak, likelihood: null, bounds: chiSquareBounds(data, shape) };
  const boundsOf = method === 'likelihood_ratio' ? knownShapeRatioBounds : inspectedChiSquareBounds;
  return { peak, likelihood: null, bounds: boundsOf(data, peak) };
}

/** The estimates, and bounds by the method that the options name or the data call for. */
export function infer(data: LogSample, options: FitOptions): Inference {
  const { bounds: method, shape, shapeRange } = options;
  if (shape !== undefined) return withKnownShape(data, shape, method);
  if (shapeRange !== undefined) {
    const middle = levelAtShape(data, Math.sqrt(shapeRange.low * shapeRange.high));
    const bounds = new ShapeRangeBounds(data, shapeRange, middle);
    return { peak: levelAtShape(data, Math.exp(bounds.shape(0))), likelihood: null, bounds };
  }
  if (data.failures === 0) throw refusal('no_failures', { units: data.units });
  const family = familyOf(options);
  const peak = maximumLikelihood(data, family);
  if (peak === undefined) {
    if (data.entered.logs.length > 0) throw refusal('entries_give_no_shape', {});
    throw refusal(data.intervals.length > 0 ? 'inspections_give_no_shape' : 'failures_at_longest_time', {});
  }
  const likelihood = plainLikelihood(data, family, peak);
  const isConditional = family === WEIBULL && isRightCensored(data) && (method ?? 'conditional') === 'conditional';
  const bounds = isConditional ? new ConditionalBounds(data, peak) : likelihoodBounds(likelihood, options);
  return { peak, likelihood, bounds: forResults(bounds, likelihood) };
}
