import type { Family } from '../distributions/family.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import type { Parameters } from '../distributions/quantities.ts';
import { findRoot } from '../numerics/root.ts';
import { condenseSample } from '../samples/condense.ts';
import {
  isInspectedOnce,
  isRightCensored,
  powerSum,
  sumOfLogs,
  watchedSum,
  type LogSample,
} from '../samples/log-sample.ts';
import { logLikelihood } from './log-likelihood.ts';
import { LEVEL, SHAPE } from './layout.ts';
import { maximizeLikelihood, safeStart } from './strata.ts';

/**
 * The β that maximises β^`power`·exp(β·Σ_failed x)/S(β)^`events`, with the level ln(S/`events`). With both equal to
 * the number of failures, that is the profile likelihood of right-censored data. Its score falls as β rises, so
 * Halley's steps are kept inside a bracket. Needs a failure before the longest time.
 */
export function solveShape(data: LogSample, power: number, events: number, guess = 0): Parameters {
  const failedSum = sumOfLogs(data.failed);
  let low = -power / failedSum;
  let high = Infinity;
  let shape = Math.max(low, guess);
  for (let round = 0; round < 500; round++) {
    const { sum, mean, variance, skew } = powerSum(data, shape);
    const powerTerm = power / shape;
    const score = powerTerm + failedSum - events * mean;
    const information = powerTerm / shape + events * variance;
    const curvature = (2 * powerTerm) / (shape * shape) - events * skew;
    const halleyFactor = 1 - (score * curvature) / (2 * information * information);
    const step = score / information / Math.min(2, Math.max(0.5, halleyFactor));
    // Each step cubes the error, so this is the last, and a Taylor series gives ln S there without another pass.
    if (Math.abs(step) < 3e-5 * shape) {
      const rise = step * (mean + (step / 2) * (variance + (step / 3) * skew));
      return { level: Math.log(sum / events) + rise, shape: shape + step };
    }
    if (score > 0) low = shape;
    else high = shape;
    shape = shape + step > low && shape + step < high ? shape + step : Math.sqrt(low * high);
  }
  throw new RangeError('The score in the shape has no root');
}

/** The level that maximises the likelihood at a given shape. Infinite when no unit failed, or none was seen working. */
export function bestLevel(data: LogSample, shape: number, family = WEIBULL): number {
  if (data.failures === 0) return Infinity;
  let sum = watchedSum(data, shape);
  if (family === WEIBULL && data.intervals.length === 0) return Math.log(sum / data.failures);
  const mayHaveUnderflowed = data.entered.logs.length === 0 && data.intervals.some(({ start }) => start > -Infinity);
  if (sum === 0 && !mayHaveUnderflowed) return -Infinity;
  for (const { end, count } of data.intervals) sum += count * Math.exp(shape * end);
  const guess = Math.log(sum / data.failures);
  const negativeScore = (level: number): number => {
    const { value, byLevel } = logLikelihood(data, family, level, shape);
    // Where the likelihood underflows it has no slope, but the peak lies towards the guess.
    if (value === -Infinity) return level > guess ? 1 : -1;
    return -byLevel;
  };
  return findRoot(negativeScore, guess, 0.25);
}

/** The greatest log-likelihood at a given shape. Where the scale runs off to 0 or infinity, it is the limit, 0. */
export function profileAt(data: LogSample, shape: number, family = WEIBULL): number {
  const level = bestLevel(data, shape, family);
  return Number.isFinite(level) ? logLikelihood(data, family, level, shape).value : 0;
}

/** The likelihood rises for ever with β when one instant could hold every failure and no unit is known to outlive it. */
function couldFailTogether({ failed, suspended, intervals }: LogSample): boolean {
  const { length } = failed.logs;
  let lastWorking = length === 0 ? -Infinity : failed.logs[length - 1]!;
  let firstFailed = length === 0 ? Infinity : failed.logs[0]!;
  for (let i = 0; i < suspended.logs.length; i++) lastWorking = Math.max(lastWorking, suspended.logs[i]!);
  for (const { start, end } of intervals) {
    lastWorking = Math.max(lastWorking, start);
    firstFailed = Math.min(firstFailed, end);
  }
  return lastWorking <= firstFailed;
}

/** When each unit was inspected only once, β is above 0 only if the failed units were on average the older ones. */
function failuresAreNoOlder({ suspended, intervals, units, failures }: LogSample): boolean {
  const failedMean = intervals.reduce((sum, { end, count }) => sum + count * end, 0) / failures;
  return failedMean <= sumOfLogs(suspended) / (units - failures) + 1e-12;
}

/** With entry ages, a peak is sought between these shapes. Below them the likelihood may still rise, but says nothing. */
const LEAST_SHAPE = 0.01;
const MOST_SHAPE = 1e4;

/** Entry ages take away the concavity on which Newton's method relies, so this follows the slope of the profile. */
function peakWithEntries(data: LogSample, family: Family): Parameters | undefined {
  const at = (logShape: number): Parameters => {
    const shape = Math.exp(logShape);
    return { level: bestLevel(data, shape, family), shape };
  };
  function fall(logShape: number): number {
    if (logShape < Math.log(LEAST_SHAPE)) return -1;
    if (logShape > Math.log(MOST_SHAPE)) return 1;
    const { level, shape } = at(logShape);
    const { value, byShape } = logLikelihood(data, family, level, shape);
    return value > -Infinity ? -byShape : Math.sign(logShape);
  }
  const { level, shape } = at(findRoot(fall, 0.5, 0.5, 1e-13));
  const { byLevel, byShape, levelLevel, levelShape, shapeShape } = logLikelihood(data, family, level, shape);
  const isLevel = Math.abs(byLevel) + Math.abs(shape * byShape) < 1e-6 * data.units;
  return isLevel && levelLevel * shapeShape > levelShape * levelShape ? { level, shape } : undefined;
}

/** The maximum-likelihood estimate, or undefined where none exists. `guess` is a Weibull shape near the answer. */
export function maximumLikelihood(data: LogSample, family = WEIBULL, guess?: number): Parameters | undefined {
  if (data.failures === 0 || couldFailTogether(data)) return undefined;
  if (isInspectedOnce(data) && failuresAreNoOlder(data)) return undefined;
  if (family === WEIBULL && isRightCensored(data)) return solveShape(data, data.failures, data.failures, guess);
  if (data.entered.logs.length > 0) return peakWithEntries(data, family);
  const strata = [{ data, covariates: [] }];
  const start = safeStart(strata, family === WEIBULL ? Math.log(data.units / data.failures) : 0);
  const peak = maximizeLikelihood(strata, family, start, [LEVEL, SHAPE]);
  return peak && { level: peak.point[LEVEL]!, shape: peak.point[SHAPE]! };
}

/** Condenses a large sample for a fit with a known shape, or else with its own estimate. */
export const condenseForFit = (data: LogSample, knownShape?: number): LogSample =>
  condenseSample(data, (condensed) => knownShape ?? maximumLikelihood(condensed)?.shape);
