import { LOG_ROOT_TWO_PI, scaledLowerGamma, scaledUpperGamma } from './gamma.ts';

/** ln(1 − Φ(z)), accurate far into both tails. It rests on 1 − Φ(|z|) = Q(½, z²/2)/2. */
export function logNormalTail(z: number): number {
  const x = (z * z) / 2;
  if (x === Infinity) return z > 0 ? -Infinity : 0;
  if (x < 4) return Math.log(0.5 - (z / 2) * Math.exp(-x - LOG_ROOT_TWO_PI) * scaledLowerGamma(0.5, x));
  const logTail = Math.log((Math.abs(z) / 2) * scaledUpperGamma(0.5, x)) - x - LOG_ROOT_TWO_PI;
  return z > 0 ? logTail : Math.log1p(-Math.exp(logTail));
}

/** Φ(z). */
export const normalProbability = (z: number): number => Math.exp(logNormalTail(-z));

/** Φ⁻¹(p) for 0 < p < 1. */
export function normalQuantile(p: number): number {
  if (p > 0.5) return -normalQuantile(1 - p);
  const logP = Math.log(p);
  // The guess is the quantile of Tukey's lambda distribution that is closest to the normal.
  let z = 4.91 * (p ** 0.14 - (1 - p) ** 0.14);
  // ln Φ is concave, so Newton's method cannot fail on it. Each step squares the error.
  for (let step = Infinity; Math.abs(step) > 1e-8; z += step) {
    const logBelow = logNormalTail(-z);
    step = (logP - logBelow) * Math.exp(logBelow + (z * z) / 2 + LOG_ROOT_TWO_PI);
  }
  return z;
}
