import type { Family } from '../distributions/family.ts';
import type { Parameters } from '../distributions/quantities.ts';
import { WEIBULL } from '../distributions/weibull.ts';
import { betaProbability } from '../numerics/beta.ts';
import { sumOf } from '../numerics/sums.ts';
import type { Points } from '../samples/log-sample.ts';

/** One possible truth, with parameters for each failure mode. The weights of a list add up to 1. */
export interface Scenario {
  readonly modes: readonly Parameters[];
  readonly weight: number;
}

/** Gives the chance of failing by any mode within a horizon, at each age. The array is reused by the next call. */
type Chances = (modes: readonly Parameters[]) => Float64Array;

/** P(count ≤ k). */
type CountDistribution = (k: number) => number;

/** `horizon` is in multiples of the ages' origin. `families` has that of each mode. */
export function failureChances({ logs }: Points, horizon: number, families: readonly Family[]): Chances {
  const growths = logs.map((x) => Math.log1p(horizon * Math.exp(-x)));
  const chances = new Float64Array(logs.length);
  function hazardsAt(family: Family, { level, shape }: Parameters) {
    const logHazardAt = (x: number, growth: number) => family.addedHazard(shape * (x + growth) - level, shape * growth);
    return { level, hazards: logs.map((x, i) => Math.exp(logHazardAt(x, growths[i]!).value)) };
  }
  // The scenarios have few shapes, and a Weibull's hazards at one level give those at any other. So those are kept.
  const byShape = families.map(() => new Map<number, ReturnType<typeof hazardsAt>>());
  return (modes) => {
    chances.fill(0);
    for (const [index, mode] of modes.entries()) {
      if (mode.level === Infinity) continue;
      const family = families[index]!;
      const known = byShape[index]!.get(mode.shape) ?? hazardsAt(family, mode);
      if (family === WEIBULL) byShape[index]!.set(mode.shape, known);
      const factor = Math.exp(known.level - mode.level);
      for (let i = 0; i < chances.length; i++) chances[i]! += factor * known.hazards[i]!;
    }
    for (let i = 0; i < chances.length; i++) chances[i] = -Math.expm1(-chances[i]!);
    return chances;
  };
}

/** The exact distribution of the failures among the units, built up one unit at a time and averaged over the scenarios. */
export function exactCount(scenarios: readonly Scenario[], ages: Points, chancesOf: Chances): CountDistribution {
  const mixture = new Float64Array(sumOf(ages.counts) + 1);
  const masses = new Float64Array(mixture.length);
  for (const { modes, weight } of scenarios) {
    masses.fill(0);
    masses[0] = weight;
    let added = 0;
    chancesOf(modes).forEach((chance, i) => {
      for (let unit = 0; unit < ages.counts[i]!; unit++) {
        added++;
        for (let k = added; k > 0; k--) masses[k]! += chance * (masses[k - 1]! - masses[k]!);
        masses[0]! *= 1 - chance;
      }
    });
    for (let k = 0; k < masses.length; k++) mixture[k]! += masses[k]!;
  }
  return (k) => sumOf(mixture.subarray(0, k + 1));
}

/**
 * Stands in for `exactCount` with a binomial of the same mean and variance in each scenario, whose number of trials need
 * not be whole. It is exact for equal ages.
 */
export function binomialCount(scenarios: readonly Scenario[], ages: Points, chancesOf: Chances): CountDistribution {
  const binomials = scenarios.map(({ modes, weight }) => {
    let mean = 0;
    let squares = 0;
    chancesOf(modes).forEach((chance, i) => {
      mean += ages.counts[i]! * chance;
      squares += ages.counts[i]! * chance * chance;
    });
    return { mean, chance: squares / mean, reach: 7 * Math.sqrt(Math.max(0, mean - squares)) + 7, weight };
  });
  return (k) =>
    binomials.reduce((sum, { mean, chance, reach, weight }) => {
      if (k < mean - reach) return sum;
      const isCertain = !(chance > 0) || k > mean + reach || k >= mean / chance;
      return sum + weight * (isCertain ? 1 : 1 - betaProbability(chance, k + 1, mean / chance - k));
    }, 0);
}
