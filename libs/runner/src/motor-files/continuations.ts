import { naturalOrder } from '../inputs/names.ts';
import { motorMarkOf, nameOtherMotors, periodMarkOf, seriesOf } from './name-marks.ts';
import type { Series } from './name-marks.ts';
import { gapOf, isOnward, isRestart, isSeamless, lengthOf, stepOf } from './spans.ts';
import type { Continuation, LogSpan } from './spans.ts';

/** Nobody takes a motor off a bench and mounts the next in fewer seconds than this. */
const QUICKEST_CHANGE = 600;
/** A counter may run on while its logger is stopped to start the next file: by this share of the file, at most. */
const UNLOGGED_SHARE = 0.02;
/** Of the logs that end about when another begins, this many on either side are looked at. */
const NEAREST = 8;

/** Consecutive logs, by their times where those go on, else by their names. */
export function pairsOf(spans: readonly LogSpan[]): Continuation[] {
  const consecutive = (ordered: readonly LogSpan[]) =>
    ordered.slice(1).map((later, index) => ({ earlier: ordered[index]!, later }));
  const byTime = consecutive(spans.toSorted((a, b) => a.first - b.first || a.last - b.last));
  if (byTime.some(isOnward)) return byTime;
  return consecutive(spans.toSorted((a, b) => naturalOrder(a.path, b.path)));
}

function seriesAmong(spans: readonly LogSpan[]): (Series & { readonly members: LogSpan[] })[] {
  const all = new Map<string, Series & { members: LogSpan[] }>();
  for (const span of spans) {
    for (const series of seriesOf(span.path)) {
      const id = `${series.kind} ${series.key}`;
      const found = all.get(id) ?? { ...series, members: [] };
      found.members.push(span);
      all.set(id, found);
    }
  }
  return [...all.values()].filter(({ members }) => members.length > 1);
}

/** @param hasPeers whether other files form a series of this kind too, as several motors' weekly files do */
function continuationsIn({ kind, members }: Series & { members: LogSpan[] }, hasPeers: boolean): Continuation[] {
  const pairs = pairsOf(members);
  const namesMotor = motorMarkOf(members[0]!.path) !== '';
  const changesPeriod = ({ earlier, later }: Continuation) => periodMarkOf(earlier.path) !== periodMarkOf(later.path);
  const isOfPeriods = kind === 'period' || (kind === 'vague_period' && (namesMotor || hasPeers));
  if (isOfPeriods) return pairs.filter((pair) => changesPeriod(pair) && (isOnward(pair) || isRestart(pair)));

  // A series that goes on after a failure is one of motors, which took turns on a bench.
  const takesTurns = pairs.some(({ earlier }) => earlier.hasFailed);
  return pairs.filter((pair) => {
    if (pair.later.timeKind === 'counter' && isOnward(pair)) return true;
    if (namesMotor && kind === 'date' && isOnward(pair)) return true;
    if (takesTurns) return false;
    if (namesMotor) return isOnward(pair) || isRestart(pair);
    return isSeamless(pair) || (hasPeers && isOnward(pair) && gapOf(pair) < lengthOf(pair.earlier));
  });
}

/** Whether the times alone say that one log goes on from another, whatever they are called. */
function followsClosely(pair: Continuation): boolean {
  const { earlier, later } = pair;
  if (later.timeKind === 'counter') {
    const isClose = isOnward(pair) && Math.abs(gapOf(pair)) <= UNLOGGED_SHARE * lengthOf(earlier);
    // A motor that failed at once ends where the others begin.
    return later.first > 2 * stepOf(later) && (isClose || isSeamless(pair));
  }
  const isAtOnce = isSeamless(pair) && gapOf(pair) <= QUICKEST_CHANGE;
  return isAtOnce && !earlier.hasFailed && !nameOtherMotors(earlier.path, later.path);
}

/** The position of the first log that ends at or after `time`. */
function firstEndingFrom(byEnd: readonly LogSpan[], time: number): number {
  let low = 0;
  let high = byEnd.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (byEnd[middle]!.last < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function closeContinuations(spans: readonly LogSpan[]): Continuation[] {
  const byEnd = spans.toSorted((a, b) => a.last - b.last);
  return spans.flatMap((later) => {
    const at = firstEndingFrom(byEnd, later.first);
    const nearest = byEnd.slice(Math.max(0, at - NEAREST), at + NEAREST);
    const pair = nearest.map((earlier) => ({ earlier, later })).find(followsClosely);
    return pair ? [pair] : [];
  });
}

/** The logs that seem to go on from another. Those whose names agree with their times come first. */
export function findContinuations(spans: readonly LogSpan[]): Continuation[] {
  const series = seriesAmong(spans);
  const counts = new Map<Series['kind'], number>();
  for (const { kind } of series) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const named = series.flatMap((one) => continuationsIn(one, counts.get(one.kind)! > 1));
  return [...named, ...closeContinuations(spans)].filter(({ later }) => !later.isCopy);
}
