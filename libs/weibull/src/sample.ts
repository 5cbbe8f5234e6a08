/** `count` units that failed at `time`, were still working at `time`, or failed in (`start`, `time`]. */
export interface Observation {
  readonly time: number;
  readonly status: 'failed' | 'suspended' | 'interval';
  readonly start?: number | null;
  readonly count: number;
}

/** Distinct times in rising order, with the number of units at each. */
export interface Tally {
  readonly times: Float64Array;
  readonly counts: Float64Array;
}

export interface Interval {
  readonly start: number;
  readonly end: number;
  readonly count: number;
}

/** Observations sorted and merged, so that no result depends on the order or the grouping of the rows. */
export interface Sample {
  readonly failed: Tally;
  readonly suspended: Tally;
  /** In order of end, then of start. */
  readonly intervals: readonly Interval[];
  readonly units: number;
  /** Those of `failed` and of `intervals`. */
  readonly failures: number;
  readonly longest: number;
}

/** Sorts `times`, which holds each row once; `extra` has what the rows of a time count beyond one unit each. */
function tally(times: Float64Array, extra: ReadonlyMap<number, number>): Tally {
  times.sort();
  const counts = new Float64Array(times.length);
  let size = 0;
  for (let i = 0; i < times.length; i++) {
    const time = times[i]!;
    if (size === 0 || time !== times[size - 1]) {
      counts[size] = extra.size === 0 ? 0 : (extra.get(time) ?? 0);
      times[size++] = time;
    }
    counts[size - 1]!++;
  }
  return { times: times.subarray(0, size), counts: counts.subarray(0, size) };
}

function mergeIntervals(intervals: Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (const interval of intervals.sort((a, b) => a.end - b.end || a.start - b.start)) {
    const last = merged.at(-1);
    if (last?.end !== interval.end || last.start !== interval.start) merged.push(interval);
    else merged[merged.length - 1] = { ...last, count: last.count + interval.count };
  }
  return merged;
}

const nearestWhole = (sum: number): number => (Math.abs(sum - Math.round(sum)) < 1e-9 * sum ? Math.round(sum) : sum);

/** An interval of no width is a failure at that time. A time that is not above 0 is the caller's fault, and throws. */
export function toSample(observations: readonly Observation[]): Sample {
  // Failures fill the array from the front and suspensions from the back.
  const times = new Float64Array(observations.length);
  const [extraFailed, extraSuspended] = [new Map<number, number>(), new Map<number, number>()];
  const intervals: Interval[] = [];
  let [front, back, units, failures, longest] = [0, times.length, 0, 0, 0];
  for (let i = 0; i < observations.length; i++) {
    const { time, status, start, count } = observations[i]!;
    if (count === 0) continue;
    if (!(time > 0 && time < Infinity && count > 0)) throw new RangeError(`${count} units at time ${time}`);
    units += count;
    if (time > longest) longest = time;
    if (status !== 'suspended') failures += count;
    if (status === 'interval' && start !== time) {
      const from = start ?? 0;
      if (!(from >= 0 && from < time)) throw new RangeError(`An interval from ${from} to ${time}`);
      intervals.push({ start: from, end: time, count });
      continue;
    }
    times[status === 'suspended' ? --back : front++] = time;
    if (count === 1) continue;
    const extra = status === 'suspended' ? extraSuspended : extraFailed;
    extra.set(time, (extra.get(time) ?? 0) + count - 1);
  }
  return {
    failed: tally(times.subarray(0, front), extraFailed),
    suspended: tally(times.subarray(back), extraSuspended),
    intervals: mergeIntervals(intervals),
    // The shares into which a unit is spread add up to 1 only to within rounding.
    units: nearestWhole(units),
    failures: nearestWhole(failures),
    longest,
  };
}
