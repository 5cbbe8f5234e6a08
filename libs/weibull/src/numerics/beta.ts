import { logGamma } from './gamma.ts';
import { findRoot } from './root.ts';

/** ln B(a, b). When one argument dwarfs the other, the difference of two huge ln Γ is taken inside Stirling's series. */
function logBeta(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  const sum = a + b;
  if (large < 1e4) return logGamma(a) + logGamma(b) - logGamma(sum);
  const rise = (large - 0.5) * Math.log1p(small / large) + small * (Math.log(sum) - 1) - small / (12 * large * sum);
  return logGamma(small) - rise;
}

/** The continued fraction of DLMF 8.17.22, by Lentz's method. It is quick for x < (a + 1)/(a + b + 2). */
function continuedFraction(x: number, a: number, b: number): number {
  let forward = 1;
  let backward = 1 / (1 - ((a + b) * x) / (a + 1));
  let value = backward;
  for (let m = 1, change = 0; Math.abs(change - 1) > 1e-14; m++) {
    const even = (m * (b - m) * x) / ((a + 2 * m - 1) * (a + 2 * m));
    backward = 1 / (1 + even * backward);
    forward = 1 + even / forward;
    value *= forward * backward;
    const odd = (-(a + m) * (a + b + m) * x) / ((a + 2 * m) * (a + 2 * m + 1));
    backward = 1 / (1 + odd * backward);
    forward = 1 + odd / forward;
    change = forward * backward;
    value *= change;
  }
  return value;
}

/** Iₓ(a, b), the distribution function of Beta(a, b), for a, b > 0. */
export function betaProbability(x: number, a: number, b: number): number {
  if (x <= 0) return 0;
  if (x >= 1) return 1;
  const factor = Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta(a, b));
  if (x < (a + 1) / (a + b + 2)) return (factor * continuedFraction(x, a, b)) / a;
  return 1 - (factor * continuedFraction(1 - x, b, a)) / b;
}

/** ln(x/(1 − x)) at the p-quantile x of Beta(a, b): the form that keeps its digits near both 0 and 1. */
export function betaLogOdds(p: number, a: number, b: number): number {
  if (a > b) return -betaLogOdds(1 - p, b, a);
  const excess = (logOdds: number): number => betaProbability(1 / (1 + Math.exp(-logOdds)), a, b) - p;
  return findRoot(excess, Math.log(a / b), Math.sqrt(1 / a + 1 / b) / 2, 1e-13);
}
