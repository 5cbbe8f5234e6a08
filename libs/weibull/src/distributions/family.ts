import { LOG_ROOT_TWO_PI } from '../numerics/gamma.ts';
import { logNormalTail, normalQuantile } from '../numerics/normal.ts';
import type { LogDensity } from '../numerics/table.ts';

/**
 * A log-location-scale family, given by the standard distribution of z = shape·ln(t/origin) − level.
 * `density` and `survival` give logarithms, each with two derivatives in z.
 */
export interface Family {
  density(z: number): LogDensity;
  survival(z: number): LogDensity;
  /** ln F(z), which stays finite where F underflows. */
  logFailed(z: number): number;
  /** The z at which F(z) = p. */
  quantile(p: number): number;
}

/** The smallest extreme value distribution, for which z is the logarithm of the cumulative hazard. */
export const WEIBULL: Family = {
  density(z) {
    const hazard = Math.exp(z);
    return { value: z - hazard, slope: 1 - hazard, curvature: -hazard };
  },
  survival(z) {
    const value = -Math.exp(z);
    return { value, slope: value, curvature: value };
  },
  logFailed: (z) => (z < -40 ? z : Math.log(-Math.expm1(-Math.exp(z)))),
  quantile: (p) => Math.log(-Math.log1p(-p)),
};

/** The normal distribution; the shape is then 1/σ. */
export const LOGNORMAL: Family = {
  density: (z) => ({ value: (-z * z) / 2 - LOG_ROOT_TWO_PI, slope: -z, curvature: -1 }),
  survival(z) {
    const value = logNormalTail(z);
    const hazard = Math.exp((-z * z) / 2 - LOG_ROOT_TWO_PI - value);
    return { value, slope: -hazard, curvature: hazard * (z - hazard) };
  },
  logFailed: (z) => logNormalTail(-z),
  quantile: normalQuantile,
};
