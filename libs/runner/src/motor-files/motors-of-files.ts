import { refusal } from '@motorlife/messages';
import { groupBy } from '../collections/group-by.ts';
import { withoutCommonFolders } from '../inputs/names.ts';
import { continuationsByName, findContinuations, pairsOf } from './continuations.ts';
import { baseNameOf, motorMarkOf, nameOtherMotors, periodMarkOf, seriesOf } from './name-marks.ts';
import { isInSequence, isOnward, isSeamless, needsRestarts } from './spans.ts';
import type { Continuation, LogSpan } from './spans.ts';
import { folderPattern, joiningPattern, partingPattern } from './suggest-pattern.ts';

/** Logs with the same key share a name. */
export const nameKeyOf = (path: string): string => baseNameOf(path).normalize('NFC').toLowerCase();

/** Whether two logs of one name are surely one motor's. A bench may as well call every motor's file `log.csv`. */
export function isOneMotor(pair: Continuation): boolean {
  const { earlier, later } = pair;
  if (!isOnward(pair) || nameOtherMotors(earlier.path, later.path)) return false;
  const namesMotor = motorMarkOf(baseNameOf(later.path)) !== '';
  const changesPeriod = periodMarkOf(earlier.path) !== periodMarkOf(later.path);
  if (later.timeKind === 'counter') return isSeamless(pair) || changesPeriod || (namesMotor && isInSequence(pair));
  if (earlier.hasFailed) return namesMotor && (changesPeriod || isSeamless(pair));
  const dateKeyOf = ({ path }: LogSpan) => seriesOf(path).find(({ kind }) => kind === 'date')?.key;
  const changesDate = dateKeyOf(earlier) !== undefined && dateKeyOf(earlier) === dateKeyOf(later);
  return isSeamless(pair) || changesPeriod || (namesMotor && changesDate);
}

export function adviceFor(spans: readonly LogSpan[], continuations: readonly Continuation[]) {
  const { earlier, later } = continuations[0]!;
  return {
    file: later.path,
    other: earlier.path,
    pattern: joiningPattern(spans, continuations),
    restarts: needsRestarts(continuations),
    apart: partingPattern(spans),
  };
}

/** The name of the folder that holds them all says nothing of any one log. */
export function withOwnPaths(spans: readonly LogSpan[]): LogSpan[] {
  const paths = withoutCommonFolders(spans.map(({ path }) => path));
  return spans.map((span, index) => ({ ...span, path: paths[index]! }));
}

function namesakesAmong(spans: readonly LogSpan[]) {
  const originals = spans.filter(({ isCopy }) => !isCopy);
  const byName = groupBy(originals, ({ path }) => nameKeyOf(path));
  const joined = [...byName.values()].flatMap(pairsOf);
  return { byName, joined, unsure: joined.filter((pair) => !isOneMotor(pair)) };
}

/** In a folder for each motor, the logs of one name are those of one week, and it is the others that belong together. */
function refusalOfNamesakes(spans: readonly LogSpan[], unsure: readonly Continuation[]): Error {
  const ofOtherNames = continuationsByName(spans).filter(
    ({ earlier, later }) => nameKeyOf(earlier.path) !== nameKeyOf(later.path),
  );
  if (ofOtherNames.length > 0) return refusal('logs_continue', adviceFor(spans, ofOtherNames));
  return refusal('log_name_shared', { ...adviceFor(spans, unsure), folders: folderPattern(spans) });
}

function joinNamesakes(spans: readonly LogSpan[]): { names: string[]; joined: Continuation[] } {
  const { byName, joined, unsure } = namesakesAmong(spans);
  if (unsure.length > 0) throw refusalOfNamesakes(spans, unsure);
  return { names: spans.map(({ path }) => baseNameOf(byName.get(nameKeyOf(path))?.[0]?.path ?? path)), joined };
}

/** Whether `namesOfLogs` would refuse these. */
export const haveNameInDoubt = (spans: readonly LogSpan[]): boolean =>
  namesakesAmong(withOwnPaths(spans)).unsure.length > 0;

/** The part of `motorsOfFiles` that has to be settled before the logs can be judged: that of logs with one name. */
export const namesOfLogs = (spans: readonly LogSpan[]): string[] => joinNamesakes(withOwnPaths(spans)).names;

/**
 * The motor of each log, where no column or setting names it: the file's base name. Logs of one name whose ages
 * continue each other are one motor. It refuses other logs that share a name, and logs of different names that seem to
 * be one motor's, since either guess could multiply or merge motors.
 */
export function motorsOfFiles(given: readonly LogSpan[]): string[] {
  const spans = withOwnPaths(given);
  const { names, joined } = joinNamesakes(spans);
  const settled = new Set(joined.map(({ later }) => later));
  const open = findContinuations(spans).filter(({ later }) => !settled.has(later));
  if (open.length > 0) throw refusal('logs_continue', adviceFor(spans, [...open, ...joined]));
  return names;
}
