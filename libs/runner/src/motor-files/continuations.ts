import { groupBy } from '@motorlife/domain';
import { motorMarkOf, seriesOf, type Series } from './name-marks.ts';
import { inRunOrder } from './run-order.ts';
import {
  areOtherMotors,
  changesPeriod,
  gapOf,
  isJoinable,
  isOnward,
  isRestart,
  isSeamless,
  lengthOf,
  stepOf,
  type Continuation,
  type LogSpan,
} from './spans.ts';

/** Nobody takes a motor off a bench and mounts the next in fewer seconds than this. */
const QUICKEST_CHANGE = 600;
/** A counter may run on while its logger is stopped to start the next file: by this share of the file, at most. */
const UNLOGGED_SHARE = 0.02;
/** Of the logs that end about when another begins, this many on either side are looked at. */
const NEAREST = 8;
/** A logger that starts a file each week makes them equally long, to this share. */
const PERIOD_TOLERANCE = 0.05;

interface SeriesOfLogs {
  readonly kind: Series['kind'];
  readonly members: readonly LogSpan[];
}

/** What all the series of one kind show together. */
interface Peers {
  /** There are several, as of several motors' weekly files. */
  readonly hasPeers: boolean;
  /** Each is like one motor's files, though its counter starts anew in each. */
  readonly arePeriodic: boolean;
}

/** Consecutive logs, by their times where those go on, else by their names. */
export function pairsOf(spans: readonly LogSpan[]): Continuation[] {
  const consecutive = (ordered: readonly LogSpan[]) =>
    ordered.slice(1).map((later, index) => ({ earlier: ordered[index]!, later }));
  const byTime = consecutive(spans.toSorted((a, b) => a.first - b.first || a.last - b.last));
  if (byTime.some(isOnward)) return byTime;
  return consecutive(inRunOrder(spans, ({ path }) => path));
}

function seriesAmong(spans: readonly LogSpan[]): SeriesOfLogs[] {
  const entries = spans.flatMap((span) => seriesOf(span.path).map((series) => ({ ...series, span })));
  const groups = [...groupBy(entries, ({ kind, key }) => `${kind} ${key}`).values()].filter(({ length }) => length > 1);
  return groups.map((group) => ({ kind: group[0]!.kind, members: group.map(({ span }) => span) }));
}

/**
 * In one motor's files only the last has a failure. That is enough where they are dated. Numbers may as well count a
 * lot's motors, so there the earlier files must also be equally long, and several series must end in a failure.
 */
function peersOf(series: readonly SeriesOfLogs[]): Peers {
  const pairs = series.flatMap(({ members }) => pairsOf(members));
  const hasPeers = series.length > 1;
  if (!hasPeers || pairs.some(({ earlier }) => earlier.hasFailed)) return { hasPeers, arePeriodic: false };
  if (series[0]!.kind === 'date') return { hasPeers, arePeriodic: true };
  const period = lengthOf(pairs[0]!.earlier);
  const areEqual = pairs.every(({ earlier }) => Math.abs(lengthOf(earlier) - period) <= PERIOD_TOLERANCE * period);
  return { hasPeers, arePeriodic: areEqual && pairs.filter(({ later }) => later.hasFailed).length > 1 };
}

const followsSoon = (pair: Continuation): boolean => isOnward(pair) && gapOf(pair) < lengthOf(pair.earlier);

function continuationsIn({ kind, members }: SeriesOfLogs, { hasPeers, arePeriodic }: Peers): Continuation[] {
  const pairs = pairsOf(members);
  const namesMotor = motorMarkOf(members[0]!.path) !== '';
  const isOfPeriods = kind === 'period' || (kind === 'vague_period' && (namesMotor || hasPeers));
  if (isOfPeriods) return pairs.filter((pair) => changesPeriod(pair) && isJoinable(pair));

  // A series that goes on after a failure is one of motors, which took turns on a bench.
  const takesTurns = pairs.some(({ earlier }) => earlier.hasFailed);
  // A last word may as well name a design or a sensor, so only times that go on speak for one motor.
  if (kind === 'word') {
    const mayBeOneMotor = !takesTurns && (namesMotor || hasPeers);
    return pairs.filter((pair) => followsSoon(pair) && (pair.later.timeKind === 'counter' || mayBeOneMotor));
  }
  return pairs.filter((pair) => {
    if (pair.later.timeKind === 'counter' && isOnward(pair)) return true;
    if (namesMotor && kind === 'date' && isOnward(pair)) return true;
    if (takesTurns) return false;
    if (namesMotor) return isJoinable(pair);
    return isSeamless(pair) || (hasPeers && followsSoon(pair)) || (arePeriodic && isRestart(pair));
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
  return isAtOnce && !earlier.hasFailed && !areOtherMotors(pair);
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

const isOriginal = ({ later }: Continuation): boolean => !later.isCopy;

/** The logs whose names and times both say that they go on from another. */
export function continuationsByName(spans: readonly LogSpan[]): Continuation[] {
  const kinds = [...groupBy(seriesAmong(spans), ({ kind }) => kind).values()];
  const found = kinds.flatMap((allOfKind) => {
    const peers = peersOf(allOfKind);
    return allOfKind.flatMap((series) => continuationsIn(series, peers));
  });
  return found.filter(isOriginal);
}

/**
 * The logs that seem to go on from another. Those whose names agree with their times come first.
 * @param joined pairs that are known to be one motor's, whose later logs are not looked at
 */
export function openContinuations(spans: readonly LogSpan[], joined: readonly Continuation[]): Continuation[] {
  const settled = new Set(joined.map(({ later }) => later));
  const found = [...continuationsByName(spans), ...closeContinuations(spans).filter(isOriginal)];
  return found.filter(({ later }) => !settled.has(later));
}
