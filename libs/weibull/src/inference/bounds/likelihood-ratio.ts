import { logValue, type Parameters } from '../../distributions/weibull.ts';
import type { Surface } from '../../likelihood/surface.ts';
import { peakValue } from '../../numerics/peak.ts';
import { periodicThrough } from '../../numerics/periodic.ts';
import { findRoot } from '../../numerics/root.ts';
import type { Bounds } from './bounds.ts';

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
  const levelWithShape = covariance.cross / shapeError;
  const levelAlone = Math.sqrt(covariance.level - levelWithShape * levelWithShape);
  const towardsShape = shapeError * Math.cos(angle);
  const towardsLevel = levelWithShape * Math.cos(angle) + levelAlone * Math.sin(angle);
  const toZeroShape = towardsShape < 0 ? -peak.shape / towardsShape : Infinity;
  const along = (distance: number): Parameters => ({
    level: peak.level + distance * towardsLevel,
    shape: Math.max(LEAST_SHAPE * peak.shape, peak.shape + distance * towardsShape),
  });
  const excess = (distance: number): number => {
    if (distance <= 0) return distance - radius;
    const { level, shape } = along(Math.min(distance, toZeroShape));
    return Math.sqrt(2 * Math.max(0, height - surface.at(level, shape))) - radius;
  };
  if (toZeroShape < 20 * radius && excess(toZeroShape) <= 0) return along(toZeroShape);
  return along(Math.min(toZeroShape, findRoot(excess, Math.min(radius, 0.9 * toZeroShape), 0.1 * radius, 1e-10)));
}

interface Contour {
  readonly ring: readonly Parameters[];
  at(angle: number): Parameters;
}

/** A large sample's contour is smooth enough to interpolate from the ring, which saves costly passes over the data. */
function contourOf(surface: Surface, radius: number): Contour {
  const ring = Array.from({ length: SPOKES }, (_, i) => contourPoint(surface, radius, i * SPOKE_ANGLE));
  const through = (key: keyof Parameters) => {
    const values = ring.map((point) => point[key]);
    return periodicThrough(values, 1e-6 * Math.sqrt(surface.covariance[key]));
  };
  const level = through('level');
  const shape = through('shape');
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
    const radius = Math.abs(z);
    const sign = Math.sign(z);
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
