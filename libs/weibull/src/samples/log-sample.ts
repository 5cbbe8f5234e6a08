import type { Interval, Sample, Tally } from './sample.ts';

/** Weighted values of x = ln(t/origin). */
export interface Points {
  readonly logs: Float64Array;
  readonly counts: Float64Array;
}

export const NO_POINTS: Points = { logs: new Float64Array(0), counts: new Float64Array(0) };

/**
 * A sample on the scale x = ln(t/origin), where `origin` is its longest time. So x ≤ 0, tᵝ cannot overflow, and the
 * size of the time unit drops out. An interval that starts at time 0 starts at −Infinity.
 */
export interface LogSample {
  readonly origin: number;
  readonly failed: Points;
  readonly suspended: Points;
  readonly intervals: readonly Interval[];
  readonly entered: Points;
  readonly units: number;
  readonly failures: number;
}

/** ln(time/origin), also where the quotient would overflow or underflow. */
export function logRatio(time: number, origin: number): number {
  const ratio = time / origin;
  return ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(time) - Math.log(origin);
}

export function toPoints({ times, counts }: Tally, origin: number): Points {
  const logs = new Float64Array(times.length);
  for (let i = 0; i < times.length; i++) logs[i] = logRatio(times[i]!, origin);
  return { logs, counts };
}

export function toLogSample(sample: Sample, origin = sample.longest): LogSample {
  return {
    origin,
    failed: toPoints(sample.failed, origin),
    suspended: toPoints(sample.suspended, origin),
    intervals: sample.intervals.map(({ start, end, count }) => ({
      start: logRatio(start, origin),
      end: logRatio(end, origin),
      count,
    })),
    entered: toPoints(sample.entered, origin),
    units: sample.units,
    failures: sample.failures,
  };
}

/** Whether each unit was watched from new, and has an exact time. The exact Weibull methods need that. */
export const isRightCensored = ({ intervals, entered }: LogSample): boolean =>
  intervals.length === 0 && entered.logs.length === 0;

/** Whether all that is known of each unit is its state at one time. */
export const isInspectedOnce = ({ failed, intervals }: LogSample): boolean =>
  failed.logs.length === 0 && intervals.every(({ start }) => start === -Infinity);

/** Σ count·x. */
export function sumOfLogs({ logs, counts }: Points): number {
  let sum = 0;
  for (let i = 0; i < logs.length; i++) sum += counts[i]! * logs[i]!;
  return sum;
}

/**
 * S(β) = Σ count·exp(β·x) over the exact failures and the suspensions, and the cumulants of x under those weights, which
 * are the derivatives of ln S. Interval records and entry ages are left out.
 */
export function powerSum(data: LogSample, shape: number) {
  let sum = 0;
  let first = 0;
  let second = 0;
  let third = 0;
  for (let pass = 0; pass < 2; pass++) {
    const { logs, counts } = pass === 0 ? data.failed : data.suspended;
    for (let i = 0; i < logs.length; i++) {
      const x = logs[i]!;
      const weight = counts[i]! * Math.exp(shape * x);
      sum += weight;
      first += weight * x;
      second += weight * x * x;
      third += weight * x * x * x;
    }
  }
  const mean = first / sum;
  const variance = Math.max(0, second / sum - mean * mean);
  return { sum, mean, variance, skew: third / sum - mean * (3 * variance + mean * mean) };
}

/** Σ count·exp(β·x) over the ages through which units were watched working, which is S(β) for a right-censored sample. */
export function watchedSum(data: LogSample, shape: number): number {
  let { sum } = powerSum(data, shape);
  for (const { start, count } of data.intervals) sum += count * Math.exp(shape * start);
  const { logs, counts } = data.entered;
  let unwatched = 0;
  for (let i = 0; i < logs.length; i++) unwatched += counts[i]! * Math.exp(shape * logs[i]!);
  return sum - unwatched > 1e-13 * unwatched ? sum - unwatched : 0;
}
