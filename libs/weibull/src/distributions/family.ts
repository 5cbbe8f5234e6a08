import { LOG_ROOT_TWO_PI } from '../numerics/gamma.ts';
import { logNormalTail, normalQuantile } from '../numerics/normal.ts';
import type { LogDensity } from '../numerics/table.ts';

/** The chance between two values of z. The density at each end and its slope in z are divided by that chance. */
interface IntervalChance {
  readonly logChance: number;
  readonly from: number;
  readonly to: number;
  readonly fromSlope: number;
  readonly toSlope: number;
}

/**
 * A log-location-scale family, given by the standard distribution of z = shape·ln(t/origin) − level.
 * `density` and `survival` give logarithms, each with two derivatives in z.
 */
export interface Family {
  density(z: number): LogDensity;
  survival(z: number): LogDensity;
  /** ln F(z), which stays finite where F underflows. */
  logFailed(z: number): number;
  /** `from` may be −Infinity. */
  interval(from: number, to: number): IntervalChance;
  /** The z at which F(z) = p. */
  quantile(p: number): number;
}

/** For any family, with ln(F(to) − F(from)) taken from whichever tail keeps its digits. */
function intervalOf(family: Family, from: number, to: number): IntervalChance {
  const isLowTail = to < -5 || from === -Infinity;
  const larger = isLowTail ? family.logFailed(to) : family.survival(from).value;
  const smaller = isLowTail ? family.logFailed(from) : family.survival(to).value;
  const logChance = larger + Math.log(-Math.expm1(smaller - larger));
  const endAt = (z: number) => {
    const { value, slope } = family.density(z);
    const share = Math.exp(value - logChance);
    return share > 0 ? { share, slope: share * slope } : { share: 0, slope: 0 };
  };
  const start = endAt(from);
  const end = endAt(to);
  return { logChance, from: start.share, to: end.share, fromSlope: start.slope, toSlope: end.slope };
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
  interval(from, to) {
    // Bounds spend most of their time here. Unless a hazard is extreme, the two hazards give all that is needed.
    if (!(from > -40 && to < 3)) return intervalOf(WEIBULL, from, to);
    const before = Math.exp(from);
    const after = Math.exp(to);
    const failing = -Math.expm1(before - after);
    const start = before / failing;
    const end = (after * (1 - failing)) / failing;
    const logChance = Math.log(failing) - before;
    return { logChance, from: start, to: end, fromSlope: start * (1 - before), toSlope: end * (1 - after) };
  },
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
  interval: (from, to) => intervalOf(LOGNORMAL, from, to),
  quantile: normalQuantile,
};
