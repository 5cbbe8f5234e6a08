import type { BoundsMethod } from '@motorlife/domain';
import type { Bounds } from './bounds/bounds.ts';
import { ConditionalBounds } from './bounds/conditional.ts';
import { fisherBounds } from './bounds/fisher.ts';
import { contourPoint, likelihoodRatioBounds } from './bounds/likelihood-ratio.ts';
import { finiteOrNull, fromLog } from './estimate.ts';
import type { Fit } from './fit.ts';
import { LifeModel } from './model.ts';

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
    scaleVariance: finiteOrNull(
      byLevel ** 2 * covariance.level + 2 * byLevel * byShape * covariance.cross + byShape ** 2 * covariance.shape,
    ),
    covariance: finiteOrNull(byLevel * covariance.cross + byShape * covariance.shape),
  };
}

/**
 * The edge of the joint confidence region of β and η, cut at χ²(2) = −2·ln(1 − level), as a closed loop.
 * It is empty with a known shape. Points at which η overflows are left out.
 */
export function likelihoodContour({ surface, model }: Fit, level: number, points = 96) {
  const loop: { shape: number; scale: number }[] = [];
  const radius = Math.sqrt(-2 * Math.log1p(-level));
  for (let i = 0; surface !== null && i <= points; i++) {
    const point = contourPoint(surface, radius, (2 * Math.PI * (i % points)) / points);
    const scale = fromLog(Math.log(model.origin) + point.level / point.shape);
    if (scale !== null) loop.push({ shape: point.shape, scale });
  }
  return loop;
}

function boundsBy({ surface, strata, sample }: Fit, method: BoundsMethod): Bounds | null {
  if (surface === null) return null;
  if (method === 'fisher') return fisherBounds(surface);
  if (method === 'likelihood_ratio') return likelihoodRatioBounds(surface);
  const applies = method === 'conditional' && strata.length === 1 && sample.intervals.length === 0;
  return applies ? new ConditionalBounds(strata[0]!.data, surface.peak) : null;
}

/** The same estimates with bounds by another method; null where that method does not apply to the fit. */
export function modelWithBounds(fit: Fit, method: BoundsMethod): LifeModel | null {
  const { model } = fit;
  if (method === model.boundsMethod) return model;
  const bounds = boundsBy(fit, method);
  return bounds && new LifeModel(model.origin, model.parameters, bounds, model.confidence);
}
