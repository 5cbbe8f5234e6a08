import type { LogDensity } from '../numerics/table.ts';

/** The chance between two values of z. The density at each end and its slope in z are divided by that chance. */
export interface IntervalChance {
  readonly logChance: number;
  readonly from: number;
  readonly to: number;
  readonly fromSlope: number;
  readonly toSlope: number;
}

/** A logarithm, and its slope in z. */
export type LogSlope = Pick<LogDensity, 'value' | 'slope'>;

/** A unit that still works at `age`, which is z on the standard scale of a distribution with this shape and scale. */
export interface Survivor {
  readonly age: number;
  readonly z: number;
  readonly shape: number;
  readonly scale: number;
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
  /** The hazard rate in z. */
  hazard(z: number): LogSlope;
  /** The cumulative hazard from z − `width` to z. The width may be Infinity. */
  addedHazard(z: number, width: number): LogSlope;
  /** ln(MTTF/scale). */
  logMean(shape: number): number;
  /** The further time that half of such units outlive. */
  medianRemainingLife(survivor: Survivor): number;
  meanRemainingLife(survivor: Survivor): number;
}

/** For any family, with ln(F(to) − F(from)) taken from whichever tail keeps its digits. */
export function intervalOf(family: Family, from: number, to: number): IntervalChance {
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
