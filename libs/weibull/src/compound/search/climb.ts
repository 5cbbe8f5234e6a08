import {
  dampedSolver,
  dot,
  freeToMove,
  LEAST_DAMPING,
  MOST_DAMPING,
  spotAt,
  stepFrom,
  type Point,
  type Spot,
  type Surface,
} from './surface.ts';

export interface Peak extends Spot {
  /** False where the search ran out of steps, or began where the likelihood is 0. */
  readonly isReached: boolean;
}

function newtonStep(surface: Surface, { point, gradient, information }: Spot, sizes: Point, damping: number) {
  for (let free = freeToMove(surface, point, gradient); ;) {
    const step = dampedSolver(information, free, sizes, damping)?.(gradient);
    if (step === undefined) return undefined;
    const stillFree = freeToMove(surface, point, step, free);
    if (stillFree.length === free.length) return step;
    free = stillFree;
  }
}

/**
 * The local peak above a start, by the method of Levenberg and Marquardt. Unlike `maximize`, it stays within walls,
 * and a peak may lie on one.
 */
export function climb(surface: Surface, start: Point, mostSteps = 400): Peak {
  let spot = spotAt(surface, start);
  let damping = 1e-3;
  for (let steps = 0; steps < mostSteps && spot.value > -Infinity;) {
    if (damping > MOST_DAMPING) return { ...spot, isReached: true };
    const sizes = surface.sizesAt(spot.point);
    const step = newtonStep(surface, spot, sizes, damping);
    if (step === undefined) {
      damping = Math.max(1e-4, 4 * damping);
      continue;
    }
    const next = spotAt(surface, stepFrom(surface, spot.point, step, sizes));
    const rounding = 1e-11 + 1e-14 * Math.abs(spot.value);
    const gains = next.value >= spot.value - rounding;
    if (dot(step, spot.gradient) < 100 * rounding) return { ...(gains ? next : spot), isReached: true };
    if (gains) spot = next;
    damping = gains ? Math.max(LEAST_DAMPING, damping / 8) : Math.max(0.1, 8 * damping);
    steps++;
  }
  return { ...spot, isReached: false };
}

/** A peak that curves down less than this, over the size of a coordinate, is a plateau. */
const LEAST_CURVATURE = 1e-4;

/** Whether a peak fixes the coordinates `free`. On a plateau, they are only where the search happened to stop. */
export const isDistinct = (
  surface: Surface,
  { point, information, isReached }: Peak,
  free: readonly number[],
): boolean => isReached && dampedSolver(information, free, surface.sizesAt(point), -LEAST_CURVATURE) !== undefined;

export const highestFirst = (a: Spot, b: Spot): number => (a.value === b.value ? 0 : b.value - a.value);
