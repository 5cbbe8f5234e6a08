import { WEIBULL } from '../distributions/family.ts';
import type { Parameters } from '../distributions/weibull.ts';
import { findRoot } from '../numerics/root.ts';
import { condenseSample } from '../samples/condense.ts';
import { isInspectedOnce, powerSum, sumOfLogs, type LogSample } from '../samples/log-sample.ts';
import { logLikelihood } from './log-likelihood.ts';
import { LEVEL, maximizeLikelihood, safeStart, SHAPE } from './strata.ts';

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
export function bestLevel(data: LogSample, shape: number): number {
  if (data.failures === 0) return Infinity;
  let { sum } = powerSum(data, shape);
  if (data.intervals.length === 0) return Math.log(sum / data.failures);
  if (sum === 0 && data.intervals.every(({ start }) => start === -Infinity)) return -Infinity;
  for (const { end, count } of data.intervals) sum += count * Math.exp(shape * end);
  const guess = Math.log(sum / data.failures);
  const negativeScore = (level: number): number => {
    const { value, byLevel } = logLikelihood(data, WEIBULL, level, shape);
    // Where the likelihood underflows it has no slope, but the peak lies towards the guess.
    if (value === -Infinity) return level > guess ? 1 : -1;
    return -byLevel;
  };
  return findRoot(negativeScore, guess, 0.25);
}

/** The greatest log-likelihood at a given shape. Where the scale runs off to 0 or infinity, it is the limit, 0. */
export function profileAt(data: LogSample, shape: number): number {
  const level = bestLevel(data, shape);
  return Number.isFinite(level) ? logLikelihood(data, WEIBULL, level, shape).value : 0;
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

/** The maximum-likelihood estimate, or undefined where none exists. `guess` is a shape near the answer. */
export function maximumLikelihood(data: LogSample, guess?: number): Parameters | undefined {
  if (data.failures === 0 || couldFailTogether(data)) return undefined;
  if (isInspectedOnce(data) && failuresAreNoOlder(data)) return undefined;
  if (data.intervals.length === 0) return solveShape(data, data.failures, data.failures, guess);
  const strata = [{ data, covariates: [] }];
  const start = safeStart(strata, Math.log(data.units / data.failures));
  const peak = maximizeLikelihood(strata, WEIBULL, start, [LEVEL, SHAPE]);
  return peak && { level: peak.point[LEVEL]!, shape: peak.point[SHAPE]! };
}

/** Condenses a large sample for a fit with a known shape, or else with its own estimate. */
export const condenseForFit = (data: LogSample, knownShape?: number): LogSample =>
  condenseSample(data, (condensed) => knownShape ?? maximumLikelihood(condensed)?.shape);
