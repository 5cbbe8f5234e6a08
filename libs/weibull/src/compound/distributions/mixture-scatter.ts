import { randomStream } from '../../numerics/random.ts';
import { logAgeOf } from '../data/terms.ts';
import { climb } from '../search/climb.ts';
import type { Spot } from '../search/surface.ts';
import type { Compound } from './compound.ts';

/** With more failures than this, a region is too narrow for scattered starts to find anything new. */
const MOST_FAILURES = 60;
const STARTS = 200;
/** A start climbs only until it is in the region: further on, all would meet at a few peaks. */
const STAGES = [3, 2, 3, 6];
const LEAST_START_SHAPE = 0.5;

/** Points of a small mixture's region, from starts that are spread over its failures and shapes by a fixed seed. */
export function scatterAbove(compound: Compound, cut: number): Spot[] {
  const { failed, failures } = compound.data;
  if (failures > MOST_FAILURES) return [];
  const uniform = randomStream(0, 0);
  function anyPart(): number[] {
    const shape = LEAST_START_SHAPE * (compound.high[1]! / LEAST_START_SHAPE) ** uniform();
    const logScale = logAgeOf(failed[Math.floor(uniform() * failed.length)]!) + (3 * uniform() - 1) / shape;
    return [shape * logScale, shape];
  }
  return Array.from({ length: STARTS }).flatMap(() => {
    let point: readonly number[] = [...anyPart(), ...anyPart(), 6 * uniform() - 3];
    for (const steps of STAGES) {
      const spot = climb(compound, point, steps);
      if (spot.value >= cut) return spot;
      point = spot.point;
    }
    return [];
  });
}
