import { targetIn, targetsOf } from '@motorlife/domain';
import type { LifeRecord, RecordSet, Settings, TargetResult, TargetVerdict, Verdicts } from '@motorlife/domain';
import { consequenceOf, formatLife, message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Rival } from '@motorlife/weibull';
import { isSurvivor, survivorsOf, unitsIn } from '../records/survivors.ts';
import { assumedShapeOf, demonstratedReliability, judgeByBounds } from './bounds-verdict.ts';
import type { Goal, Subject } from './bounds-verdict.ts';
import { doubtWarning, otherReadings } from './doubts.ts';
import { contradiction, contradicts, deadOnArrival, failuresSeen } from './failures-seen.ts';
import { dateAfter, furtherTime } from './further-time.ts';
import { orNull, rangeOf, shapeRejection } from './refits.ts';
import type { FittedReading, Refit, ShapeRejection } from './refits.ts';

/** What an assumed shape is multiplied by, to see whether an answer hangs on it. */
export const OTHER_SHAPES = [2 / 3, 1.5];

/** What an analysis hands over to have its targets judged. */
export interface Findings {
  readonly set: RecordSet;
  readonly settings: Settings;
  readonly subject: Subject;
  readonly refit: Refit;
  /** All that has been raised so far. Any bar among them holds for every target. */
  readonly warnings: readonly Message[];
  /** Whether the subject is one fit that can tell how much longer the survivors must run. */
  readonly canTellFurtherTime: boolean;
  /** Other distributions that fit about as well. */
  readonly rivals?: readonly Rival[];
  /** For the whole motor from its modes: those by which a suspect might have failed. */
  readonly suspectModes?: readonly string[];
}

interface OtherShape {
  readonly shape: number;
  readonly subject: Subject;
  readonly readings: readonly FittedReading[];
}

/** The findings, with the further fits that all targets share. */
interface Evidence extends Findings {
  readonly dead: number;
  readonly readings: readonly FittedReading[];
  readonly rejection: (ShapeRejection & { readonly estimated: Subject | null }) | null;
  readonly otherShapes: readonly OtherShape[];
}

/** The targets of checked settings, in the unit of the records. It refuses a unit that they cannot be brought to. */
export function goalsOf({ timeUnit }: RecordSet, settings: Settings): Goal[] {
  return targetsOf(settings).map((text) => {
    const target = targetIn(timeUnit, text, settings.equivalent);
    return { ...target, confidence: target.confidence ?? settings.confidence_level };
  });
}

export const barsAmong = (warnings: readonly Message[]): string[] => [
  ...new Set(warnings.map(({ code }) => code).filter((code) => consequenceOf(code) === 'bar')),
];

const nameOf = ({ percent, life }: Goal, { timeUnit }: RecordSet): string =>
  `B${percent} ≥ ${formatLife(life)} ${timeUnit}`;

/** The verdict of another fit's bounds, short of what its own failures contradict. */
function verdictOf(subject: Subject | null, goal: Goal, dead: number): TargetVerdict {
  if (subject === null) return 'not_shown';
  const { verdict } = judgeByBounds(subject, goal, dead);
  return verdict === 'met' && contradicts(goal, failuresSeen(subject.sample, goal.life, dead)) ? 'not_shown' : verdict;
}

/** What speaks against the verdict that the bounds give for this one target. */
function objectionsTo(verdict: TargetVerdict, goal: Goal, evidence: Evidence): Message[] {
  const { set, subject, dead, readings, rejection, rivals = [] } = evidence;
  const target = nameOf(goal, set);
  const seen = failuresSeen(subject.sample, goal.life, dead);
  const objections = verdict === 'missed' ? [] : contradiction(target, goal, seen);
  if (verdict === 'not_shown') return objections;

  if (rejection !== null) {
    const { estimate, pValue, estimated } = rejection;
    const shape = assumedShapeOf(subject)!;
    const agrees = estimated !== null && judgeByBounds(estimated, goal, dead).verdict === verdict;
    if (!agrees) objections.push(message('shape_contradicted', { target, shape, estimate, p_value: pValue }));
  }
  for (const { distribution, bLife } of verdict === 'met' ? rivals : []) {
    const life = bLife(goal.percent) ?? Infinity;
    if (life < goal.life) objections.push(message('other_distribution_misses', { target, distribution, life }));
  }
  // What the plain reading already contradicts does not hang on a doubt.
  const plain = verdictOf(subject, goal, dead);
  const disagreeing = readings.filter((reading) => verdictOf(reading.subject, goal, dead) !== plain);
  if (disagreeing.length > 0) objections.push(doubtWarning(target, disagreeing));
  return objections;
}

/** Survivors that run far past the failures can come to reject the assumed β, and so take away the pass that they earn. */
function wouldContradictShape(goal: Goal, time: number, { set, settings, subject, refit, dead }: Evidence): boolean {
  if (settings.shape === undefined || subject.sample.failures < 2) return false;
  const later = set.records.map((record) => (isSurvivor(record) ? { ...record, time: record.time + time } : record));
  if (shapeRejection(refit(later, settings.shape)) === null) return false;
  const estimated = orNull(() => refit(later, undefined));
  return verdictOf(estimated, goal, dead) !== 'met';
}

