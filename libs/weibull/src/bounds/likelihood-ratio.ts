import type { Parameters } from '../likelihood.ts';
import { peakValue } from '../numerics/peak.ts';
import { periodicThrough } from '../numerics/periodic.ts';
import { findRoot } from '../numerics/root.ts';
import { logValue } from '../quantity.ts';
import type { Bounds } from './bounds.ts';
import type { Surface } from './surface.ts';

/** Inspection data can leave β = 0 plausible. A contour then stops at this share of the estimate. */
const LEAST_SHAPE = 1e-12;
const SPOKES = 16;
const SPOKE_ANGLE = (2 * Math.PI) / SPOKES;

/**
 * Where a ray from the peak meets the contour on which twice the log-likelihood has fallen by `radius`².
 * The angle is measured on axes that make the contour nearly a circle. It is convex, so a ray meets it once.
 */
export function contourPoint(surface: Surface, radius: number, angle: number): Parameters {
  const { peak, covariance, height } = surface;
  const shapeError = Math.sqrt(covariance.shape);
  const shared = covariance.cross / shapeError;
  const towardsShape = shapeError * Math.cos(angle);
  const towardsLevel = shared * Math.cos(angle) + Math.sqrt(covariance.level - shared * shared) * Math.sin(angle);
  const edge = towardsShape < 0 ? -peak.shape / towardsShape : Infinity;
  const along = (distance: number): Parameters => ({
    level: peak.level + distance * towardsLevel,
    shape: Math.max(LEAST_SHAPE * peak.shape, peak.shape + distance * towardsShape),
  });
  const excess = (distance: number): number => {
    if (distance <= 0) return distance - radius;
    const { level, shape } = along(Math.min(distance, edge));
    return Math.sqrt(2 * Math.max(0, height - surface.at(level, shape))) - radius;
  };
  if (edge < 20 * radius && excess(edge) <= 0) return along(edge);
  return along(Math.min(edge, findRoot(excess, Math.min(radius, 0.9 * edge), 0.1 * radius, 1e-10)));
}

interface Contour {
  readonly ring: readonly Parameters[];
  at(angle: number): Parameters;
}

/** In a large sample, where each pass over the data is dear, the contour is so smooth that its ring gives all of it. */
function contourOf(surface: Surface, radius: number): Contour {
  const ring = Array.from({ length: SPOKES }, (_, i) => contourPoint(surface, radius, i * SPOKE_ANGLE));
  const through = (key: keyof Parameters) =>
    periodicThrough(
      ring.map((point) => point[key]),
      1e-6 * Math.sqrt(surface.covariance[key]),
    );
  const level = through('level');
  const shape = level && through('shape');
  if (level && shape) return { ring, at: (angle) => ({ level: level(angle), shape: shape(angle) }) };
  return { ring, at: (angle) => contourPoint(surface, radius, angle) };
}

/**
 * Profile-likelihood bounds: the least and greatest value of a quantity on the contour cut at χ²(1) = z².
 * A ring of points, which all quantities share, finds the right side of the contour, and a search along it the extreme.
 */
export function likelihoodRatioBounds(surface: Surface): Bounds {
  const contours = new Map<number, Contour>();
  const extreme = (measure: (point: Parameters) => number, z: number): number => {
    if (z === 0) return measure(surface.peak);
    const [radius, sign] = [Math.abs(z), Math.sign(z)];
    const contour = contours.get(radius) ?? contourOf(surface, radius);
    contours.set(radius, contour);
    const values = contour.ring.map((point) => sign * measure(point));
    const angle = values.indexOf(Math.max(...values)) * SPOKE_ANGLE;
    const onContour = (at: number): number => sign * measure(contour.at(at));
    return sign * peakValue(onContour, angle - SPOKE_ANGLE, angle + SPOKE_ANGLE);
  };
  const logShape = ({ shape }: Parameters): number =>
    shape > 10 * LEAST_SHAPE * surface.peak.shape ? Math.log(shape) : -Infinity;
  return {
    method: 'likelihood_ratio',
    shape: (z) => extreme(logShape, z),
    of: (quantity) => (z) => extreme((point) => logValue(quantity, point), z),
  };
}
