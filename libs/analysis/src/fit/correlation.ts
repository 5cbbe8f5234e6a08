import { plottingPositions } from '@motorlife/weibull';
import type { Fit } from '@motorlife/weibull';

/** Below this share of distinct times among the failures, it is the ties that set the correlation. */
const LEAST_DISTINCT = 0.8;

/** The distinct times on the probability plot. Counting them is slow only when they are many, and then needless. */
export function plottedTimes({ sample, options }: Fit): number {
  if (sample.intervals.length === 0) return sample.failed.times.length;
  return sample.intervals.length > 1000 ? Infinity : plottingPositions(sample, options).length;
}

/** Two times always lie on a line, whatever the distribution; and simulated times, unlike rounded ones, never tie. */
export function canSimulateCorrelation(fit: Fit): boolean {
  const { failed } = fit.sample;
  const exact = failed.counts.reduce((sum, count) => sum + count, 0);
  return plottedTimes(fit) > 2 && failed.times.length >= LEAST_DISTINCT * exact;
}
