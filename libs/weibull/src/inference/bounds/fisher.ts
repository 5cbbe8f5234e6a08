import type { Likelihood } from '../../likelihood/likelihood.ts';
import { linearProfile } from '../../likelihood/profile.ts';
import { LEVEL } from '../../likelihood/layout.ts';
import { SHAPE_TIE, tieOf, type Tie } from '../../likelihood/ties.ts';
import type { Bounds, Limit } from './bounds.ts';

/**
 * Wald bounds from the observed information: normal on the scale of each quantity, by the delta method.
 * @param kept the level, or the effect that takes its place in the quantities
 */
export function fisherBounds(likelihood: Likelihood, kept = LEVEL): Bounds {
  const limitOf = (tie: Tie): Limit => {
    const { error } = linearProfile(likelihood, tie);
    return (z) => tie.valueAt(likelihood.peak.point) + z * error;
  };
  return { method: 'fisher', shape: limitOf(SHAPE_TIE), of: (quantity) => limitOf(tieOf(quantity, kept)) };
}
