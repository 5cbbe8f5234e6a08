import { plotOptionsOf, plottingPositions, type Fit } from '@motorlife/weibull';
import { unitsIn } from '../records/survivors.ts';

/** With a smaller share of distinct times among the failures, the ties decide the correlation. */
const LEAST_DISTINCT = 0.8;

/** The number of distinct times on the probability plot. Over 1,000 intervals are slow to count, and give Infinity. */
export function plottedTimes(fit: Fit): number {
  const { sample } = fit;
  if (sample.intervals.length === 0) return sample.failed.times.length;
  return sample.intervals.length > 1000 ? Infinity : plottingPositions(sample, plotOptionsOf(fit)).length;
}

/** Whether simulated correlations compare with this one. Two points always lie on a line, and simulated times never tie. */
export function canSimulateCorrelation(fit: Fit): boolean {
  const { failed } = fit.sample;
  return plottedTimes(fit) > 2 && failed.times.length >= LEAST_DISTINCT * unitsIn(failed);
}
