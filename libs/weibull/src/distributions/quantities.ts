import { logRatio } from '../samples/log-sample.ts';
import type { Family } from './family.ts';

/**
 * A distribution of a family as z = shape·ln(t/origin) − level, so that level = shape·ln(scale/origin).
 * In these two parameters the log-likelihood is concave under any censoring: it has one peak and convex contours.
 */
export interface Parameters {
  readonly level: number;
  readonly shape: number;
}

/** What turns parameters into lives. */
export interface Axes {
  readonly family: Family;
  readonly origin: number;
}

/**
 * Anything that gets bounds, other than the shape, on a scale with no ends: mostly its logarithm. It is monotone in the
 * level, and for a Weibull distribution linear. That one form lets each method serve every life, reliability and hazard.
 */
export interface Quantity {
  at(point: Parameters): number;
  /** The derivative in the level. */
  slope(point: Parameters): number;
}

/** The level at which a quantity has a value, by Newton's method. Most quantities are linear, and take one step. */
export function levelWhere(quantity: Quantity, value: number, { level, shape }: Parameters): number {
  for (let round = 0; round < 100; round++) {
    const point = { level, shape };
    const step = (value - quantity.at(point)) / quantity.slope(point);
    level += step;
    if (!(Math.abs(step) > 1e-8 * (1 + Math.abs(level)))) break;
  }
  return level;
}

/** The cumulative hazard by which `percent` of the units have failed. */
export const hazardOfPercent = (percent: number): number => -Math.log1p(-percent / 100);

const overShape = ({ shape }: Parameters): number => 1 / shape;

/** The life at which the standard variable is z. At 0 that is the scale. */
export function lifeAt(origin: number, z: number): Quantity {
  const logOrigin = Math.log(origin);
  return { at: ({ level, shape }) => logOrigin + (z + level) / shape, slope: overShape };
}

/** A coefficient of ln(scale) is its effect over the shape. Its bounds take that effect in the place of the level. */
export const COEFFICIENT = lifeAt(1, 0);

export const bLife = ({ family, origin }: Axes, percent: number): Quantity =>
  lifeAt(origin, family.quantile(percent / 100));

export function meanLife({ family, origin }: Axes): Quantity {
  const scale = lifeAt(origin, 0);
  return { at: (point) => scale.at(point) + family.logMean(point.shape), slope: overShape };
}

/** The standard variable at a time, from which R(t) follows. */
export function scoreAt(origin: number, time: number): Quantity {
  const x = logRatio(time, origin);
  return { at: ({ level, shape }) => shape * x - level, slope: () => -1 };
}

/** H(age + horizon) − H(age), in a form that stays exact when the horizon is a tiny part of the age. */
export function addedHazard({ family, origin }: Axes, age: number, horizon: number): Quantity {
  const end = scoreAt(origin, age + horizon);
  const growth = Math.log1p(horizon / age);
  const added = (point: Parameters) => family.addedHazard(end.at(point), point.shape * growth);
  return { at: (point) => added(point).value, slope: (point) => -added(point).slope };
}

/** h(t) = (shape/t)·h(z). */
export function hazardRate({ family, origin }: Axes, time: number): Quantity {
  const score = scoreAt(origin, time);
  const logTime = Math.log(time);
  return {
    at: (point) => Math.log(point.shape) - logTime + family.hazard(score.at(point)).value,
    slope: (point) => -family.hazard(score.at(point)).slope,
  };
}
