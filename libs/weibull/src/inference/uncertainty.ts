import type { BoundsMethod } from '@motorlife/domain';
import { contourPointNear } from '../likelihood/contour-point.ts';
import { varianceOf } from '../likelihood/surface.ts';
import type { Bounds } from './bounds/bounds.ts';
import { ConditionalBounds } from './bounds/conditional.ts';
import { finiteOrNull, fromLog } from './confidence.ts';
import { surfaceBounds, type Fit } from './fit.ts';
import { LifeModel } from './life-model.ts';

/** The inverse of the observed information for β and η, at the maximum of the likelihood. */
export interface Covariance {
  readonly shapeVariance: number;
  readonly scaleVariance: number | null;
  readonly covariance: number | null;
}

/** Null with a known shape. */
export function covarianceOf({ surface, model }: Fit): Covariance | null {
  if (surface === null) return null;
  const { peak, covariance } = surface;
  const byLevel = (model.origin * Math.exp(peak.level / peak.shape)) / peak.shape;
  const byShape = (-byLevel * peak.level) / peak.shape;
  return {
    shapeVariance: covariance.shape,
    scaleVariance: finiteOrNull(varianceOf(surface, byLevel, byShape)),
    covariance: finiteOrNull(byLevel * covariance.cross + byShape * covariance.shape),
  };
}

/**
 * The edge of the joint confidence region of β and η, cut at χ²(2) = −2·ln(1 − level), as a closed loop.
 * It is empty with a known shape. Points at which η overflows are left out.
 */
export function likelihoodContour({ surface, model }: Fit, level: number, points = 96) {
  if (surface === null) return [];
  const loop: { shape: number; scale: number }[] = [];
  const radius = Math.sqrt(-2 * Math.log1p(-level));
  let distance = radius;
  for (let i = 0; i < points; i++) {
    const point = contourPointNear(surface, radius, (2 * Math.PI * i) / points, distance);
    distance = point.distance;
    const scale = fromLog(Math.log(model.origin) + point.level / point.shape);
    if (scale !== null) loop.push({ shape: point.shape, scale });
  }
  return [...loop, ...loop.slice(0, 1)];
}

/** The same estimates with bounds by another method; null where that method does not apply to the fit. */
export function modelWithBounds({ model, surface, strata, sample }: Fit, method: BoundsMethod): LifeModel | null {
  if (method === model.boundsMethod) return model;
  if (surface === null || method === 'chi_square') return null;
  const withBounds = (bounds: Bounds) => new LifeModel(model.origin, model.parameters, bounds, model.confidence);
  if (method !== 'conditional') return withBounds(surfaceBounds(surface, method));
  if (strata.length > 1 || sample.intervals.length > 0) return null;
  return withBounds(new ConditionalBounds(strata[0]!.data, surface.peak));
}
