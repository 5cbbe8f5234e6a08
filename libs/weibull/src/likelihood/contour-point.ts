import type { Parameters } from '../distributions/weibull.ts';
import { findRoot } from '../numerics/root.ts';
import type { Surface } from './surface.ts';

/** Inspection data can leave β = 0 plausible. A contour then stops at this share of the estimate. */
const LEAST_SHAPE = 1e-12;
/** Within this radius, the fall of the log-likelihood is lost in its rounding, and the contour is a circle. */
const LEAST_RADIUS = 1e-5;
const MOST_NEWTON_STEPS = 6;

export interface ContourPoint extends Parameters {
  /** From the peak, in the unit of the radius. */
  readonly distance: number;
}

export const isAtZeroShape = ({ peak }: Surface, { shape }: Parameters): boolean =>
  shape <= 10 * LEAST_SHAPE * peak.shape;

/** A line from the peak. The angle is measured on axes that make a contour nearly a circle. */
function lineAt({ peak, covariance }: Surface, angle: number) {
  const shapeError = Math.sqrt(covariance.shape);
  const levelWithShape = covariance.cross / shapeError;
  const levelAlone = Math.sqrt(covariance.level - levelWithShape * levelWithShape);
  const towards = {
    level: levelWithShape * Math.cos(angle) + levelAlone * Math.sin(angle),
    shape: shapeError * Math.cos(angle),
  };
  const along = (distance: number): ContourPoint => ({
    distance,
    level: peak.level + distance * towards.level,
    shape: Math.max(LEAST_SHAPE * peak.shape, peak.shape + distance * towards.shape),
  });
  return { towards, along, toZeroShape: towards.shape < 0 ? -peak.shape / towards.shape : Infinity };
}

/** The radius of the contour at a log-likelihood. It grows nearly as the distance from the peak does. */
const radiusAt = ({ height }: Surface, value: number): number => Math.sqrt(2 * Math.max(0, height - value));

/**
 * Where a ray from the peak meets the contour on which twice the log-likelihood has fallen by `radius`².
 * The contour is convex, so a ray meets it once.
 */
export function contourPoint(surface: Surface, radius: number, angle: number): ContourPoint {
  const { along, toZeroShape } = lineAt(surface, angle);
  if (radius < LEAST_RADIUS) return along(radius);
  const excess = (distance: number): number => {
    if (distance <= 0) return distance - radius;
    const { level, shape } = along(Math.min(distance, toZeroShape));
    return radiusAt(surface, surface.at(level, shape)) - radius;
  };
  if (toZeroShape < 20 * radius && excess(toZeroShape) <= 0) return along(toZeroShape);
  return along(Math.min(toZeroShape, findRoot(excess, Math.min(radius, 0.9 * toZeroShape), 0.1 * radius, 1e-10)));
}

/** `contourPoint` by Newton's method from a guessed distance, in a few passes over the data wherever that converges. */
export function contourPointNear(surface: Surface, radius: number, angle: number, guess: number): ContourPoint {
  const { towards, along, toZeroShape } = lineAt(surface, angle);
  const ray = surface.ray(towards);
  let distance = guess;
  for (let step = 0; step < MOST_NEWTON_STEPS && distance > LEAST_RADIUS && distance < 0.9 * toZeroShape; step++) {
    const { value, slope } = ray(along(distance));
    const reached = radiusAt(surface, value);
    distance += ((reached - radius) * reached) / slope;
    // Each step squares the error, so this was the last.
    if (Math.abs(reached - radius) < 1e-6 * radius) return along(distance);
  }
  return contourPoint(surface, radius, angle);
}
