import { refusal } from '@motorlife/messages';
import type { Fit, FitOptions } from '../fit.ts';
import type { Parameters } from '../likelihood.ts';
import type { Sample } from '../sample.ts';

/** The most failures in one simulated test, and the most failures and rows in all of them together. */
const MOST_FAILURES = 5e6;
const MOST_WORK = 2e10;

/** When each unit of a simulated test is taken off, if it has not failed by then. */
export interface Censoring {
  /** Distinct times in rising order. The last is Infinity. */
  readonly times: Float64Array;
  /** The units that keep each of those times. */
  readonly counts: Float64Array;
  /** The Kaplan-Meier chance that a censoring time is no later than each. */
  readonly removed: Float64Array;
  /** The failed units, which draw their time: how many, and the first of `times` that they can draw. */
  readonly drawn: readonly { readonly first: number; readonly count: number }[];
  /** The test ends at this failure; Infinity if it does not end at one. */
  readonly stopAt: number;
}

/** When failures are found. A failure in (times[i − 1], times[i]] keeps its exact time if `watched[i]`. */
export interface Schedule {
  readonly times: Float64Array;
  readonly watched: readonly boolean[];
  /** The records do not show one schedule for all units, so this one is finer than the real ones. */
  readonly assumed: boolean;
}

/** All that a Monte Carlo run needs. It is plain data, and can be sent to another thread. */
export interface SimulationPlan {
  readonly iterations: number;
  readonly seed: number;
  readonly origin: number;
  readonly truth: Parameters;
  readonly units: number;
  readonly censoring: Censoring;
  readonly schedule: Schedule | null;
  readonly options: Pick<FitOptions, 'method' | 'ranks' | 'ties' | 'shape'>;
}

const isInspectedOnce = ({ failed, intervals }: Sample): boolean =>
  failed.times.length === 0 && intervals.every(({ start }) => start === 0);

function fixedCensoring(entries: Iterable<[number, number]>, stopAt: number): Censoring {
  const sorted = [...entries].sort(([a], [b]) => a - b);
  const [times, counts] = [0, 1].map((column) => Float64Array.from(sorted, (entry) => entry[column]!));
  return { times: times!, counts: counts!, removed: new Float64Array(0), drawn: [], stopAt };
}

function censoringOf(sample: Sample): Censoring {
  const { failed, suspended, intervals, units, failures } = sample;
  if (intervals.length === 0 && suspended.times.every((time) => time === failed.times.at(-1))) {
    return fixedCensoring([[Infinity, units]], failures);
  }
  if (isInspectedOnce(sample)) {
    const looks = new Map(Array.from(suspended.times, (time, i) => [time, suspended.counts[i]!]));
    for (const { end, count } of intervals) looks.set(end, (looks.get(end) ?? 0) + count);
    return fixedCensoring(looks.set(Infinity, 0), Infinity);
  }
  const ends = Array.from(failed.times, (end, i) => ({ end, count: failed.counts[i]! }))
    .concat(intervals)
    .sort((a, b) => a.end - b.end);
  const times = Float64Array.from([...suspended.times, Infinity]);
  const counts = Float64Array.from([...suspended.counts, 0]);
  const removed = new Float64Array(times.length);
  const drawn: { first: number; count: number }[] = [];
  for (let i = 0, passed = 0, atRisk = units, chance = 1; i < times.length; i++) {
    let count = 0;
    while (passed < ends.length && ends[passed]!.end <= times[i]!) count += ends[passed++]!.count;
    if (count > 0) drawn.push({ first: i, count });
    atRisk -= count;
    chance = atRisk > 0 ? chance * (1 - counts[i]! / atRisk) : 0;
    removed[i] = 1 - chance;
    atRisk -= counts[i]!;
  }
  return { times, counts, removed, drawn, stopAt: Infinity };
}

function scheduleOf(sample: Sample): Schedule | null {
  const { intervals, failed } = sample;
  if (intervals.length === 0) return null;
  if (isInspectedOnce(sample)) return { times: Float64Array.of(Infinity), watched: [false], assumed: false };
  const times = Float64Array.from(
    new Set(intervals.flatMap(({ start, end }) => (start > 0 ? [start, end] : [end]))),
  ).sort();
  const places = new Map(Array.from(times, (time, i) => [time, i]));
  const covered = new Set(intervals.map(({ end }) => end));
  const watched = [...times, Infinity].map((time) => failed.times.length > 0 && !covered.has(time));
  let next = 0;
  const hasExactInside = failed.times.some((time) => {
    while (next < times.length && times[next]! < time) next++;
    return !watched[next];
  });
  const overlaps = intervals.some(({ start, end }) => places.get(end)! - (places.get(start) ?? -1) > 1);
  return { times, watched, assumed: overlaps || hasExactInside };
}

/**
 * Plans tests like the one observed. Complete stays complete, and stopped at the r-th failure stays so. Otherwise a
 * suspended unit keeps its time, and a failed one draws it from the Kaplan-Meier estimate of the censoring times.
 */
export function planSimulation(
  { sample, weighted, model, options }: Fit,
  iterations: number,
  seed: number,
): SimulationPlan {
  if (weighted) throw refusal('simulation_of_inspected_modes', {});
  if (sample.failures === 0) throw refusal('simulation_needs_failures', {});
  const most = Math.floor(MOST_WORK / (sample.failures + sample.suspended.times.length));
  if (sample.failures > MOST_FAILURES) throw refusal('simulation_too_large', { failures: sample.failures, most: 0 });
  if (iterations > most) throw refusal('simulation_too_large', { failures: sample.failures, most });
  const { method, ranks, ties, shape } = options;
  return {
    iterations,
    seed,
    origin: model.origin,
    truth: model.parameters,
    units: sample.units,
    censoring: censoringOf(sample),
    schedule: scheduleOf(sample),
    options: { method, ranks, ties, shape },
  };
}
