import { groupBy } from '../collections/group-by.ts';
import { withoutCommonFolders } from '../inputs/names.ts';
import { findContinuations, pairsOf } from '../motor-files/continuations.ts';
import { adviceFor, isOneMotor, nameKeyOf, withOwnPaths } from '../motor-files/motors-of-files.ts';
import { baseNameOf, isNamedAsCopy, motorMarkOf, nameOtherMotors, periodMarkOf } from '../motor-files/name-marks.ts';
import { isOnward } from '../motor-files/spans.ts';
import type { Continuation, LogSpan } from '../motor-files/spans.ts';

// The command line's rules for logs that name no motor, for a server, which gets a test's logs a few at a time.

function inOrder(first: LogSpan, second: LogSpan): Continuation {
  const [earlier, later] = withOwnPaths([first, second]).sort((a, b) => a.first - b.first);
  return { earlier: earlier!, later: later! };
}

/** Whether two logs of one name are surely one motor's. */
export const isOneMotorsLogs = (first: LogSpan, second: LogSpan): boolean => isOneMotor(inOrder(first, second));

/** Whether two paths with one base name are like two motors': their folders say so, or they are two benches' `log.csv`. */
export function mayNameTwoMotors(...paths: [string, string]): boolean {
  const [first, second] = withoutCommonFolders(paths) as [string, string];
  const namesMotor = motorMarkOf(baseNameOf(first)) !== '';
  return nameOtherMotors(first, second) || (!namesMotor && periodMarkOf(first) === periodMarkOf(second));
}

/**
 * Whether a log whose samples are another's, or its start, is a copy of it, and not the log of a second motor.
 * @param samples `isVaried` if they vary so much that no other motor would give the same
 */
export function isCopyOfLog(paths: [string, string], samples: { isVaried: boolean; areEqual: boolean }): boolean {
  const [first, second] = withoutCommonFolders(paths) as [string, string];
  if (nameOtherMotors(first, second)) return false;
  if (isNamedAsCopy(first, second)) return true;
  const areNamesakes = nameKeyOf(first) === nameKeyOf(second);
  return samples.isVaried ? samples.areEqual || areNamesakes : areNamesakes && !mayNameTwoMotors(first, second);
}

/** Whether two logs of one name are plainly two motors', by their paths and their times. */
export function mayBeTwoMotors(first: LogSpan, second: LogSpan): boolean {
  const pair = inOrder(first, second);
  if (nameOtherMotors(pair.earlier.path, pair.later.path)) return true;
  return !isOnward(pair) && mayNameTwoMotors(first.path, second.path);
}

/**
 * The first log that seems to go on from another motor's, with the patterns that would join or part them, or null.
 * @param isInDoubt false for a pair that has been settled
 */
export function continuedLogs(
  given: readonly LogSpan[],
  motorOf: (span: LogSpan) => string,
  isInDoubt: (earlier: LogSpan, later: LogSpan) => boolean,
) {
  const spans = withOwnPaths(given);
  const asGiven = new Map(spans.map((span, index) => [span, given[index]!]));
  const joined = [...groupBy(spans, (span) => motorOf(asGiven.get(span)!)).values()].flatMap(pairsOf);
  const settled = new Set(joined.map(({ later }) => later));
  const open = findContinuations(spans).filter(({ earlier, later }) => {
    const pair = [asGiven.get(earlier)!, asGiven.get(later)!] as const;
    return !settled.has(later) && motorOf(pair[0]) !== motorOf(pair[1]) && isInDoubt(...pair);
  });
  return open.length > 0 ? adviceFor(spans, [...open, ...joined]) : null;
}
