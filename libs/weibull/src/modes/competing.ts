import { refusal } from '@motorlife/messages';
import { WEIBULL } from '../distributions/weibull.ts';
import type { Parameters } from '../distributions/quantities.ts';
import { LEVEL, SHAPE } from '../likelihood/layout.ts';
import { maximizeLikelihood } from '../likelihood/strata.ts';
import { bestLevel, condenseForFit, maximumLikelihood } from '../likelihood/plain-peak.ts';
import { toLogSample, type LogSample } from '../samples/log-sample.ts';
import { toSample, type Observation } from '../samples/sample.ts';
import { FirstFailure } from './first-failure.ts';

const MOST_ROUNDS = 2000;
const TOLERANCE = 1e-7;

const isInterval = ({ status, start, time }: Observation): boolean => status === 'interval' && start !== time;
const withoutIntervals = (records: readonly Observation[]) => records.filter((record) => !isInterval(record));
const suspendedAt = (time: number, count: number): Observation => ({ time, status: 'suspended', count });

/** Turns other modes' failures into suspensions at the last time at which each unit is known to have worked. */
export const lastSeenWorking = (failures: readonly Observation[]): Observation[] =>
  failures
    .map((failure) => {
      const { start, time, count, entry } = failure;
      return { ...suspendedAt(isInterval(failure) ? (start ?? 0) : time, count), ...(entry ? { entry } : {}) };
    })
    .filter(({ time, entry }) => time > (entry ?? 0));

interface Mode {
  /** All its own failures, and as suspensions the other records that have an exact time. */
  readonly data: LogSample;
  /** The shape is not fitted when it is known, or when the records give no estimate of it. */
  readonly isShapeFixed: boolean;
  readonly guess: Parameters;
}

/** For each mode, the timing of the failure in each of its intervals. */
type Timings = readonly (readonly FirstFailure[])[];

/** Every mode's intervals as one mode sees them: the others' as suspensions, and its own cut short by the others. */
function spreadFor(mode: number, modes: readonly Mode[], timings: Timings) {
  const intervals = modes[mode]!.data.intervals.flatMap(({ start, count }, i) =>
    timings[mode]![i]!.deadline(mode).map(({ x, weight }) => ({ start, end: x, count: count * weight })),
  );
  const suspended = modes.flatMap(({ data }, other) =>
    (other === mode ? [] : data.intervals).flatMap(({ count }, i) =>
      timings[other]![i]!.ageAtFailure(other).map(({ x, weight }) => ({ x, count: count * weight })),
    ),
  );
  return { intervals, suspended };
}

function refit({ data, isShapeFixed }: Mode, spread: ReturnType<typeof spreadFor>, from: Parameters): Parameters {
  if (data.failures === 0) return from;
  const logs = Float64Array.from([...data.suspended.logs, ...spread.suspended.map(({ x }) => x)]);
  const counts = Float64Array.from([...data.suspended.counts, ...spread.suspended.map(({ count }) => count)]);
  const stratum = { data: { ...data, suspended: { logs, counts }, intervals: spread.intervals }, covariates: [] };
  const peak = maximizeLikelihood(
    [stratum],
    WEIBULL,
    [from.level, from.shape],
    isShapeFixed ? [LEVEL] : [LEVEL, SHAPE],
  );
  return peak ? { level: peak.point[LEVEL]!, shape: peak.point[SHAPE]! } : from;
}

/** The levels are equal at Infinity, for a mode with no failure. */
const hasSettled = (before: Parameters, after: Parameters): boolean =>
  after.level === before.level ||
  Math.abs(after.level - before.level) + Math.abs(Math.log(after.shape / before.shape)) < TOLERANCE;

/** The timings under the joint estimate of all modes, found by expectation and maximisation (EM). */
function jointTimings(modes: readonly Mode[]): Timings {
  const timingsAt = (estimates: readonly Parameters[]): Timings =>
    modes.map(({ data }) => data.intervals.map((interval) => new FirstFailure(estimates, interval)));
  let estimates = modes.map(({ guess }) => guess);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const previous = estimates;
    const timings = timingsAt(previous);
    estimates = modes.map((mode, k) => refit(mode, spreadFor(k, modes, timings), previous[k]!));
    if (estimates.every((estimate, k) => hasSettled(previous[k]!, estimate))) return timingsAt(estimates);
  }
  throw refusal('modes_not_separable', {});
}

/**
 * The records as one failure mode sees them when failures are found at inspections, in shares of units. A plain fit to
 * them gives that mode's part of the joint maximum-likelihood estimate of all modes, in which a failure by mode j in
 * (a, b] has the chance ∫ hⱼ(t)·R(t) dt. `failures` and `knownShape` are those of this mode.
 */
export function spreadOtherModes(
  failures: readonly Observation[],
  otherModes: readonly (readonly Observation[])[],
  suspensions: readonly Observation[],
  knownShape?: number,
): Observation[] {
  const groups = [failures, ...otherModes];
  const origin = [...groups.flat(), ...suspensions].reduce((most, { time }) => Math.max(most, time), 0);
  const recordsOutside = (mode: number) => [...groups.filter((_, k) => k !== mode).flat(), ...suspensions];
  const modes = groups.map((group, k): Mode => {
    const sampleWith = (others: Observation[]) => toLogSample(toSample([...group, ...lastSeenWorking(others)]), origin);
    const others = recordsOutside(k);
    const certain = condenseForFit(sampleWith(others));
    const peak = k === 0 && knownShape !== undefined ? undefined : maximumLikelihood(certain);
    const shape = peak?.shape ?? knownShape ?? 1;
    const level = peak?.level ?? bestLevel(certain, shape);
    return {
      data: condenseForFit(sampleWith(withoutIntervals(others)), shape),
      isShapeFixed: peak === undefined,
      guess: { level: level === -Infinity ? 0 : level, shape },
    };
  });
  const { intervals, suspended } = spreadFor(0, modes, jointTimings(modes));
  const timeAt = (x: number): number => origin * Math.exp(x);
  return [
    ...withoutIntervals(failures),
    ...intervals.map(({ start, end, count }): Observation => ({
      status: 'interval',
      start: timeAt(start),
      time: timeAt(end),
      count,
    })),
    ...lastSeenWorking(withoutIntervals(recordsOutside(0))),
    ...suspended.map(({ x, count }) => suspendedAt(timeAt(x), count)),
  ];
}
