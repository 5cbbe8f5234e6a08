import { groupBy } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { withShortPaths } from '../inputs/names.ts';
import { continuationsByName, openContinuations, pairsOf } from './continuations.ts';
import { baseNameOf, motorMarkOf, nameKeyOf, seriesOf } from './name-marks.ts';
import {
  areOtherMotors,
  changesPeriod,
  isInSequence,
  isOnward,
  isSeamless,
  needsRestarts,
  type Continuation,
  type LogSpan,
} from './spans.ts';
import { folderPattern, joiningPattern, partingPattern } from './suggest-pattern.ts';

/** Whether two logs of one name are surely one motor's. A bench may as well call every motor's file `log.csv`. */
export function isOneMotor(pair: Continuation): boolean {
  const { earlier, later } = pair;
  if (!isOnward(pair) || areOtherMotors(pair)) return false;
  const namesMotor = motorMarkOf(baseNameOf(later.path)) !== '';
  const isNextPiece = isSeamless(pair) || changesPeriod(pair);
  if (later.timeKind === 'counter') return isNextPiece || (namesMotor && isInSequence(pair));
  if (earlier.hasFailed) return namesMotor && isNextPiece;
  const dateKeyOf = ({ path }: LogSpan) => seriesOf(path).find(({ kind }) => kind === 'date')?.key;
  const changesDate = dateKeyOf(earlier) !== undefined && dateKeyOf(earlier) === dateKeyOf(later);
  return isNextPiece || (namesMotor && changesDate);
}

/** What a refusal says of logs that seem to go on from each other: the first pair, and patterns to join or part them. */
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

export const shortened = (spans: readonly LogSpan[]): LogSpan[] =>
  withShortPaths(spans, ({ path }) => path).map(({ file, path }) => ({ ...file, path }));

/** Groups the logs by name. `joined` has each group's consecutive logs, and `unsure` those that may be two motors'. */
function namesakesAmong(spans: readonly LogSpan[]) {
  const originals = spans.filter(({ isCopy }) => !isCopy);
  const byName = groupBy(originals, ({ path }) => nameKeyOf(path));
  const joined = [...byName.values()].flatMap(pairsOf);
  return { byName, joined, unsure: joined.filter((pair) => !isOneMotor(pair)) };
}

/** With a folder for each motor, logs of one name are of one week, and it is logs of different names that belong together. */
function refusalOfNamesakes(spans: readonly LogSpan[], unsure: readonly Continuation[]): Error {
  const ofOtherNames = continuationsByName(spans).filter(
    ({ earlier, later }) => nameKeyOf(earlier.path) !== nameKeyOf(later.path),
  );
  if (ofOtherNames.length > 0) return refusal('logs_continue', adviceFor(spans, ofOtherNames));
  return refusal('log_name_shared', { ...adviceFor(spans, unsure), folders: folderPattern(spans) });
}

function joinNamesakes(spans: readonly LogSpan[]) {
  const namesakes = namesakesAmong(spans);
  if (namesakes.unsure.length > 0) throw refusalOfNamesakes(spans, namesakes.unsure);
  return namesakes;
}

/** Whether `namesOfLogs` would refuse these. */
export const haveNameInDoubt = (spans: readonly LogSpan[]): boolean =>
  namesakesAmong(shortened(spans)).unsure.length > 0;

/**
 * The motor of each log, where no column or setting names it: the file's base name. Logs of one name whose ages
 * continue each other are one motor. It refuses other logs that share a name, since a guess could merge two motors.
 */
export function namesOfLogs(logs: readonly LogSpan[]): string[] {
  const spans = shortened(logs);
  const { byName } = joinNamesakes(spans);
  return spans.map(({ path }) => baseNameOf(byName.get(nameKeyOf(path))?.[0]?.path ?? path));
}

/** Refuses logs of different names that seem to be one motor's, which would count as several. It needs them judged. */
export function checkNoneContinued(logs: readonly LogSpan[]): void {
  const spans = shortened(logs);
  const { joined } = joinNamesakes(spans);
  const open = openContinuations(spans, joined);
  if (open.length > 0) throw refusal('logs_continue', adviceFor(spans, [...open, ...joined]));
}
