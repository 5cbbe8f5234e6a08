import type { Parameters } from '../distributions/quantities.ts';
import { findRoot } from '../numerics/root.ts';
import { parametersOf, sliceAt, type Likelihood } from './likelihood.ts';
import { LEVEL, SHAPE } from './layout.ts';

/** Inspection data can leave β = 0 plausible. A contour then stops at this share of the estimate. */
const LEAST_SHAPE = 1e-12;

/** A line from the peak. The angle is measured on axes that make a contour nearly a circle. */
function lineAt({ peak: { point, covariance } }: Likelihood, angle: number) {
  const peak = parametersOf(point);
  const shapeError = Math.sqrt(covariance[SHAPE]![SHAPE]!);
  const levelWithShape = covariance[LEVEL]![SHAPE]! / shapeError;
  const levelAlone = Math.sqrt(covariance[LEVEL]![LEVEL]! - levelWithShape * levelWithShape);
  const towards = {
    level: levelWithShape * Math.cos(angle) + levelAlone * Math.sin(angle),
    shape: shapeError * Math.cos(angle),
  };
  const along = (distance: number): Parameters => ({
    level: peak.level + distance * towards.level,
    shape: Math.max(LEAST_SHAPE * peak.shape, peak.shape + distance * towards.shape),
  });
  return { along, toZeroShape: towards.shape < 0 ? -peak.shape / towards.shape : Infinity };
}

/**
 * Where a ray from the peak meets the contour on which twice the log-likelihood has fallen by `radius`².
 * The contour is convex, so a ray meets it once. Undefined where a table of the likelihood ends inside it.
 */
export function contourPoint(likelihood: Likelihood, radius: number, angle: number): Parameters | undefined {
  const { along, toZeroShape } = lineAt(likelihood, angle);
  const excess = (distance: number): number => {
    if (distance <= 0) return distance - radius;
    const height = sliceAt(likelihood, along(Math.min(distance, toZeroShape)))?.value ?? -Infinity;
    return Math.sqrt(2 * Math.max(0, likelihood.peak.value - height)) - radius;
  };
  if (toZeroShape < 20 * radius && excess(toZeroShape) <= 0) return along(toZeroShape);
  const distance = findRoot(excess, Math.min(radius, 0.9 * toZeroShape), 0.1 * radius, 1e-9);
  return distance < toZeroShape && excess(distance) < -1e-3 ? undefined : along(Math.min(toZeroShape, distance));
}