/** What running on would show, reckoned on the worst reading, since the verdict must hold under that too. */
function outlookOf(goal: Goal, mayRunOn: boolean, evidence: Evidence) {
  const { set, subject, readings, dead } = evidence;
  const worst = readings.find(({ side }) => side === 'worst');
  const records: readonly LifeRecord[] = worst?.records ?? set.records;
  const survivors = survivorsOf(records);
  const [fit] = (worst === undefined ? subject : worst.subject)?.fits ?? [];
  const canTell = mayRunOn && fit !== undefined && evidence.canTellFurtherTime;
  const time = canTell ? furtherTime(fit, survivors, goal, dead) : null;
  const further_time = time === null || time === 0 || wouldContradictShape(goal, time, evidence) ? null : time;
  return {
    survivors: unitsIn(survivors),
    ...(worst && { taken_at_worst: worst.doubted.reduce((sum, { count }) => sum + count, 0) }),
    further_time,
    shown_on: further_time === null ? null : dateAfter(records, further_time),
  };
}

/** The verdict with another β, which must hold under the same bars and doubts. */
function judgeAtShape({ shape, subject, readings }: OtherShape, goal: Goal, dead: number, isBarred: boolean) {
  const { verdict, lower } = judgeByBounds(subject, goal, dead);
  const isInDoubt = readings.some((reading) => verdictOf(reading.subject, goal, dead) !== verdict);
  return { shape, verdict: isInDoubt || (verdict === 'met' && isBarred) ? 'not_shown' : verdict, lower } as const;
}

/** Running on without a failure can lift these. */
const LIFTED_BY_RUNNING = ['contradicts_data', 'verdict_in_doubt'];

function judge(goal: Goal, evidence: Evidence): { result: TargetResult; objections: Message[] } {
  const { subject, dead, readings, otherShapes, warnings } = evidence;
  const byBounds = judgeByBounds(subject, goal, dead);
  const objections = objectionsTo(byBounds.verdict, goal, evidence);
  // A bar says that the life may be shorter than it looks, so it takes away a pass but not a miss.
  const barred_by = barsAmong(byBounds.verdict === 'missed' ? objections : [...warnings, ...objections]);
  const verdict = barred_by.length > 0 ? 'not_shown' : byBounds.verdict;
  const mayRunOn =
    verdict === 'not_shown' &&
    byBounds.verdict !== 'missed' &&
    barred_by.every((code) => LIFTED_BY_RUNNING.includes(code));
  const range = rangeOf(goal.percent, subject, readings);
  const other_shapes = otherShapes.map((other) => judgeAtShape(other, goal, dead, barred_by.length > 0));
  const result: TargetResult = {
    percent: goal.percent,
    life: goal.life,
    confidence_level: goal.confidence,
    ...byBounds,
    verdict,
    barred_by,
    failed_before: failuresSeen(subject.sample, goal.life, dead).failures,
    ...(range && { range }),
    // The fit knows nothing of units that were dead on arrival, so its R would be that of the others alone.
    demonstrated_reliability: dead > 0 ? null : demonstratedReliability(subject, goal, byBounds),
    ...outlookOf(goal, mayRunOn, evidence),
    ...(other_shapes.length > 0 && { other_shapes }),
  };
  return { result, objections };
}

const SEVERITY: Readonly<Record<TargetVerdict, number>> = { missed: 2, not_shown: 1, met: 0 };
const marginOf = ({ lower, life }: TargetResult): number => (lower ?? 0) / life;

/** A miss before a target that is not shown, and among equals the one whose bound is furthest short. */
const worstOf = (targets: readonly TargetResult[]): TargetResult | undefined =>
  targets.toSorted((a, b) => SEVERITY[b.verdict] - SEVERITY[a.verdict] || marginOf(a) - marginOf(b))[0];

function gather(findings: Findings, hasTargets: boolean): Evidence {
  const { set, settings, subject, refit, suspectModes } = findings;
  const { shape, mode } = settings;
  const rejected = shapeRejection(subject);
  const shapes = shape !== undefined && hasTargets ? OTHER_SHAPES.map((factor) => factor * shape) : [];
  const readings = otherReadings(set.records, mode, suspectModes);
  const readingsAt = (assumed: number | undefined): FittedReading[] =>
    readings.map((reading) => ({ ...reading, subject: orNull(() => refit(reading.records, assumed)) }));
  return {
    ...findings,
    dead: deadOnArrival(set.warnings, mode),
    readings: readingsAt(shape),
    rejection: rejected && { ...rejected, estimated: hasTargets ? orNull(() => refit(set.records, undefined)) : null },
    otherShapes: shapes.map((other) => ({
      shape: other,
      subject: refit(set.records, other),
      readings: readingsAt(other),
    })),
  };
}

/**
 * Judges every target as docs/methods.md has it under "A verdict that can be signed", and gives the warnings that this
 * raises. With no target, it still tests an assumed β and tells how far the doubts move B10.
 */
export function judgeTargets(goals: readonly Goal[], findings: Findings): { verdicts: Verdicts; warnings: Message[] } {
  const { settings, subject } = findings;
  const evidence = gather(findings, goals.length > 0);
  const judged = goals.map((goal) => judge(goal, evidence));
  const targets = judged.map(({ result }) => result);
  const target = worstOf(targets);
  const b10_range = rangeOf(10, subject, evidence.readings);

  // One life at two confidence levels can raise the same objection twice.
  const objections = judged.flatMap((one) => one.objections);
  const warnings = [...new Map(objections.map((one) => [JSON.stringify(one), one])).values()];
  const { rejection } = evidence;
  if (rejection !== null && !warnings.some(({ code }) => code === 'shape_contradicted')) {
    const { estimate, pValue } = rejection;
    warnings.push(message('shape_rejected', { shape: settings.shape!, estimate, p_value: pValue }));
  }
  return { verdicts: { ...(target && { target, targets }), ...(b10_range && { b10_range }) }, warnings };
}
