import { verdictByBounds, type Estimate, type Target, type TargetVerdict } from '@motorlife/domain';
import { planBound } from './plan-bound.ts';
import type { Subject } from './subject.ts';

/** A target with its confidence level settled. */
export type Goal = Target & { readonly confidence: number };

export interface BoundsVerdict extends Estimate {
  readonly verdict: TargetVerdict;
}

const oneSided = ({ model }: Subject, { confidence }: Goal) =>
  model.withConfidence({ level: confidence, sides: 'each' });

/** Where so many units never fail, even at the bound, the B-life has no number. It is then at least the target's life. */
function boundedLife(subject: Subject, goal: Goal): Estimate {
  const model = oneSided(subject, goal);
  const life = model.bLife(goal.percent);
  if (life.estimate !== null || life.lower !== null) return life;
  const isShown = (model.reliability(goal.life).lower ?? 0) >= 1 - goal.percent / 100;
  return isShown ? { ...life, lower: goal.life } : life;
}

/**
 * The plan's bound under each known shape, or null unless all have one. The lowest holds for the whole motor, however its
 * hazard is shared among the modes.
 */
function planBounds({ knownShapes }: Subject, goal: Goal, dead: number): number[] | null {
  const bounds = knownShapes?.map(({ shape, sample }) => planBound({ ...goal, shape }, sample, dead));
  return bounds?.every((bound) => bound !== null) ? bounds : null;
}

/**
 * `met` when the one-sided lower bound reaches the target, and `missed` when the one-sided upper bound is below it.
 * With a known shape, the lower bound is the higher of the model's and the plan's.
 * @param dead the units that were dead on arrival, which a plan counts as failures
 */
export function judgeByBounds(subject: Subject, goal: Goal, dead: number): BoundsVerdict {
  const life = boundedLife(subject, goal);
  const planned = Math.min(...(planBounds(subject, goal, dead) ?? [0]));
  const isPlanHigher = planned > (life.lower ?? 0) && planned <= (life.upper ?? Infinity);
  const bounds = isPlanHigher ? { ...life, lower: planned } : life;
  return { verdict: verdictByBounds(bounds, goal.life), ...bounds };
}

/** The lower bound on R at the target's life. With known shapes it is the one that agrees with `lower`. */
export function demonstratedReliability(subject: Subject, goal: Goal, { lower }: BoundsVerdict): number | null {
  const shapes = subject.fits.map(({ options }) => options.shape);
  const reliabilityAt = (bLife: number, shape: number) => (1 - goal.percent / 100) ** ((goal.life / bLife) ** shape);
  const [shape] = shapes;
  const isOneShape = shape !== undefined && shapes.every((other) => other === shape);
  if (isOneShape && lower !== null) return reliabilityAt(lower, shape);
  const byModel = oneSided(subject, goal).reliability(goal.life).lower;
  const planned = planBounds(subject, goal, 0);
  if (planned === null || Math.min(...planned) !== lower) return byModel;
  return Math.min(...planned.map((bound, index) => reliabilityAt(bound, shapes[index]!)));
}
