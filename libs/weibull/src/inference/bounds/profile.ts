import { LEVEL, SHAPE } from '../../likelihood/layout.ts';
import { covarianceBetween, type Likelihood } from '../../likelihood/likelihood.ts';
import { tabulate } from '../../likelihood/tabulated.ts';
import { bendOf, SHAPE_TIE, tieOf, type Tie } from '../../likelihood/ties.ts';
import type { Bounds } from './bounds.ts';
import { NEAR_PEAK, ProfileSide, type ProfileEnd, type ProfileMethod } from './profile-side.ts';

/** The one-sided bound on a tie's value at the normal deviate z, as `Limit` defines it. Undefined if the search is lost. */
type TieLimit = (tie: Tie, z: number) => number | undefined;

/** Where the bounds of ln(shape) are wider than this to each side, a curved tie can have a second branch. */
const WIDE_SHAPE = 0.3;

/** A likelihood of this many terms that fixes ln(shape) to within this is so smooth that a small table holds it. */
const LARGE = { size: 1000, shapeError: 0.05 };
/** That of the highest confidence level, 99 % two-sided. */
const HIGHEST_DEVIATE = 2.6;

const shapeErrorOf = (likelihood: Likelihood): number =>
  Math.sqrt(covarianceBetween(likelihood, SHAPE, SHAPE)) / likelihood.peak.point[SHAPE]!;

/**
 * As the shape falls, the MTTF soars and every hazard rate dwindles. So in a small test the profile of such a quantity
 * can have a second branch, near the shape's own lower bound. Both are followed, and the wider bound counts.
 */
function limitsOn(likelihood: Likelihood, method: ProfileMethod): TieLimit {
  const { point: peak } = likelihood.peak;
  const shapeError = shapeErrorOf(likelihood);
  const lowShapes = new Map<number, ProfileEnd | undefined>();
  function lowShapeAt(goal: number): ProfileEnd | undefined {
    if (!lowShapes.has(goal)) lowShapes.set(goal, new ProfileSide(likelihood, SHAPE_TIE, -1, method).search(goal));
    return lowShapes.get(goal);
  }
  return (tie, z) => {
    const estimate = tie.valueAt(peak);
    if (z === 0) return estimate;
    const sign = Math.sign(z);
    const goal = Math.abs(z);
    const side = new ProfileSide(likelihood, tie, sign, method);
    const near = goal < NEAR_PEAK ? side.nearPeak(goal, new ProfileSide(likelihood, tie, -sign, method)) : undefined;
    const bound = near ?? side.search(goal)?.bound;
    const mayBranch =
      tie !== SHAPE_TIE && goal * shapeError > WIDE_SHAPE && bendOf(tie, estimate, peak).curvature !== 0;
    if (!mayBranch || bound === undefined) return bound;
    const lowShape = lowShapeAt(goal);
    const other = lowShape && side.searchFrom(lowShape.point, goal);
    return other === undefined ? undefined : sign * Math.max(sign * bound, sign * other);
  };
}

/**
 * Bounds from the profile likelihood of each quantity: cut at χ²(1), or adjusted for a small sample.
 * @param kept the level, or the effect that takes its place in the quantities
 */
export function profileBounds(likelihood: Likelihood, method: ProfileMethod, kept = LEVEL): Bounds {
  const exact = limitsOn(likelihood, method);
  // A search is lost only where the likelihood has underflowed or gone flat. It then promises nothing.
  const boundsBy = (limit: TieLimit): Bounds => ({
    method,
    shape: (z) => limit(SHAPE_TIE, z) ?? z * Infinity,
    of: (quantity) => (z) => limit(tieOf(quantity, kept), z) ?? z * Infinity,
  });
  function forCurves(deviate: number): Bounds {
    // A result that is only printed draws no curve, so the table waits for its first use.
    let quick: TieLimit | undefined;
    function fromTable(): TieLimit {
      const table = tabulate(likelihood, deviate);
      return table ? limitsOn(table, method) : () => undefined;
    }
    return boundsBy((tie, z) => {
      quick ??= fromTable();
      return quick(tie, z) ?? exact(tie, z);
    });
  }
  return { ...boundsBy(exact), forCurves };
}

/** The bounds for a result's dozen quantities. In a large sample, a table costs less than searching for each. */
export function forResults(bounds: Bounds, likelihood: Likelihood): Bounds {
  const isLarge = likelihood.size >= LARGE.size && shapeErrorOf(likelihood) < LARGE.shapeError;
  return (isLarge ? bounds.forCurves?.(HIGHEST_DEVIATE) : undefined) ?? bounds;
}
