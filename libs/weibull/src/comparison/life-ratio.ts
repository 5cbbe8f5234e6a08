import type { BoundsMethod, Estimate } from '@motorlife/domain';
import { bLife } from '../distributions/quantities.ts';
import type { Limit } from '../inference/bounds/bounds.ts';
import { ConditionalBounds } from '../inference/bounds/conditional.ts';
import { deviateOf, fromLog } from '../inference/confidence.ts';
import type { Fit } from '../inference/fit.ts';
import { LifeModel } from '../inference/life-model.ts';
import type { Lives } from '../inference/lives.ts';
import { convolve, joinLimits, type Difference, type LogLife, type Question } from './difference.ts';
import { atOneShape } from './known-shape.ts';
import { tabledLimit } from './tabled-limit.ts';

/** A fit of any distribution, to plain ages or under stresses, or the whole motor from its modes. */
type Compared = Fit | { readonly model: Lives };

export interface LifeRatio {
  /** The second fit's B-life over the first's, with a two-sided interval. */
  readonly ratio: Estimate;
  /** The confidence that the ratio is above 1. */
  readonly probabilityLonger: number;
  readonly method: BoundsMethod;
}

export interface RatioAgainstMargin {
  /** The one-sided lower bound on the ratio. Null where the first fit has no upper bound. */
  readonly lower: number | null;
  /** The confidence that the ratio is above the margin. */
  readonly probability: number;
}

/** A ratio is only as exact as the rougher of its two fits' bounds, so it takes that name. */
const ROUGHEST_FIRST = ['fisher', 'likelihood_ratio', 'adjusted', 'shape_range', 'chi_square', 'conditional'] as const;

const hasKnownShape = (fit: Compared): fit is Fit => 'strata' in fit && fit.model.boundsMethod === 'chi_square';

function conditionalLife({ model }: Compared, percent: number): LogLife | null {
  if (!(model instanceof LifeModel && model.bounds instanceof ConditionalBounds)) return null;
  return model.bounds.distributionOf(bLife(model.axes, percent));
}

/**
 * Joined in quadrature, the modes' bounds give the whole motor too low an upper bound when their shapes are estimated
 * from few failures: a ratio that rested on it missed in 8 % of simulated tests, for a stated 5 %.
 */
const WHOLE_MOTOR_WIDENING = 1.2;

function searchedLimit(model: Lives & { readonly modes?: readonly Lives[] }, percent: number): Limit {
  const { limit } = model.logLife(percent);
  const isWidened = model.modes?.some(({ boundsMethod }) => boundsMethod !== 'chi_square') ?? false;
  return isWidened ? (z) => limit(z > 0 ? WHOLE_MOTOR_WIDENING * z : z) : limit;
}

/** A design is in many pairs, and each of those is judged several times. */
const tabledLimits = new WeakMap<Lives, Map<number, Limit>>();

function limitOf({ model }: Compared, percent: number): Limit {
  if (model instanceof LifeModel) return model.logLife(percent).limit;
  const byPercent = tabledLimits.get(model) ?? new Map<number, Limit>();
  if (!byPercent.has(percent)) byPercent.set(percent, tabledLimit(searchedLimit(model, percent)));
  tabledLimits.set(model, byPercent);
  return byPercent.get(percent)!;
}

function differenceOf(first: Compared, second: Compared, percent: number, question: Question): Difference {
  if (hasKnownShape(first) && hasKnownShape(second) && first.model.shape === second.model.shape) {
    return atOneShape(first, second, question);
  }
  const firstLife = conditionalLife(first, percent);
  const secondLife = conditionalLife(second, percent);
  if (firstLife && secondLife) return convolve(firstLife, secondLife, question);
  return joinLimits(limitOf(first, percent), limitOf(second, percent), question);
}

/** Compares one B-life of two fits of separate samples, at the first's confidence level. */
export function lifeRatio(first: Compared, second: Compared, percent: number): LifeRatio {
  const z = deviateOf({ level: first.model.confidence.level, sides: 'two' });
  const { lower, upper, probability } = differenceOf(first, second, percent, { z, point: 0 });
  const estimate = fromLog(second.model.logLife(percent).estimate - first.model.logLife(percent).estimate);
  return {
    ratio: { estimate, lower: fromLog(lower), upper: fromLog(upper) },
    probabilityLonger: probability,
    method: ROUGHEST_FIRST.find((method) => [first, second].some(({ model }) => model.boundsMethod === method))!,
  };
}

/** How sure it is that the second fit's B-life is at least `margin` times the first's. */
export function ratioAgainst(first: Compared, second: Compared, percent: number, margin: number): RatioAgainstMargin {
  const z = deviateOf({ level: first.model.confidence.level, sides: 'lower' });
  const { lower, probability } = differenceOf(first, second, percent, { z, point: Math.log(margin) });
  return { lower: fromLog(lower), probability };
}
