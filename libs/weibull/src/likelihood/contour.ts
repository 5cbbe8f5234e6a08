import type { Parameters } from '../distributions/weibull.ts';
import { periodicThrough } from '../numerics/periodic.ts';
import { contourPoint, contourPointNear, isAtZeroShape, type ContourPoint } from './contour-point.ts';
import type { Surface } from './surface.ts';

export const SPOKES = 16;
/** In standard errors. Only a large sample's contour, whose errors are small, is as smooth as this with the first spokes. */
const FIRST_RIPPLE = 1e-6;
const FINER_RIPPLE = 1e-11;

export interface Contour {
  /** Its points at `SPOKES` even angles from 0. */
  readonly ring: readonly Parameters[];
  at(angle: number): Parameters;
}

/** The spokes with a further one between each two. */
function doubled(surface: Surface, radius: number, spokes: readonly ContourPoint[]): ContourPoint[] {
  const distances = periodicThrough(spokes.map(({ distance }) => distance));
  return spokes.flatMap((spoke, i) => {
    const angle = ((2 * i + 1) * Math.PI) / spokes.length;
    return [spoke, contourPointNear(surface, radius, angle, distances.at(angle))];
  });
}

/**
 * The contour on which twice the log-likelihood has fallen by `radius`². Each of its points costs passes over the
 * data, so spokes are added until it can be interpolated from them. If `mostSpokes` are too few for that, as where it
 * has a corner at β = 0, each point is found afresh.
 */
export function contourOf(surface: Surface, radius: number, mostSpokes: number): Contour {
  const { covariance } = surface;
  const angles = Array.from({ length: SPOKES }, (_, i) => (2 * Math.PI * i) / SPOKES);
  const ring = angles.map((angle) => contourPointNear(surface, radius, angle, radius));
  let spokes = ring;
  while (!spokes.some((spoke) => isAtZeroShape(surface, spoke))) {
    const level = periodicThrough(spokes.map((spoke) => spoke.level));
    const shape = periodicThrough(spokes.map((spoke) => spoke.shape));
    const ripple = Math.max(level.ripple / Math.sqrt(covariance.level), shape.ripple / Math.sqrt(covariance.shape));
    if (ripple < (spokes === ring ? FIRST_RIPPLE : FINER_RIPPLE)) {
      return { ring, at: (angle) => ({ level: level.at(angle), shape: shape.at(angle) }) };
    }
    if (spokes.length >= mostSpokes) break;
    spokes = doubled(surface, radius, spokes);
  }
  return { ring, at: (angle) => contourPoint(surface, radius, angle) };
}
