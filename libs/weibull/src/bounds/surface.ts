import { WEIBULL } from '../family.ts';
import { logLikelihood } from '../likelihood.ts';
import type { Parameters } from '../likelihood.ts';
import type { LogSample } from '../log-sample.ts';

/** A concave log-likelihood over level and shape, with any further parameter profiled out. */
export interface Surface {
  readonly peak: Parameters;
  readonly height: number;
  /** The inverse of the observed information at the peak. */
  readonly covariance: { readonly level: number; readonly cross: number; readonly shape: number };
  at(level: number, shape: number): number;
}

export function surfaceOf(data: LogSample, peak: Parameters): Surface {
  const { value, levelLevel, levelShape, shapeShape } = logLikelihood(data, WEIBULL, peak.level, peak.shape);
  const determinant = levelLevel * shapeShape - levelShape * levelShape;
  return {
    peak,
    height: value,
    covariance: { level: -shapeShape / determinant, cross: levelShape / determinant, shape: -levelLevel / determinant },
    at: (level, shape) => logLikelihood(data, WEIBULL, level, shape).value,
  };
}
