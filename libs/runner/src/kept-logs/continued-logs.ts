import { groupBy } from '@motorlife/domain';
import { withoutCommonFolders } from '../inputs/names.ts';
import { openContinuations, pairsOf } from '../motor-files/continuations.ts';
import { adviceFor, isOneMotor, shortened } from '../motor-files/motors-of-files.ts';
import {
  baseNameOf,
  isNamedAsCopy,
  motorMarkOf,
  nameKeyOf,
  nameOtherMotors,
  periodMarkOf,
} from '../motor-files/name-marks.ts';
import { areOtherMotors, isOnward, type Continuation, type LogSpan } from '../motor-files/spans.ts';

// The rules of `motor-files/` for logs that name no motor, in the form that suits logs which arrive a few at a time.

function inOrder(first: LogSpan, second: LogSpan): Continuation {
  const [earlier, later] = shortened([first, second]).sort((a, b) => a.first - b.first);
  return { earlier: earlier!, later: later! };
}

/** Whether two logs of one name are surely one motor's. */
export const isOneMotorsLogs = (first: LogSpan, second: LogSpan): boolean => isOneMotor(inOrder(first, second));

/** Whether two paths with one base name may be two motors': their folders say so, or the name is as bare as `log.csv`. */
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
  return areOtherMotors(pair) || (!isOnward(pair) && mayNameTwoMotors(first.path, second.path));
}

/**
 * The first log that seems to go on from another motor's, with the patterns that would join or part them, or null.
 * @param isInDoubt false for a pair that has been settled
 */
export function continuedLogs(
  logs: readonly LogSpan[],
  motorOf: (log: LogSpan) => string,
  isInDoubt: (earlier: LogSpan, later: LogSpan) => boolean,
) {
  const spans = shortened(logs);
  const logOf = new Map(spans.map((span, index) => [span, logs[index]!]));
  const motorOfSpan = (span: LogSpan) => motorOf(logOf.get(span)!);
  const joined = [...groupBy(spans, motorOfSpan).values()].flatMap(pairsOf);
  const open = openContinuations(spans, joined)
    .filter(({ earlier, later }) => motorOfSpan(earlier) !== motorOfSpan(later))
    .filter(({ earlier, later }) => isInDoubt(logOf.get(earlier)!, logOf.get(later)!));
  return open.length > 0 ? adviceFor(spans, [...open, ...joined]) : null;
}
