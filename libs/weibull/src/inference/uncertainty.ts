import type { BoundsMethod } from '@motorlife/domain';
import { lifeAt } from '../distributions/quantities.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import { contourPoint } from '../likelihood/contour.ts';
import { parametersOf } from '../likelihood/likelihood.ts';
import { LEVEL, SHAPE } from '../likelihood/layout.ts';
import { tabulate } from '../likelihood/tabulated.ts';
import { isRightCensored } from '../samples/log-sample.ts';
import { ConditionalBounds } from './bounds/conditional.ts';
import { finiteOrNull, fromLog } from './confidence.ts';
import type { Fit } from './fit.ts';
import { likelihoodBounds } from './infer.ts';
import type { LifeModel } from './life-model.ts';

/** The inverse of the observed information for β and η, at the maximum of the likelihood. */
export interface Covariance {
  readonly shapeVariance: number;
  readonly scaleVariance: number | null;
  readonly covariance: number | null;
}

/** Null with a known shape. */
export function covarianceOf({ likelihood, model }: Fit): Covariance | null {
  if (likelihood === null) return null;
  const { point, covariance } = likelihood.peak;
  const { level, shape } = parametersOf(point);
  const byLevel = (model.origin * Math.exp(level / shape)) / shape;
  const byShape = (-byLevel * level) / shape;
  const scaleWith = (index: number): number =>
    byLevel * covariance[LEVEL]![index]! + byShape * covariance[SHAPE]![index]!;
  return {
    shapeVariance: covariance[SHAPE]![SHAPE]!,
    scaleVariance: finiteOrNull(byLevel * scaleWith(LEVEL) + byShape * scaleWith(SHAPE)),
    covariance: finiteOrNull(scaleWith(SHAPE)),
  };
}

/**
 * The edge of the joint confidence region of β and η, cut at χ²(2) = −2·ln(1 − level), as a closed loop.
 * It is empty with a known shape. Points at which η overflows are left out.
 */
export function likelihoodContour({ likelihood, model }: Fit, level: number, points = 96) {
  if (likelihood === null) return [];
  const loop: { shape: number; scale: number }[] = [];
  const radius = Math.sqrt(-2 * Math.log1p(-level));
  const table = tabulate(likelihood, radius);
  for (let i = 0; i < points; i++) {
    const angle = (2 * Math.PI * i) / points;
    const point = (table && contourPoint(table, radius, angle)) ?? contourPoint(likelihood, radius, angle);
    if (point === undefined) continue;
    const scale = fromLog(lifeAt(model.origin, 0).at(point));
    if (scale !== null) loop.push({ shape: point.shape, scale });
  }
  return [...loop, ...loop.slice(0, 1)];
}

/** The same estimates with bounds by another method; null where that method does not apply to the fit. */
export function modelWithBounds({ model, likelihood, strata }: Fit, method: BoundsMethod): LifeModel | null {
  if (method === model.boundsMethod) return model;
  if (likelihood === null || method === 'chi_square' || method === 'shape_range') return null;
  if (method !== 'conditional') return model.withBounds(likelihoodBounds(likelihood, { bounds: method }));
  if (strata.length > 1 || model.axes.family !== WEIBULL || !isRightCensored(strata[0]!.data)) return null;
  return model.withBounds(new ConditionalBounds(strata[0]!.data, parametersOf(likelihood.peak.point)));
}
