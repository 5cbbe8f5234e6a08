import { logValue, type Parameters } from '../../distributions/weibull.ts';
import { isAtZeroShape } from '../../likelihood/contour-point.ts';
import { contourOf, SPOKES, type Contour } from '../../likelihood/contour.ts';
import type { Surface } from '../../likelihood/surface.ts';
import { peakValue } from '../../numerics/peak.ts';
import type { Bounds } from './bounds.ts';

const SPOKE_ANGLE = (2 * Math.PI) / SPOKES;
/** A result has a few bounds, which a small sample finds soonest point by point. */
const SPOKES_FOR_RESULTS = 32;
const SPOKES_FOR_CURVES = 256;

/**
 * Profile-likelihood bounds: the least and greatest value of a quantity on the contour cut at χ²(1) = z².
 * A ring of points, which all quantities share, finds the right side of the contour, and a search along it the extreme.
 */
export function likelihoodRatioBounds(surface: Surface, mostSpokes = SPOKES_FOR_RESULTS): Bounds {
  const contours = new Map<number, Contour>();
  const extreme = (measure: (point: Parameters) => number, z: number): number => {
    if (z === 0) return measure(surface.peak);
    const radius = Math.abs(z);
    const sign = Math.sign(z);
    const contour = contours.get(radius) ?? contourOf(surface, radius, mostSpokes);
    contours.set(radius, contour);
    const values = contour.ring.map((point) => sign * measure(point));
    const angle = values.indexOf(Math.max(...values)) * SPOKE_ANGLE;
    const onContour = (at: number): number => sign * measure(contour.at(at));
    return sign * peakValue(onContour, angle - SPOKE_ANGLE, angle + SPOKE_ANGLE);
  };
  const logShape = (point: Parameters): number => (isAtZeroShape(surface, point) ? -Infinity : Math.log(point.shape));
  return {
    method: 'likelihood_ratio',
    shape: (z) => extreme(logShape, z),
    of: (quantity) => (z) => extreme((point) => logValue(quantity, point), z),
    forCurves: () => likelihoodRatioBounds(surface, SPOKES_FOR_CURVES),
  };
}
