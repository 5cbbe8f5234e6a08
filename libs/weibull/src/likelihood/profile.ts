import { maximize, type Objective } from '../numerics/newton.ts';
import { covarianceBetween, peakAt, type Likelihood } from './likelihood.ts';
import { SHAPE } from './layout.ts';
import { bendOf, tiedObjective, tiedPoint, type Tie } from './ties.ts';

/** The likeliest parameters that give a quantity one value. */
export interface ProfilePoint {
  readonly point: readonly number[];
  /** |r| = √(2·(ℓ̂ − ℓₚ)), the root of the likelihood ratio. */
  readonly root: number;
  /** |r*| − |r| = ln(q/r)/|r|, as docs/methods.md defines them. Rounding spoils it near the peak. */
  readonly adjustment: number;
}

/** A search that ends this far below the peak began where its derivatives overflow. */
const MOST_ROOT = 1000;

/** The likelihood of single inspections can be highest at a shape of 0. No search goes below this share of the estimate. */
export const leastShapeOf = ({ peak }: Likelihood): number => 1e-7 * peak.point[SHAPE]!;

/** Where an objective is highest. The search runs on the logarithm of the shape's excess, so it can close in on `least`. */
function maximizeAbove(least: number, objective: Objective, start: readonly number[], free: readonly number[]) {
  const withShape = (searched: readonly number[]) => searched.with(SHAPE, least + Math.exp(searched[SHAPE]!));
  const overLogarithm: Objective = (searched, gradient, information) => {
    const excess = Math.exp(searched[SHAPE]!);
    const height = objective(withShape(searched), gradient, information);
    gradient[SHAPE]! *= excess;
    for (let i = 0; i < searched.length; i++) {
      information[SHAPE]![i]! *= excess;
      information[i]![SHAPE]! *= excess;
    }
    // The chain rule would subtract the slope, which vanishes at a peak. Adding its size keeps each step under 1.
    information[SHAPE]![SHAPE]! += Math.abs(gradient[SHAPE]!);
    return height;
  };
  const found = maximize(
    overLogarithm,
    start.with(SHAPE, Math.log(Math.max(least, start[SHAPE]! - least))),
    free,
    false,
  );
  if (found === undefined) return undefined;
  const point = withShape(found.point);
  const excess = point[SHAPE]! - least;
  // At the least shape the slope does not vanish, and would count as curvature.
  if (excess < 1e4 * least) return peakAt(objective, point, free);
  return { ...found, point, determinant: found.determinant / (excess * excess) };
}

/** The likeliest parameters at which the tie has the value that it has at `start`. Undefined if the search is lost. */
export function profileThrough(likelihood: Likelihood, tie: Tie, start: readonly number[]): ProfilePoint | undefined {
  const { objective, peak, free } = likelihood;
  const value = tie.valueAt(start);
  const others = free.filter((index) => index !== tie.index);
  const followsShape = others.includes(SHAPE);
  const held = followsShape ? tiedObjective(objective, tie, value) : objective;
  const found = followsShape
    ? maximizeAbove(leastShapeOf(likelihood), held, start, others)
    : maximize(held, start, others, false);
  if (found === undefined) return undefined;

  const point = tiedPoint(tie, value, found.point);
  const root = Math.sqrt(2 * Math.max(0, peak.value - found.value));
  if (root > MOST_ROOT) return undefined;
  // q does not depend on the parameters in which it is written, so long as the prior is carried along with them.
  const priorRatio = Math.exp(likelihood.logPrior(peak.point) - likelihood.logPrior(point));
  const q = Math.abs(found.gradient[tie.index]!) * Math.sqrt(found.determinant / peak.determinant) * priorRatio;
  // At the least shape the likelihood need not curve down, and then has no q.
  const hasNone = found.determinant === 0 && point[SHAPE]! < 2 * leastShapeOf(likelihood);
  return { point, root, adjustment: hasNone ? 0 : Math.log(q / root) / root };
}

/** By the delta method: the standard error of a tie's value, and the move of each parameter that raises it by as much. */
export function linearProfile(likelihood: Likelihood, tie: Tie): { error: number; direction: number[] } {
  const { point } = likelihood.peak;
  const tied = tie.index;
  const step = 1e-4 * Math.sqrt(covarianceBetween(likelihood, tied, tied));
  const valueAfter = (move: number): number => tie.valueAt(point.with(tied, point[tied]! + move));
  const byTied = tied === SHAPE ? 1 / point[SHAPE]! : (valueAfter(step) - valueAfter(-step)) / (2 * step);
  const byShape = tied === SHAPE ? 0 : -byTied * bendOf(tie, valueAfter(0), point).slope;
  const covariances = point.map(
    (_, i) => byTied * covarianceBetween(likelihood, i, tied) + byShape * covarianceBetween(likelihood, i, SHAPE),
  );
  const error = Math.sqrt(byTied * covariances[tied]! + byShape * covariances[SHAPE]!);
  return { error, direction: covariances.map((covariance) => covariance / error) };
}
