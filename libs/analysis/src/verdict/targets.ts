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
import { demonstratedReliability, judgeByBounds, type Goal } from './bounds-verdict.ts';
import { doubtWarning } from './doubts.ts';
import { gatherEvidence, verdictOf, type Evidence, type Findings, type OtherAssumption } from './evidence.ts';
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

const OF_A_TARGET = [
  'contradicts_data',
  'verdict_in_doubt',
  'shape_contradicted',
  'coefficient_contradicted',
  'unread_hours_decide',
  'other_distribution_misses',
];

/** Whether a bar is about one target of a fit, and so says nothing against another question that is asked of that fit. */
export const isOfTarget = ({ code }: Message): boolean => OF_A_TARGET.includes(code);

const nameOf = ({ percent, life }: Goal, { timeUnit }: RecordSet): string =>
  `B${percent} ≥ ${formatLife(life)} ${timeUnit}`;

/** What speaks against the verdict that the bounds give for this one target. */
function objectionsTo(verdict: TargetVerdict, goal: Goal, evidence: Evidence): Message[] {
  const { set, subject, dead, readings, rejections, rivals = [] } = evidence;
  const target = nameOf(goal, set);
  const seen = failuresSeen(subject.sample, goal.life, dead);
  const objections = verdict === 'missed' ? [] : contradiction(target, goal, seen);
  if (verdict === 'not_shown') return objections;

  for (const { free, bar } of rejections) {
    if (free === null || judgeByBounds(free, goal, dead).verdict !== verdict) objections.push(bar(target));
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

/** The verdict with another β or coefficient, which must hold under the same bars and doubts. */
function judgeUnder<Change>(
  { change, subject, readings }: OtherAssumption<Change>,
  goal: Goal,
  dead: number,
  isBarred: boolean,
) {
  if (subject === null) return { ...change, verdict: 'not_shown', lower: null } as const;
  const { verdict, lower } = judgeByBounds(subject, goal, dead);
  const isInDoubt = readings.some((reading) => verdictOf(reading.subject, goal, dead) !== verdict);
  const isPassTaken = verdict === 'met' && (isBarred || verdictOf(subject, goal, dead) !== 'met');
  return { ...change, verdict: isInDoubt || isPassTaken ? 'not_shown' : verdict, lower } as const;
}

/** Running on without a failure can lift these. */
const LIFTED_BY_RUNNING = ['contradicts_data', 'verdict_in_doubt'];

function judge(goal: Goal, evidence: Evidence): { result: TargetResult; objections: Message[] } {
  const { subject, dead, readings, otherShapes, otherCoefficients, warnings } = evidence;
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
  const other_shapes = otherShapes.map((other) => judgeUnder(other, goal, dead, barred_by.length > 0));
  const other_coefficients = otherCoefficients.map((other) => judgeUnder(other, goal, dead, barred_by.length > 0));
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
    ...(other_coefficients.length > 0 && { other_coefficients }),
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
 * raises. With no target, it still tests what was assumed, and tells how far the doubts move B10.
 */
export function judgeTargets(goals: readonly Goal[], findings: Findings): { verdicts: Verdicts; warnings: Message[] } {
  const { subject } = findings;
  const evidence = gatherEvidence(findings, goals.length > 0);
  const judged = goals.map((goal) => judge(goal, evidence));
  const targets = judged.map(({ result }) => result);
  const target = worstOf(targets);
  const b10_range = rangeOf(10, subject, evidence.readings);

  // One life at two confidence levels can raise the same objection twice.
  const objections = judged.flatMap(({ objections }) => objections);
  const distinct = new Map(objections.map((objection) => [JSON.stringify(objection), objection]));
  const warnings = [...distinct.values()];
  for (const { bar, caution } of evidence.rejections) {
    const hasBarred = goals.some((goal) => distinct.has(JSON.stringify(bar(nameOf(goal, findings.set)))));
    if (!hasBarred && caution !== null) warnings.push(caution);
  }
  return { verdicts: { ...(target && { target, targets }), ...(b10_range && { b10_range }) }, warnings };
}
