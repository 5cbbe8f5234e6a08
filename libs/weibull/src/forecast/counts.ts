import type { Confidence } from '../inference/confidence.ts';
import { betaProbability } from '../numerics/beta.ts';
import { firstWhole } from '../numerics/root.ts';
import { sumOf } from '../numerics/sums.ts';
import type { Points } from '../samples/log-sample.ts';

/** One possible truth: the chance of failing at each age. The weights of all prospects add up to 1. */
export interface Prospect {
  readonly chances: Float64Array;
  readonly weight: number;
}

/** P(count ≤ k). */
type CountDistribution = (k: number) => number;

/** Up to this many survivors, the distribution of the count is exact. */
const MOST_EXACT_UNITS = 64;

/** The exact distribution of the failures among the units, built up one unit at a time and averaged over the prospects. */
function exactCount(prospects: Iterable<Prospect>, ages: Points): CountDistribution {
  const mixture = new Float64Array(sumOf(ages.counts) + 1);
  const masses = new Float64Array(mixture.length);
  for (const { chances, weight } of prospects) {
    masses.fill(0);
    masses[0] = weight;
    let added = 0;
    chances.forEach((chance, i) => {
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
 * Stands in for `exactCount` with a binomial of the same mean and variance in each prospect, whose number of trials need
 * not be whole. It is exact for equal ages.
 */
function binomialCount(prospects: Iterable<Prospect>, ages: Points): CountDistribution {
  const binomials = Array.from(prospects, ({ chances, weight }) => {
    let mean = 0;
    let squares = 0;
    chances.forEach((chance, i) => {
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

/**
 * The prediction interval on the failures among units of these ages. Each prospect is read before the next is asked for.
 * @param low the prospects for the lower end, where they are others than `high`.
 */
export function countInterval(ages: Points, { level, sides }: Confidence, high: Iterable<Prospect>, low = high) {
  // Condensed ages have fractional counts, which add up to the units only to within rounding.
  const units = Math.round(sumOf(ages.counts));
  const countOver = units <= MOST_EXACT_UNITS ? exactCount : binomialCount;
  const tail = (1 - level) / (sides === 'two' ? 2 : 1);
  const highCount = countOver(high, ages);
  const lowCount = low === high ? highCount : countOver(low, ages);
  return {
    lower: firstWhole(0, units, (k) => lowCount(k) >= tail),
    upper: firstWhole(0, units, (k) => highCount(k) >= 1 - tail),
  };
}
