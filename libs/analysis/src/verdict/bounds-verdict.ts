import { verdictByBounds, type Estimate, type Target, type TargetVerdict } from '@motorlife/domain';
import type { Fit, LifeModel, Sample, SeriesModel } from '@motorlife/weibull';
import { planBound } from './plan-bound.ts';

/** A target with its confidence level settled. */
export type Goal = Target & { readonly confidence: number };

/** What a target is judged on: one fit, or the whole motor from the fits of its modes. */
export interface Subject {
  readonly model: LifeModel | SeriesModel;
  /** For a fit across levels of a stress, its ages are carried to the level in use. */
  readonly sample: Sample;
  readonly fits: readonly Fit[];
}

export interface BoundsVerdict extends Estimate {
  readonly verdict: TargetVerdict;
}

const oneSided = ({ model }: Subject, { confidence }: Goal) =>
  model.withConfidence({ level: confidence, sides: 'each' });

export const assumedShapeOf = ({ fits }: Subject): number | undefined => fits[0]!.options.shape;

/**
 * `met` when the one-sided lower bound reaches the target, and `missed` when the one-sided upper bound is below it.
 * With a known shape, the lower bound is the higher of the model's and the plan's.
 * @param dead the units that were dead on arrival, which a plan counts as failures
 */
export function judgeByBounds(subject: Subject, goal: Goal, dead: number): BoundsVerdict {
  const shape = assumedShapeOf(subject);
  const life = oneSided(subject, goal).bLife(goal.percent);
  const planned = shape === undefined ? null : planBound({ ...goal, shape }, subject.sample, dead);
  const isPlanHigher = planned !== null && planned > (life.lower ?? 0) && planned <= (life.upper ?? Infinity);
  const bounds = isPlanHigher ? { ...life, lower: planned } : life;
  return { verdict: verdictByBounds(bounds, goal.life), ...bounds };
}

/** The lower bound on R at the target's life. With a known shape it is the one that agrees with `lower`. */
export function demonstratedReliability(subject: Subject, goal: Goal, { lower }: BoundsVerdict): number | null {
  const shape = assumedShapeOf(subject);
  if (shape === undefined || lower === null) return oneSided(subject, goal).reliability(goal.life).lower;
  return (1 - goal.percent / 100) ** ((goal.life / lower) ** shape);
}
