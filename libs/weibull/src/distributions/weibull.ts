import { logGamma, scaledUpperGamma, upperGamma } from '../numerics/gamma.ts';
import { intervalOf, type Family } from './family.ts';

/** The smallest extreme value distribution, for which z is the logarithm of the cumulative hazard H. */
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
  hazard: (z) => ({ value: z, slope: 1 }),
  addedHazard: (z, width) => ({ value: z + Math.log(-Math.expm1(-width)), slope: 1 }),
  logMean: (shape) => logGamma(1 + 1 / shape),
  /** η·(H + ln 2)^(1/β) − age. */
  medianRemainingLife({ age, z, shape, scale }) {
    const hazard = Math.exp(z);
    if (hazard < 1e-8) return scale * (hazard + Math.LN2) ** (1 / shape) - age;
    return age * Math.expm1(Math.log1p(Math.LN2 / hazard) / shape);
  },
  /** (η/β)·exp(H)·Γ(1/β, H). */
  meanRemainingLife({ age, z, shape, scale }) {
    const hazard = Math.exp(z);
    const k = 1 / shape;
    if (hazard === Infinity) return 0;
    if (hazard >= k + 1) return age * k * scaledUpperGamma(k, hazard);
    const mean = scale * Math.exp(hazard + logGamma(1 + k));
    // With a steep shape H underflows long before the age is negligible.
    return hazard < 1e-16 ? mean - age : mean * upperGamma(k, hazard);
  },
};
