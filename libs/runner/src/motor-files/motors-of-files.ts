import { refusal } from '@motorlife/messages';
import { groupBy } from '../group-by.ts';
import { findContinuations, pairsOf } from './continuations.ts';
import { baseNameOf, motorMarkOf, nameOtherMotors, periodMarkOf, seriesOf } from './name-marks.ts';
import { isInSequence, isOnward, isRestart, isSeamless } from './spans.ts';
import type { Continuation, LogSpan } from './spans.ts';
import { joiningPattern, partingPattern } from './suggest-pattern.ts';

/** Logs with the same key share a name. */
export const nameKeyOf = (path: string): string => baseNameOf(path).normalize('NFC').toLowerCase();

/** Whether two logs of one name are surely one motor's. A bench may as well call every motor's file `log.csv`. */
function isOneMotor(pair: Continuation): boolean {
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

function adviceFor(spans: readonly LogSpan[], continuations: readonly Continuation[]) {
  const { earlier, later } = continuations[0]!;
  return {
    file: later.path,
    other: earlier.path,
    pattern: joiningPattern(spans, continuations),
    restarts: continuations.some((pair) => isRestart(pair) && pair.later.timeKind === 'counter'),
    apart: partingPattern(spans),
  };
}

/**
 * The motor of each log, where no column or setting names it: the file's base name. Logs of one name whose ages
 * continue each other are one motor. It refuses other logs that share a name, and logs of different names that seem to
 * be one motor's, since either guess could multiply or merge motors.
 */
export function motorsOfFiles(spans: readonly LogSpan[]): string[] {
  const originals = spans.filter(({ isCopy }) => !isCopy);
  const byName = groupBy(originals, ({ path }) => nameKeyOf(path));
  const namesakes = [...byName.values()].flatMap(pairsOf);
  const unsure = namesakes.filter((pair) => !isOneMotor(pair));
  if (unsure.length > 0) throw refusal('log_name_shared', adviceFor(spans, unsure));

  const joined = new Set(namesakes.map(({ later }) => later));
  const continuations = findContinuations(spans).filter(({ later }) => !joined.has(later));
  if (continuations.length > 0) throw refusal('logs_continue', adviceFor(spans, [...continuations, ...namesakes]));
  return spans.map(({ path }) => baseNameOf(byName.get(nameKeyOf(path))?.[0]?.path ?? path));
}
