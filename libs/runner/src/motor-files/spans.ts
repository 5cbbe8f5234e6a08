import type { LogFile } from '@motorlife/criteria';
import { nameOtherMotors, periodMarkOf } from './name-marks.ts';

/** When a log that names no motor begins and ends. */
export interface LogSpan {
  /** With `/` between folders. `motor_pattern` would be tried on it. */
  readonly path: string;
  readonly timeKind: LogFile['timeKind'];
  /** Its lowest time, in seconds: a counter's value, or a clock's. */
  readonly first: number;
  readonly last: number;
  readonly samples: number;
  /** Whether a failure was found in it, if it has been judged. What follows a failure is most likely the next motor. */
  readonly hasFailed?: boolean | undefined;
  /** Whether its samples are all in another log. Other logs may still continue it. */
  readonly isCopy?: boolean | undefined;
}

/** A log, and the one that seems to go on from it. */
export interface Continuation {
  readonly earlier: LogSpan;
  readonly later: LogSpan;
}

export const lengthOf = ({ first, last }: LogSpan): number => last - first;
export const stepOf = (span: LogSpan): number => lengthOf(span) / Math.max(1, span.samples - 1);
export const gapOf = ({ earlier, later }: Continuation): number => later.first - earlier.last;

const haveComparableTimes = ({ earlier, later }: Continuation): boolean =>
  earlier.timeKind === later.timeKind && later.timeKind !== 'time_of_day';

/** Whether the later log begins after the earlier one's end, or with the sample that ended it. */
export const isInSequence = (pair: Continuation): boolean =>
  haveComparableTimes(pair) && pair.later.first > pair.earlier.first && gapOf(pair) >= 0;

/** Whether the later log begins and ends later, and perhaps repeats the earlier one's end, as weekly exports do. */
export function isOnward(pair: Continuation): boolean {
  const { earlier, later } = pair;
  const repeatsEnd = later.last > earlier.last && later.first > earlier.first + lengthOf(earlier) / 2;
  return isInSequence(pair) || (haveComparableTimes(pair) && repeatsEnd);
}

/** Whether at most one sample is missing between them. */
export function isSeamless(pair: Continuation): boolean {
  const step = stepOf(pair.earlier) || stepOf(pair.later);
  return isOnward(pair) && Math.abs(gapOf(pair)) <= 2.01 * step;
}

/** Whether their times cannot say which came first: counters that each start anew, or clocks with no date. */
export function isRestart(pair: Continuation): boolean {
  return pair.earlier.timeKind !== 'clock' && pair.later.timeKind !== 'clock' && !isOnward(pair);
}

export const isJoinable = (pair: Continuation): boolean => isOnward(pair) || isRestart(pair);

/** Whether the paths number different motors. */
export const areOtherMotors = ({ earlier, later }: Continuation): boolean => nameOtherMotors(earlier.path, later.path);

/** Whether the paths name different weeks, months or the like. */
export const changesPeriod = ({ earlier, later }: Continuation): boolean =>
  periodMarkOf(earlier.path) !== periodMarkOf(later.path);

/** Whether joining these logs takes `restarts: add`. */
export const needsRestarts = (pairs: readonly Continuation[]): boolean =>
  pairs.some((pair) => isRestart(pair) && pair.later.timeKind === 'counter');
