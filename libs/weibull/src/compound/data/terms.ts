import { logRatio } from '../../samples/log-sample.ts';
import type { Sample, Tally } from '../../samples/sample.ts';

/**
 * One term of a log-likelihood, with its times in multiples of the sample's longest. An entry age is a term `survived`
 * with a negative count. Only an interval has a start above 0.
 */
export interface Term {
  readonly kind: 'failed' | 'survived' | 'interval';
  readonly time: number;
  readonly logTime: number;
  readonly start: number;
  readonly logStart: number;
  readonly count: number;
}

/** A sample as the compound distributions see it. Nothing in `terms` depends on the time unit. */
export interface Data {
  readonly terms: readonly Term[];
  /** The terms of failed units, in order of `logAgeOf`. */
  readonly failed: readonly Term[];
  readonly origin: number;
  readonly units: number;
  readonly failures: number;
  /** What the log-likelihood of the times as they were recorded has over the sum of the terms. */
  readonly offset: number;
  readonly isCondensed: boolean;
}

/** Across an interval narrower than this share of its end, a difference of survivals is mostly rounding. */
const NARROW = 1e-7;

export function termOf(kind: Term['kind'], logTime: number, count: number, logStart = -Infinity): Term {
  return { kind, time: Math.exp(logTime), logTime, start: Math.exp(logStart), logStart, count };
}

/** A failure's age, or the middle of its interval. It serves only to order failures and to choose starts. */
export const logAgeOf = ({ kind, time, logTime, start }: Term): number =>
  kind === 'interval' ? Math.log((start + time) / 2) : logTime;

export function dataOf(sample: Sample, terms: readonly Term[], offset: number, isCondensed: boolean): Data {
  const failed = terms.filter(({ kind }) => kind !== 'survived');
  if (sample.intervals.length > 0) failed.sort((a, b) => a.start + a.time - b.start - b.time);
  return { terms, failed, origin: sample.longest, units: sample.units, failures: sample.failures, offset, isCondensed };
}

/** The terms of the interval records, and the offset of the whole sample. */
export function intervalTerms({ intervals, failed, longest }: Sample): { terms: Term[]; offset: number } {
  let offset = -failed.counts.reduce((sum, count) => sum + count, 0) * Math.log(longest);
  const terms = intervals.map(({ start, end, count }) => {
    if (end - start > NARROW * end) return termOf('interval', logRatio(end, longest), count, logRatio(start, longest));
    offset += count * logRatio(end - start, longest);
    return termOf('failed', logRatio((start + end) / 2, longest), count);
  });
  return { terms, offset };
}

/** One term for each distinct record. */
export function exactData(sample: Sample): Data {
  const { terms, offset } = intervalTerms(sample);
  function add(kind: Term['kind'], { times, counts }: Tally, sign: number): void {
    times.forEach((time, i) => terms.push(termOf(kind, logRatio(time, sample.longest), sign * counts[i]!)));
  }
  add('failed', sample.failed, 1);
  add('survived', sample.suspended, 1);
  add('survived', sample.entered, -1);
  return dataOf(sample, terms, offset, false);
}
