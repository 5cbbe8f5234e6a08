import { refusal } from '@motorlife/messages';
import { condenseSample } from '../condense.ts';
import { WEIBULL } from '../family.ts';
import type { Parameters } from '../likelihood.ts';
import { toLogSample } from '../log-sample.ts';
import type { LogSample } from '../log-sample.ts';
import { bestLevel, maximumLikelihood } from '../mle.ts';
import { LEVEL, maximize, SHAPE } from '../newton.ts';
import { toSample } from '../sample.ts';
import type { Interval, Observation } from '../sample.ts';
import { FirstFailure } from './first-failure.ts';

const MOST_ROUNDS = 2000;
const SETTLED = 1e-7;

const isInterval = ({ status, start, time }: Observation): boolean => status === 'interval' && start !== time;
const suspendedAt = (time: number, count: number): Observation => ({ time, status: 'suspended', count });

/** All that is certain of other modes' failures: each unit worked until then, or until the inspection before. */
export const lastSeenWorking = (failures: readonly Observation[]): Observation[] =>
  failures
    .map((one) => suspendedAt(isInterval(one) ? (one.start ?? 0) : one.time, one.count))
    .filter(({ time }) => time > 0);

interface Mode {
  /** Its likelihood's terms from all records but the intervals. */
  readonly exact: LogSample;
  readonly intervals: readonly Interval[];
  /** A shape that is known, or that the records do not tell, is held. */
  readonly isShapeHeld: boolean;
  readonly guess: Parameters;
}

interface Shapes {
  readonly known: number | undefined;
  /** For a mode whose records tell no shape. */
  readonly fallback: number;
}

function modeOf(own: readonly Observation[], rest: readonly Observation[], origin: number, shapes: Shapes): Mode {
  const logSample = (observations: readonly Observation[]) => toLogSample(toSample(observations), origin);
  const certain = condenseSample(
    logSample([...own, ...lastSeenWorking(rest)]),
    (data) => maximumLikelihood(data)?.shape,
  );
  const peak = shapes.known === undefined ? maximumLikelihood(certain) : undefined;
  const shape = shapes.known ?? peak?.shape ?? shapes.fallback;
  const level = peak?.level ?? bestLevel(certain, shape);
  const exact = logSample([...own, ...lastSeenWorking(rest.filter((one) => !isInterval(one)))]);
  return {
    exact: condenseSample(exact, () => shape),
    intervals: exact.intervals,
    isShapeHeld: peak === undefined,
    guess: { level: level === -Infinity ? 0 : level, shape },
  };
}

/** Every mode's intervals as one mode sees them: the others' as suspensions, and its own cut short by the others. */
function spreadFor(mode: number, modes: readonly Mode[], timings: readonly (readonly FirstFailure[])[]) {
  const intervals = modes[mode]!.intervals.flatMap(({ start, count }, i) =>
    timings[mode]![i]!.deadline(mode).map(({ x, weight }) => ({ start, end: x, count: count * weight })),
  );
  const suspended = modes.flatMap((other, k) =>
    (k === mode ? [] : other.intervals).flatMap(({ count }, i) =>
      timings[k]![i]!.by(k).map(({ x, weight }) => ({ x, count: count * weight })),
    ),
  );
  return { intervals, suspended };
}

function refit({ exact, isShapeHeld }: Mode, spread: ReturnType<typeof spreadFor>, from: Parameters): Parameters {
  if (exact.failures === 0) return from;
  const logs = Float64Array.from([...exact.suspended.logs, ...spread.suspended.map(({ x }) => x)]);
  const counts = Float64Array.from([...exact.suspended.counts, ...spread.suspended.map(({ count }) => count)]);
  const data = { ...exact, suspended: { logs, counts }, intervals: spread.intervals };
  const free = isShapeHeld ? [LEVEL] : [LEVEL, SHAPE];
  const peak = maximize([{ data, stress: 0 }], WEIBULL, [from.level, from.shape, 0], free);
  return peak ? { level: peak.point[LEVEL]!, shape: peak.point[SHAPE]! } : from;
}

/**
 * The records as one failure mode sees them when failures are found at inspections, in shares of units. A plain fit to
 * them gives that mode's part of the joint maximum-likelihood estimate of all modes, in which a failure by mode j in
 * (a, b] has the chance ∫ hⱼ(t)·R(t) dt. It is found by expectation and maximisation (EM).
 * `others` has the failures of each other mode; `shape` is a known β of this one.
 */
export function spreadOtherModes(
  own: readonly Observation[],
  others: readonly (readonly Observation[])[],
  suspensions: readonly Observation[],
  shape?: number,
): Observation[] {
  const groups = [own, ...others];
  const origin = [...groups.flat(), ...suspensions].reduce((most, { time }) => Math.max(most, time), 0);
  const restOf = (mode: number) => [...groups.filter((_, k) => k !== mode).flat(), ...suspensions];
  const modes = groups.map((group, k) =>
    modeOf(group, restOf(k), origin, { known: k === 0 ? shape : undefined, fallback: shape ?? 1 }),
  );
  const timingsAt = (fitted: readonly Parameters[]) =>
    modes.map(({ intervals }) => intervals.map((interval) => new FirstFailure(fitted, interval)));
  let fitted = modes.map(({ guess }) => guess);
  for (let round = 0, isSettled = false; !isSettled; round++) {
    if (round === MOST_ROUNDS) throw refusal('modes_not_separable', {});
    const [before, timings] = [fitted, timingsAt(fitted)];
    fitted = modes.map((mode, k) => refit(mode, spreadFor(k, modes, timings), before[k]!));
    isSettled = fitted.every(({ level, shape }, k) => {
      const from = before[k]!;
      return level === from.level || Math.abs(level - from.level) + Math.abs(Math.log(shape / from.shape)) < SETTLED;
    });
  }
  const { intervals, suspended } = spreadFor(0, modes, timingsAt(fitted));
  const timeAt = (x: number): number => origin * Math.exp(x);
  return [
    ...own.filter((one) => !isInterval(one)),
    ...intervals.map(({ start, end, count }): Observation => ({
      status: 'interval',
      start: timeAt(start),
      time: timeAt(end),
      count,
    })),
    ...lastSeenWorking(restOf(0).filter((one) => !isInterval(one))),
    ...suspended.map(({ x, count }) => suspendedAt(timeAt(x), count)),
  ];
}
