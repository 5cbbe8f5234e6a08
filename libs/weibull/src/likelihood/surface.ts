import { WEIBULL } from '../distributions/family.ts';
import type { Parameters } from '../distributions/weibull.ts';
import { maximize, type Maximum } from '../numerics/newton.ts';
import { sumOf } from '../numerics/sums.ts';
import type { LogSample } from '../samples/log-sample.ts';
import { logLikelihood } from './log-likelihood.ts';
import { effectIndices, LEVEL, likelihoodOf, maximizeLikelihood, SHAPE, type Stratum } from './strata.ts';

/** The log-likelihood at a point on a line from the peak, and its slope along that line. */
type Ray = (point: Parameters) => { readonly value: number; readonly slope: number };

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
  /** Quicker than `at` for a search along one line, where the surface is smooth. `towards` is its direction. */
  ray(towards: Parameters): Ray;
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
    ray: (towards) => (point) => {
      const there = logLikelihood(data, WEIBULL, point.level, point.shape);
      return { value: there.value, slope: there.byLevel * towards.level + there.byShape * towards.shape };
    },
  };
}

/** After a Newton step that gains this little, the log-likelihood is within about 1e-12 of its peak. */
const TRUSTED_GAIN = 1e-8;

/** The profile likelihood of the shape and the parameter `kept`: the level, or an effect that takes the level's place. */
export function profileSurface(strata: readonly Stratum[], maximum: Maximum, kept: number): Surface {
  const { point, covariance } = maximum;
  const profiled = [LEVEL, ...effectIndices(strata)].filter((index) => index !== kept);
  const peak = { level: point[kept]!, shape: point[SHAPE]! };
  const keptVariance = covariance[kept]![kept]!;
  const cross = covariance[kept]![SHAPE]!;
  const shapeVariance = covariance[SHAPE]![SHAPE]!;
  const determinant = keptVariance * shapeVariance - cross * cross;
  // How each parameter would follow those two if the log-likelihood were quadratic.
  const byKept = covariance.map((row) => (row[kept]! * shapeVariance - row[SHAPE]! * cross) / determinant);
  const byShape = covariance.map((row) => (row[SHAPE]! * keptVariance - row[kept]! * cross) / determinant);
  function startFrom(known: readonly number[], level: number, shape: number): number[] {
    const start = known.slice();
    for (const i of profiled)
      start[i] = known[i]! + byKept[i]! * (level - known[kept]!) + byShape[i]! * (shape - known[SHAPE]!);
    start[kept] = level;
    start[SHAPE] = shape;
    return start;
  }
  return {
    peak,
    height: maximum.value,
    covariance: { level: keptVariance, cross, shape: shapeVariance },
    at: (level, shape) =>
      maximizeLikelihood(strata, WEIBULL, startFrom(point, level, shape), profiled)?.value ?? -Infinity,
    ray(towards) {
      const likelihood = likelihoodOf(strata, WEIBULL);
      const direction = point.map((_, i) => byKept[i]! * towards.level + byShape[i]! * towards.shape);
      let last = point;
      return ({ level, shape }) => {
        const found = maximize(likelihood, startFrom(last, level, shape), profiled, TRUSTED_GAIN);
        if (found === undefined) return { value: -Infinity, slope: NaN };
        last = found.point;
        return { value: found.value, slope: sumOf(direction.map((move, i) => move * found.gradient[i]!)) };
      };
    },
  };
}
