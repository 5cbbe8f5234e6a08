import { logGamma } from '../numerics/gamma.ts';
import { logRatio } from '../samples/log-sample.ts';

/**
 * A Weibull distribution as ln H(t) = shape·ln(t/origin) − level, so that level = β·ln(η/origin).
 * In these two parameters the log-likelihood is concave under any censoring: it has one peak and convex contours.
 */
export interface Parameters {
  readonly level: number;
  readonly shape: number;
}

/**
 * Anything that gets bounds, other than the shape. Its logarithm is offset(β) + slope(β)·level, and the slope keeps its
 * sign. That one form lets each method of bounds serve every life, reliability and hazard.
 */
export interface Quantity {
  offset(shape: number): number;
  slope(shape: number): number;
}

export const logValue = (quantity: Quantity, { level, shape }: Parameters): number =>
  quantity.offset(shape) + quantity.slope(shape) * level;

/** The cumulative hazard by which `percent` of the units have failed. */
export const hazardOfPercent = (percent: number): number => -Math.log1p(-percent / 100);

const inverse = (shape: number): number => 1 / shape;
const falling = (): number => -1;

/** The life at which the cumulative hazard reaches `hazard`: η·hazard^(1/β). */
export function lifeAtHazard(origin: number, hazard: number): Quantity {
  const logOrigin = Math.log(origin);
  const logHazard = Math.log(hazard);
  return { offset: (shape) => logOrigin + logHazard / shape, slope: inverse };
}

/** Bp = η·(−ln(1 − p))^(1/β). */
export const bLife = (origin: number, percent: number): Quantity => lifeAtHazard(origin, hazardOfPercent(percent));

/** MTTF = η·Γ(1 + 1/β). */
export function meanLife(origin: number): Quantity {
  const logOrigin = Math.log(origin);
  return { offset: (shape) => logOrigin + logGamma(1 + 1 / shape), slope: inverse };
}

/** H(age + horizon) − H(age), in a form that stays exact when the horizon is a tiny part of the age. */
export function addedHazard(origin: number, age: number, horizon: number): Quantity {
  const end = logRatio(age + horizon, origin);
  const growth = Math.log1p(horizon / age);
  return { offset: (shape) => shape * end + Math.log(-Math.expm1(-shape * growth)), slope: falling };
}

/** h(t) = (β/t)·H(t). */
export function hazardRate(origin: number, time: number): Quantity {
  const x = logRatio(time, origin);
  const logTime = Math.log(time);
  return { offset: (shape) => Math.log(shape) - logTime + shape * x, slope: falling };
}
