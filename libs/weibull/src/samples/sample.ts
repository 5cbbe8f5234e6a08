/** `count` units that failed at `time`, were still working at `time`, or failed in (`start`, `time`]. */
export interface Observation {
  readonly time: number;
  readonly status: 'failed' | 'suspended' | 'interval';
  readonly start?: number | null;
  /** The age from which they were watched. Had they failed before it, they would not be in the sample. */
  readonly entry?: number | null | undefined;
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
  /** The entry ages of those units that were not watched from new. */
  readonly entered: Tally;
  readonly units: number;
  /** The units in `failed` and `intervals` together. */
  readonly failures: number;
  readonly longest: number;
}

/** Collects the times of one status. Most rows count one unit, so only the units beyond that are kept in a map. */
class TallyBuilder {
  private readonly times: Float64Array;
  private readonly extraUnits = new Map<number, number>();
  private rows = 0;

  constructor(capacity: number) {
    this.times = new Float64Array(capacity);
  }

  add(time: number, count: number): void {
    this.times[this.rows] = time;
    this.rows++;
    if (count !== 1) this.extraUnits.set(time, (this.extraUnits.get(time) ?? 0) + count - 1);
  }

  finish(): Tally {
    const times = this.times.subarray(0, this.rows).sort();
    const counts = new Float64Array(times.length);
    let last = -1;
    for (let i = 0; i < times.length; i++) {
      const time = times[i]!;
      if (last < 0 || time !== times[last]) {
        last++;
        times[last] = time;
        if (this.extraUnits.size > 0) counts[last] = this.extraUnits.get(time) ?? 0;
      }
      counts[last]!++;
    }
    return { times: times.subarray(0, last + 1), counts: counts.subarray(0, last + 1) };
  }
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

/** An interval of no width is a failure at that time. Throws a `RangeError` for a time that is not above 0. */
export function toSample(observations: readonly Observation[]): Sample {
  const failed = new TallyBuilder(observations.length);
  const suspended = new TallyBuilder(observations.length);
  const entered = new TallyBuilder(observations.length);
  const intervals: Interval[] = [];
  let units = 0;
  let failures = 0;
  let longest = 0;
  for (let i = 0; i < observations.length; i++) {
    const { time, status, start, entry, count } = observations[i]!;
    if (count === 0) continue;
    if (!(time > 0 && time < Infinity && count > 0)) throw new RangeError(`${count} units at time ${time}`);
    if (entry) {
      if (!(entry > 0 && entry <= time)) throw new RangeError(`An entry at ${entry} for a record at ${time}`);
      entered.add(entry, count);
    }
    units += count;
    if (time > longest) longest = time;
    if (status !== 'suspended') failures += count;
    if (status === 'interval' && start !== time && entry !== time) {
      const from = entry ? Math.max(entry, start ?? 0) : (start ?? 0);
      if (!(from >= 0 && from < time)) throw new RangeError(`An interval from ${from} to ${time}`);
      intervals.push({ start: from, end: time, count });
    } else if (status === 'suspended') suspended.add(time, count);
    else failed.add(time, count);
  }
  return {
    failed: failed.finish(),
    suspended: suspended.finish(),
    intervals: mergeIntervals(intervals),
    entered: entered.finish(),
    // A unit that was split into fractional counts adds up to 1 only to within rounding.
    units: nearestWhole(units),
    failures: nearestWhole(failures),
    longest,
  };
}
