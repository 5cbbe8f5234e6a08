import type { Data } from '../data/terms.ts';
import { climb, highestFirst, isDistinct, type Peak } from '../search/climb.ts';
import { narrowed } from '../search/surface.ts';
import type { Compound, Effort, Estimated } from './compound.ts';
import { isOffWalls, LEAST_SHAPE, roughWeibull } from './weibull-part.ts';
import { firstFailureAfter, GAP, JUST_AFTER, weibull3 } from './weibull3.ts';

/** The step of the profile, in ln(t₁ − γ). */
const STEPS = { full: 0.125, quick: 0.75 };

/** The best level and shape at each location of a grid, from 0 towards the first failure. */
function profileOf(compound: Compound, effort: Effort): Peak[] {
  const last = compound.low[GAP]!;
  const slices: Peak[] = [];
  let start: readonly number[] = [...roughWeibull(compound.data.terms, 4), 0];
  for (let logGap = 0; ; logGap = Math.max(last, logGap - STEPS[effort])) {
    const slice = climb(narrowed(compound, GAP, logGap), start);
    slices.push(slice);
    start = slice.point;
    // The shape falls as the location rises, so no later peak would count.
    if (logGap === last || (effort === 'quick' && start[1]! <= 1)) return slices;
  }
}

/** The peaks of the profile, γ = 0 among them if it falls from there. The rise to the first failure is none. */
function peaksOf(compound: Compound, slices: readonly Peak[]): Peak[] {
  const rises = (slice: Peak): boolean => slice.gradient[GAP]! < 0;
  const interior = slices.slice(0, -1).flatMap((slice, i) => {
    const next = slices[i + 1]!;
    if (!rises(slice) || (rises(next) && next.value >= slice.value)) return [];
    return [climb(narrowed(compound, GAP, next.point[GAP]!, slice.point[GAP]!), slice.point)];
  });
  return [...(rises(slices[0]!) ? [] : [slices[0]!]), ...interior].sort(highestFirst);
}

/** The highest peak with β > 1, or undefined where there is none. */
export function estimateWeibull3(data: Data, effort: Effort): Estimated | undefined {
  const compound = weibull3(data);
  const slices = profileOf(compound, effort);
  const peaks = peaksOf(compound, slices);
  const peak = peaks.find(
    (found) => found.point[1]! > 1 && isOffWalls(found.point, 0) && isDistinct(compound, found, [0, 1]),
  );
  if (peak === undefined) return undefined;
  const first = firstFailureAfter(data, 0);
  return {
    compound,
    peak,
    // A record before the first failure puts a kink in the profile, at which a search may stop. Those are at small γ.
    seeds: () => [...peaks, ...slices.filter((_, i) => i % (i < 16 ? 4 : 16) === 0), slices.at(-1)!],
    // With β < 1 the hazard rate is infinite just after γ.
    seedsAt(time, cut) {
      const logGap = Math.log1p((-time * (1 - JUST_AFTER)) / first);
      const near = slices.find(({ point }) => point[GAP]! <= logGap);
      if (near === undefined || near.value < cut - 1) return [];
      return [climb(narrowed(narrowed(compound, GAP, logGap), 1, LEAST_SHAPE, 0.999), near.point)];
    },
    scatterAbove: () => [],
    isUnidentified: () => false,
  };
}
