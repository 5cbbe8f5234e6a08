import { LOG_ROOT_TWO_PI } from '../numerics/gamma.ts';
import { logNormalTail, normalQuantile } from '../numerics/normal.ts';
import { findRoot } from '../numerics/root.ts';
import { intervalOf, type Family, type LogSlope } from './family.ts';

const logDensity = (z: number): number => (-z * z) / 2 - LOG_ROOT_TWO_PI;

/** Beyond this z, the logarithms of the density and of the tail cancel, and the hazard rate is z + 1/z to 11 digits. */
const FAR_TAIL = 1000;
/** Across a narrower interval of z, the hazard rate at its middle is its mean. */
const NARROW = 1e-6;

function hazard(z: number): LogSlope {
  if (z > FAR_TAIL) return { value: Math.log(z + 1 / z), slope: 1 / z };
  const value = logDensity(z) - logNormalTail(z);
  return { value, slope: Math.exp(value) - z };
}

/** ln H(z). Where F is tiny, H equals F. */
const logCumulativeHazard = (z: number): number => (z < -8 ? logNormalTail(-z) : Math.log(-logNormalTail(z)));

function addedHazard(z: number, width: number): LogSlope {
  if (width < NARROW) {
    const { value, slope } = hazard(z - width / 2);
    return { value: value + Math.log(width), slope };
  }
  const atEnd = logCumulativeHazard(z);
  const value = atEnd + Math.log(-Math.expm1(logCumulativeHazard(z - width) - atEnd));
  return { value, slope: Math.exp(hazard(z).value - value) - Math.exp(hazard(z - width).value - value) };
}

/** The normal distribution. The shape is then 1/σ, and the scale is the median. */
export const LOGNORMAL: Family = {
  density: (z) => ({ value: logDensity(z), slope: -z, curvature: -1 }),
  survival(z) {
    const value = logNormalTail(z);
    const rate = Math.exp(logDensity(z) - value);
    return { value, slope: -rate, curvature: rate * (z - rate) };
  },
  logFailed: (z) => logNormalTail(-z),
  interval: (from, to) => intervalOf(LOGNORMAL, from, to),
  quantile: normalQuantile,
  hazard,
  addedHazard,
  logMean: (shape) => 1 / (2 * shape * shape),
  medianRemainingLife({ age, z, shape, scale }) {
    const halved = logNormalTail(z) - Math.LN2;
    const median = findRoot((later) => halved - logNormalTail(later), Math.max(0, z), 0.5, 1e-14);
    return z < -1 ? scale * Math.exp(median / shape) - age : age * Math.expm1((median - z) / shape);
  },
  /** MTTF·R(z − σ)/R(z) − age. */
  meanRemainingLife({ age, z, shape, scale }) {
    const logMeanAge = LOGNORMAL.logMean(shape) + logNormalTail(z - 1 / shape) - logNormalTail(z);
    return z < -1 ? scale * Math.exp(logMeanAge) - age : age * Math.expm1(logMeanAge - z / shape);
  },
};
