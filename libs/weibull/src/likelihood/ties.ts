import { levelWhere, type Quantity } from '../distributions/quantities.ts';
import type { Objective } from '../numerics/newton.ts';
import { parametersOf } from './likelihood.ts';
import { SHAPE } from './layout.ts';

/** The derivatives in the shape are taken by differences over this share of it. */
const SHAPE_STEP = 1e-3;

/** What a profile likelihood holds at one value. One parameter is then no longer free, but follows the shape. */
export interface Tie {
  /** That parameter. */
  readonly index: number;
  valueAt(point: readonly number[]): number;
  /** The parameter that gives `value` at a shape. `near` is close to it. */
  solve(value: number, shape: number, near: number): number;
}

/** Holds ln(shape). */
export const SHAPE_TIE: Tie = {
  index: SHAPE,
  valueAt: (point) => Math.log(point[SHAPE]!),
  solve: (value) => Math.exp(value),
};

/** Holds a quantity, by the level or by the effect that takes its place. */
export const tieOf = (quantity: Quantity, index: number): Tie => ({
  index,
  valueAt: (point) => quantity.at(parametersOf(point, index)),
  solve: (value, shape, level) => levelWhere(quantity, value, { level, shape }),
});

/** The first two derivatives of a tied parameter in the shape, at a point that has the tie's `value`. */
export function bendOf(tie: Tie, value: number, point: readonly number[]) {
  const shape = point[SHAPE]!;
  const here = point[tie.index]!;
  const step = SHAPE_STEP * shape;
  const below = tie.solve(value, shape - step, here);
  const above = tie.solve(value, shape + step, 2 * here - below);
  const bend = above - 2 * here + below;
  // Lives and reliabilities tie the level to the shape by a straight line, which rounding must not bend.
  const isStraight = Math.abs(bend) < 1e-13 * (1 + Math.abs(here) + Math.abs(value * shape));
  return { slope: (above - below) / (2 * step), curvature: isStraight ? 0 : bend / (step * step) };
}

/** The point with its tied parameter set so that the tie has `value`. */
export const tiedPoint = (tie: Tie, value: number, point: readonly number[]): number[] =>
  point.with(tie.index, tie.solve(value, point[SHAPE]!, point[tie.index]!));

/** The objective where a tie has `value`. Its derivatives in the shape take the tied parameter along. */
export function tiedObjective(objective: Objective, tie: Tie, value: number): Objective {
  const tied = tie.index;
  return (untied, gradient, information) => {
    const point = tiedPoint(tie, value, untied);
    const height = objective(point, gradient, information);
    const { slope, curvature } = bendOf(tie, value, point);
    const shapeRow = information[SHAPE]!;
    const tiedRow = information[tied]!;
    const alongTie =
      shapeRow[SHAPE]! + slope * (2 * shapeRow[tied]! + slope * tiedRow[tied]!) - curvature * gradient[tied]!;
    for (let i = 0; i < point.length; i++) {
      shapeRow[i]! += slope * tiedRow[i]!;
      if (i !== tied) information[i]![SHAPE] = shapeRow[i]!;
    }
    shapeRow[SHAPE] = alongTie;
    gradient[SHAPE]! += slope * gradient[tied]!;
    return Number.isFinite(alongTie) ? height : -Infinity;
  };
}
