import type { CompoundDistribution } from '@motorlife/domain';
import { hazardOfPercent } from '../distributions/quantities.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import { fromLog } from '../inference/confidence.ts';
import { aiccOf, type Rival } from '../inference/rivals.ts';
import { logLikelihood } from '../likelihood/log-likelihood.ts';
import { toLogSample } from '../samples/log-sample.ts';
import type { Sample } from '../samples/sample.ts';
import { condensedData } from './data/condensed.ts';
import type { Data } from './data/terms.ts';
import { defective, plainPeak } from './distributions/defective.ts';
import { ESTIMATORS, failureTimesOf } from './fit.ts';

export interface CompoundRival extends Omit<Rival, 'distribution'> {
  readonly distribution: CompoundDistribution;
  /** H(t) at the estimates. */
  cumulativeHazard(time: number): number;
}

/**
 * The fewest failures with which each is ranked. A location or a second population shows only as a bend in the
 * probability plot, which chance alone gives to fewer than about 20 failures (Abernethy, The New Weibull Handbook).
 * A defective fraction shows in the survivors too, so a few failures can prove it.
 */
const LEAST_FAILURES: Record<CompoundDistribution, number> = { weibull3: 20, defective: 5, mixture: 20 };

const BINS = 32;

/**
 * Whether a unit was seen working after half of the failures. Sound units can show in no other way: otherwise the
 * fraction is 1 or next to it, and the fit is the plain one with a parameter to spare.
 */
function hasLateSurvivor({ failed, intervals, suspended, failures }: Sample): boolean {
  const last = suspended.times.at(-1) ?? 0;
  let before = 0;
  for (let i = 0; i < failed.times.length && failed.times[i]! <= last; i++) before += failed.counts[i]!;
  for (const { start, count } of intervals) if (start < last) before += count;
  return before >= failures / 2;
}

/**
 * What the records' own log-likelihood has over the sum of the terms, at the plain fit. Condensing errs alike for a rival
 * that is close to that fit, so no lead is made of its error. It takes one pass over the records for all three.
 */
function offsetOf(sample: Sample, data: Data): number {
  if (!data.isCondensed) return data.offset;
  const { point, value } = plainPeak(defective(data));
  return logLikelihood(toLogSample(sample), WEIBULL, point[0]!, point[1]!).value - value;
}

/** Each compound distribution that the data can carry, with estimates alone. */
export function compoundRivals(sample: Sample): CompoundRival[] {
  const carried = (['weibull3', 'defective', 'mixture'] as const).filter(
    (distribution) =>
      sample.failures >= LEAST_FAILURES[distribution] &&
      failureTimesOf(sample) >= ESTIMATORS[distribution].leastTimes &&
      (distribution !== 'defective' || hasLateSurvivor(sample)),
  );
  if (carried.length === 0) return [];
  const data = condensedData(sample, BINS);
  const offset = offsetOf(sample, data);
  return carried.flatMap((distribution) => {
    const { estimate, parameters } = ESTIMATORS[distribution];
    const estimated = estimate(data, 'quick');
    if (estimated === undefined) return [];
    const { compound, peak } = estimated;
    return {
      distribution,
      logLikelihood: peak.value + offset,
      aicc: aiccOf(peak.value + offset, parameters, sample.units),
      bLife: (percent) => fromLog(Math.log(data.origin) + compound.logLife(peak.point, hazardOfPercent(percent))),
      cumulativeHazard: (time) => compound.hazardWithin(peak.point, 0, time / data.origin),
    };
  });
}
