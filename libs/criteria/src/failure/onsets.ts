import type { Condition, ConditionType, Criteria } from '@motorlife/domain';
import type { Place } from '../log/log.ts';
import type { Sample } from '../samples/sample.ts';
import type { Monitor, Stretch } from './monitor.ts';

/** A condition that was above its threshold at some sample, as it stood then. */
interface Excess {
  readonly stretch: Stretch;
  /** Whether the stretch began at that sample. */
  readonly began: boolean;
  readonly readings: number;
  readonly channel: string;
  readonly value: number;
  readonly line: number;
}

/** A sample at which the criteria hold if its stretches turn out to last their holds. */
interface Onset {
  readonly file: Place['file'];
  readonly age: number;
  readonly excesses: ReadonlyMap<Condition, Excess>;
}

/**
 * The search for the first sample at which the criteria hold. A failure dates from the start of a stretch, but only
 * later samples tell whether the stretch lasts, so each possible onset is kept until it is ruled out.
 */
export interface Onsets {
  readonly criteria: Criteria;
  /** Whether it passes over an onset that rests on a single sample. */
  readonly ignoresSpikes: boolean;
  possible: readonly Onset[];
  /** Whether one of them is a failure, whatever follows. */
  isSettled: boolean;
}

export interface Failure extends Place {
  readonly age: number;
  readonly types: readonly ConditionType[];
  readonly channel: string;
  readonly value: number;
  readonly threshold: number;
  /** Whether it rests on a stretch that never reached its hold. */
  readonly cutShort: boolean;
  /** Whether the very next reading was back under the threshold. */
  readonly singleSample: boolean;
}

type Test = (excess: Excess) => boolean;

const isHeld: Test = ({ stretch }) => stretch.state === 'held';
const isUnbroken: Test = ({ stretch }) => stretch.state !== 'broken';
const hasNoLaterReading: Test = ({ stretch, readings }) => stretch.readings === readings;
const isSpike: Test = (excess) => excess.stretch.fellBack && hasNoLaterReading(excess);
const isLasting: Test = (excess) => isUnbroken(excess) && !isSpike(excess);

/** The conditions through which the criteria hold at an onset, if only excesses that pass the test count. */
function holding(criteria: Criteria, onset: Onset, test: Test): Condition[] {
  if (!('conditions' in criteria)) {
    const excess = onset.excesses.get(criteria);
    return excess && test(excess) ? [criteria] : [];
  }
  const found = criteria.conditions.map((child) => holding(child, onset, test));
  return criteria.mode === 'and' && found.some(({ length }) => length === 0) ? [] : found.flat();
}

const holds = (criteria: Criteria, onset: Onset, test: Test): boolean => holding(criteria, onset, test).length > 0;

/** @param began for each monitor, whether its stretch began at this sample */
export function onsetAt({ file, line, age }: Sample, monitors: readonly Monitor[], began: readonly boolean[]): Onset {
  const excesses = new Map<Condition, Excess>();
  for (const [index, { gauge, stretch }] of monitors.entries()) {
    if (stretch === null) continue;
    const { readings, sensor } = stretch;
    const reading = { channel: sensor.name, value: gauge.value, line: sensor.line ?? line };
    excesses.set(gauge.condition, { stretch, began: began[index]!, readings, ...reading });
  }
  return { file: file!, age, excesses };
}

/** Adds a possible onset, and drops those that have been ruled out. */
export function addOnset(onsets: Onsets, latest: Onset, monitors: readonly Monitor[]): void {
  if (onsets.isSettled) return;
  const { criteria, ignoresSpikes } = onsets;
  const mayCount = ignoresSpikes ? isLasting : isUnbroken;
  // Once the stretches that began at an onset are broken, an earlier onset covers whatever is left of it.
  const addsAnything = ({ excesses }: Onset) =>
    [...excesses.values()].some((excess) => excess.began && mayCount(excess));
  onsets.possible = [...onsets.possible, latest].filter(
    (onset) => addsAnything(onset) && holds(criteria, onset, mayCount),
  );

  // A stretch that goes on, with no reading since the onset, may yet prove a spike.
  const mayBeSpike: Test = (excess) =>
    hasNoLaterReading(excess) && monitors.some(({ stretch }) => stretch === excess.stretch);
  const isSure: Test = (excess) => isHeld(excess) && !(ignoresSpikes && (isSpike(excess) || mayBeSpike(excess)));
  onsets.isSettled = onsets.possible.some((onset) => holds(criteria, onset, isSure));
}

/** The failure, at the end of the log. A stretch that is still open then counts, since benches trip at their limit. */
export function firstFailure({ criteria, ignoresSpikes, possible }: Onsets): Failure | null {
  const counts = ignoresSpikes ? isLasting : isUnbroken;
  const onset = possible.find((candidate) => holds(criteria, candidate, counts));
  if (onset === undefined) return null;
  const conditions = holding(criteria, onset, counts);
  const decisive = conditions.find((condition) => onset.excesses.get(condition)!.began) ?? conditions[0]!;
  const { channel, value, line } = onset.excesses.get(decisive)!;
  return {
    file: onset.file,
    line,
    age: onset.age,
    types: [...new Set(conditions.map(({ type }) => type))],
    channel,
    value,
    threshold: decisive.threshold,
    cutShort: !holds(criteria, onset, isHeld),
    singleSample: !holds(criteria, onset, isLasting),
  };
}
