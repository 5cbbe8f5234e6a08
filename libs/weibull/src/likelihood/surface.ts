import { WEIBULL } from '../distributions/family.ts';
import type { Parameters } from '../distributions/weibull.ts';
import type { Maximum } from '../numerics/newton.ts';
import type { LogSample } from '../samples/log-sample.ts';
import { logLikelihood } from './log-likelihood.ts';
import { effectIndices, LEVEL, maximizeLikelihood, SHAPE, type Stratum } from './strata.ts';

/**
 * A concave log-likelihood over a level and the shape, with all further parameters profiled out. Every bounded quantity
 * depends on those two alone, so Fisher and likelihood-ratio bounds take a surface, whatever the size of the model.
 */
export interface Surface {
  readonly peak: Parameters;
  readonly height: number;
  /** The inverse of the observed information at the peak. */
  readonly covariance: { readonly level: number; readonly cross: number; readonly shape: number };
  at(level: number, shape: number): number;
}

/** The variance of a function of level and shape with these derivatives, by the delta method. */
export const varianceOf = ({ covariance }: Surface, byLevel: number, byShape: number): number =>
  byLevel ** 2 * covariance.level + 2 * byLevel * byShape * covariance.cross + byShape ** 2 * covariance.shape;

/** The surface of a plain sample, which has nothing to profile out. */
export function plainSurface(data: LogSample, peak: Parameters): Surface {
  const { value, levelLevel, levelShape, shapeShape } = logLikelihood(data, WEIBULL, peak.level, peak.shape);
  const determinant = levelLevel * shapeShape - levelShape * levelShape;
  return {
    peak,
    height: value,
    covariance: { level: -shapeShape / determinant, cross: levelShape / determinant, shape: -levelLevel / determinant },
    at: (level, shape) => logLikelihood(data, WEIBULL, level, shape).value,
  };
}

/** The profile likelihood of the shape and the parameter `kept`: the level, or an effect that takes the level's place. */
export function profileSurface(strata: readonly Stratum[], maximum: Maximum, kept: number): Surface {
  const { point, covariance } = maximum;
  const profiled = [LEVEL, ...effectIndices(strata)].filter((index) => index !== kept);
  const peak = { level: point[kept]!, shape: point[SHAPE]! };
  const keptVariance = covariance[kept]![kept]!;
  const cross = covariance[kept]![SHAPE]!;
  const shapeVariance = covariance[SHAPE]![SHAPE]!;
  const determinant = keptVariance * shapeVariance - cross * cross;
  // Each search starts where the profiled parameters would peak if the log-likelihood were quadratic.
  const byKept = covariance.map((row) => (row[kept]! * shapeVariance - row[SHAPE]! * cross) / determinant);
  const byShape = covariance.map((row) => (row[SHAPE]! * keptVariance - row[kept]! * cross) / determinant);
  return {
    peak,
    height: maximum.value,
    covariance: { level: keptVariance, cross, shape: shapeVariance },
    at(level, shape) {
      const start = point.slice();
      for (const i of profiled)
        start[i] = point[i]! + byKept[i]! * (level - peak.level) + byShape[i]! * (shape - peak.shape);
      start[kept] = level;
      start[SHAPE] = shape;
      return maximizeLikelihood(strata, WEIBULL, start, profiled)?.value ?? -Infinity;
    },
  };
}
