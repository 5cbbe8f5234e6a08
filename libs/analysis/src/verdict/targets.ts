import {
  equivalentsOf,
  targetIn,
  targetsOf,
  type RecordSet,
  type Settings,
  type TargetResult,
  type TargetVerdict,
  type Verdicts,
} from '@motorlife/domain';
import { consequenceOf, formatLife, message, type Message } from '@motorlife/messages';
import { assumedShapeOf, demonstratedReliability, judgeByBounds, type Goal } from './bounds-verdict.ts';
import { doubtWarning } from './doubts.ts';
import { gatherEvidence, verdictOf, type Evidence, type Findings, type OtherShape } from './evidence.ts';
import { contradiction, failuresSeen } from './failures-seen.ts';
import { outlookOf } from './further-time.ts';
import { rangeOf } from './refits.ts';

/** The targets of checked settings, in the unit of the records. It refuses a unit that they cannot be brought to. */
export function goalsOf({ timeUnit, mission }: RecordSet, settings: Settings): Goal[] {
  return targetsOf(settings).map((text) => {
    const target = targetIn(timeUnit, text, equivalentsOf(timeUnit, settings.equivalent, mission));
    return { ...target, confidence: target.confidence ?? settings.confidence_level };
  });
}

/** The codes of the warnings that take a pass away. Each code declares that in the catalog of messages. */
export const barsAmong = (warnings: readonly Message[]): string[] => [
  ...new Set(warnings.map(({ code }) => code).filter((code) => consequenceOf(code) === 'bar')),
];

const nameOf = ({ percent, life }: Goal, { timeUnit }: RecordSet): string =>
  `B${percent} ≥ ${formatLife(life)} ${timeUnit}`;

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
    if (life < goal.life)
      objections.push(message('other_distribution_misses', { target, distribution, life, time_unit: set.timeUnit }));
  }
  // What the plain reading already contradicts does not depend on a doubt.
  const plain = verdictOf(subject, goal, dead);
  const disagreeing = readings.filter((reading) => verdictOf(reading.subject, goal, dead) !== plain);
  if (disagreeing.length > 0) objections.push(doubtWarning(target, disagreeing));
  return objections;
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

/** A miss is worse than a target that is not shown. Among equals, the worst is that whose bound is furthest short. */
const worstOf = (targets: readonly TargetResult[]): TargetResult | undefined =>
  targets.toSorted((a, b) => SEVERITY[b.verdict] - SEVERITY[a.verdict] || marginOf(a) - marginOf(b))[0];

/**
 * Judges every target as docs/methods.md has it under "A verdict that can be signed", and gives the warnings that this
 * raises. With no target, it still tests an assumed β and tells how far the doubts move B10.
 */
export function judgeTargets(goals: readonly Goal[], findings: Findings): { verdicts: Verdicts; warnings: Message[] } {
  const { settings, subject } = findings;
  const evidence = gatherEvidence(findings, goals.length > 0);
  const judged = goals.map((goal) => judge(goal, evidence));
  const targets = judged.map(({ result }) => result);
  const target = worstOf(targets);
  const b10_range = rangeOf(10, subject, evidence.readings);

  // One life at two confidence levels can raise the same objection twice.
  const objections = judged.flatMap(({ objections }) => objections);
  const distinct = new Map(objections.map((objection) => [JSON.stringify(objection), objection]));
  const warnings = [...distinct.values()];
  const { rejection } = evidence;
  if (rejection !== null && !warnings.some(({ code }) => code === 'shape_contradicted')) {
    const { estimate, pValue } = rejection;
    warnings.push(message('shape_rejected', { shape: settings.shape!, estimate, p_value: pValue }));
  }
  return { verdicts: { ...(target && { target, targets }), ...(b10_range && { b10_range }) }, warnings };
}
