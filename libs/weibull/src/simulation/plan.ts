import { refusal } from '@motorlife/messages';
import type { Parameters } from '../distributions/quantities.ts';
import type { Fit } from '../inference/fit.ts';
import type { FitOptions } from '../inference/options.ts';
import type { Sample } from '../samples/sample.ts';

/** In one simulated test. */
const MOST_FAILURES = 5e6;
/** The most failures and suspended rows in all the tests together. */
const MOST_WORK = 2e10;

/** When each unit of a simulated test is taken off, if it has not failed by then. */
interface Censoring {
  /** Distinct times in rising order. The last is Infinity. */
  readonly times: Float64Array;
  /** The suspended units, which keep their own time in every test. */
  readonly counts: Float64Array;
  /** The Kaplan-Meier chance that a censoring time is no later than each. */
  readonly removed: Float64Array;
  /** Units that really failed get a random censoring time: `count` of them draw from `times[first]` onwards. */
  readonly drawn: readonly { readonly first: number; readonly count: number }[];
  /** The test ends at this failure; Infinity if it does not end at one. */
  readonly stopAt: number;
}

/** When failures are found. A failure in (times[i − 1], times[i]] keeps its exact time if `watched[i]`. */
export interface Schedule {
  readonly times: Float64Array;
  readonly watched: readonly boolean[];
  /** Whether the records show no single schedule for all units, so that this one is finer than the real ones. */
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
  readonly options: FitOptions;
}

const isInspectedOnce = ({ failed, intervals }: Sample): boolean =>
  failed.times.length === 0 && intervals.every(({ start }) => start === 0);

function fixedCensoring(unitsByTime: ReadonlyMap<number, number>, stopAt: number): Censoring {
  const times = Float64Array.from(unitsByTime.keys()).sort();
  const counts = times.map((time) => unitsByTime.get(time)!);
  return { times, counts, removed: new Float64Array(0), drawn: [], stopAt };
}

function censoringOf(sample: Sample): Censoring {
  const { failed, suspended, intervals, units, failures } = sample;
  if (intervals.length === 0 && suspended.times.every((time) => time === failed.times.at(-1))) {
    return fixedCensoring(new Map([[Infinity, units]]), failures);
  }
  if (isInspectedOnce(sample)) {
    const inspected = new Map(Array.from(suspended.times, (time, i) => [time, suspended.counts[i]!]));
    for (const { end, count } of intervals) inspected.set(end, (inspected.get(end) ?? 0) + count);
    inspected.set(Infinity, 0);
    return fixedCensoring(inspected, Infinity);
  }
  const ends = Array.from(failed.times, (end, i) => ({ end, count: failed.counts[i]! }))
    .concat(intervals)
    .sort((a, b) => a.end - b.end);
  const times = Float64Array.from([...suspended.times, Infinity]);
  const counts = Float64Array.from([...suspended.counts, 0]);
  const removed = new Float64Array(times.length);
  const drawn: { first: number; count: number }[] = [];
  let next = 0;
  let atRisk = units;
  let chance = 1;
  for (let i = 0; i < times.length; i++) {
    let count = 0;
    for (; next < ends.length && ends[next]!.end <= times[i]!; next++) count += ends[next]!.count;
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
  const inspections = new Set(intervals.flatMap(({ start, end }) => (start > 0 ? [start, end] : [end])));
  const times = Float64Array.from(inspections).sort();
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
export function planSimulation(fit: Fit, iterations: number, seed: number): SimulationPlan {
  const { sample, weighted, model, options } = fit;
  if (weighted) throw refusal('simulation_of_inspected_modes', {});
  if (sample.entered.times.length > 0) throw refusal('entries_rule_out', { second: '--monte-carlo' });
  if (sample.failures === 0) throw refusal('simulation_needs_failures', {});
  const most = Math.floor(MOST_WORK / (sample.failures + sample.suspended.times.length));
  if (sample.failures > MOST_FAILURES) throw refusal('simulation_too_large', { failures: sample.failures, most: 0 });
  if (iterations > most) throw refusal('simulation_too_large', { failures: sample.failures, most });
  return {
    iterations,
    seed,
    origin: model.origin,
    truth: model.parameters,
    units: sample.units,
    censoring: censoringOf(sample),
    schedule: scheduleOf(sample),
    options,
  };
}
