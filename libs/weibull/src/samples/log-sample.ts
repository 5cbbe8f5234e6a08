import type { Interval, Sample, Tally } from './sample.ts';

/** Weighted values of x = ln(t/origin). */
export interface Points {
  readonly logs: Float64Array;
  readonly counts: Float64Array;
}

/**
 * A sample on the scale x = ln(t/origin), where `origin` is its longest time. So x ≤ 0, tᵝ cannot overflow, and the
 * size of the time unit drops out. An interval that starts at time 0 starts at −Infinity.
 */
export interface LogSample {
  readonly origin: number;
  readonly failed: Points;
  readonly suspended: Points;
  readonly intervals: readonly Interval[];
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
    units: sample.units,
    failures: sample.failures,
  };
}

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
 * are the derivatives of ln S. Interval records are left out.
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
