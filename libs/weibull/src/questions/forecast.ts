import { condense } from '../condense.ts';
import type { Fit } from '../fit.ts';
import { toPoints } from '../log-sample.ts';
import type { Points } from '../log-sample.ts';
import { betaProbability } from '../numerics/beta.ts';
import type { Tally } from '../sample.ts';
import { scenariosOf } from './scenarios.ts';
import type { Scenario } from './scenarios.ts';

/** Failures among the survivors within a horizon, with a prediction interval on their count. */
export interface Forecast {
  readonly horizon: number;
  readonly expected: number | null;
  readonly lower: number;
  readonly upper: number;
}

/** Up to this many survivors, the distribution of the count is worked out unit by unit. */
const MOST_CONVOLVED = 64;
const MOST_AGES = 256;

export const fewerAges = (ages: Points): Points =>
  ages.logs.length > MOST_AGES ? condense(ages, (2 * (ages.logs.at(-1)! - ages.logs[0]!)) / MOST_AGES) : ages;

/** Gives the chance of failing within the horizon at each age. Scenarios of one shape come together, and share work. */
export function failureChances({ logs }: Points, horizon: number): (level: number, shape: number) => Float64Array {
  const growths = logs.map((x) => Math.log1p(horizon * Math.exp(-x)));
  const chances = new Float64Array(logs.length);
  let [logAdded, forShape] = [logs, NaN];
  return (level, shape) => {
    if (shape !== forShape) {
      logAdded = logs.map((x, i) => shape * (x + growths[i]!) + Math.log(-Math.expm1(-shape * growths[i]!)));
      forShape = shape;
    }
    for (let i = 0; i < logs.length; i++) chances[i] = -Math.expm1(-Math.exp(logAdded[i]! - level));
    return chances;
  };
}

/** P(count ≤ k), averaged over the scenarios. `chancesIn` gives the chance of failing at each of the ages. */
export function countDistribution<Case extends { readonly weight: number }>(
  scenarios: readonly Case[],
  ages: Points,
  units: number,
  chancesIn: (scenario: Case) => Float64Array,
): (k: number) => number {
  if (units <= MOST_CONVOLVED) {
    const [mixture, masses] = [new Float64Array(units + 1), new Float64Array(units + 1)];
    for (const scenario of scenarios) {
      masses.fill(0)[0] = scenario.weight;
      let added = 0;
      chancesIn(scenario).forEach((chance, i) => {
        for (let unit = 0; unit < ages.counts[i]!; unit++) {
          for (let k = ++added; k > 0; k--) masses[k]! += chance * (masses[k - 1]! - masses[k]!);
          masses[0]! *= 1 - chance;
        }
      });
      for (let k = 0; k <= units; k++) mixture[k]! += masses[k]!;
    }
    return (k: number): number => mixture.subarray(0, k + 1).reduce((sum, mass) => sum + mass, 0);
  }
  // A binomial with the same mean and variance, whose number of trials need not be whole. It is exact for equal ages.
  const binomials = scenarios.map((scenario) => {
    const { weight } = scenario;
    let [mean, squares] = [0, 0];
    chancesIn(scenario).forEach((chance, i) => {
      mean += ages.counts[i]! * chance;
      squares += ages.counts[i]! * chance * chance;
    });
    return { mean, chance: squares / mean, reach: 7 * Math.sqrt(Math.max(0, mean - squares)) + 7, weight };
  });
  return (k: number): number =>
    binomials.reduce((sum, { mean, chance, reach, weight }) => {
      if (k < mean - reach) return sum;
      const certain = !(chance > 0) || k > mean + reach || k >= mean / chance;
      return sum + weight * (certain ? 1 : 1 - betaProbability(chance, k + 1, mean / chance - k));
    }, 0);
}

export function countQuantile(atMost: (k: number) => number, p: number, units: number): number {
  let [low, high] = [0, units];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (atMost(middle) >= p) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Expected failures are Σ(1 − R(horizon | age)) at the estimates. The bounds are quantiles of the count, averaged over
 * what the parameters might be: with the estimates plugged in, they would be far too narrow.
 */
export function forecastFailures(fit: Fit, survivors: Tally, horizons: readonly number[]): Forecast[] {
  const { origin, parameters, confidence } = fit.model;
  const ages = toPoints(survivors, origin);
  const units = ages.counts.reduce((sum, count) => sum + count, 0);
  const fewer = fewerAges(ages);
  const { low, high } = scenariosOf(fit);
  const tail = (1 - confidence.level) / (confidence.sides === 'two' ? 2 : 1);
  return horizons.map((horizon) => {
    const chances = failureChances(ages, horizon / origin)(parameters.level, parameters.shape);
    const chancesAt = failureChances(fewer, horizon / origin);
    const chancesIn = ({ level, shape }: Scenario) => chancesAt(level, shape);
    const ofHigh = countDistribution(high, fewer, units, chancesIn);
    const ofLow = low === high ? ofHigh : countDistribution(low, fewer, units, chancesIn);
    return {
      horizon,
      expected:
        fit.sample.failures === 0 ? null : chances.reduce((sum, chance, i) => sum + chance * ages.counts[i]!, 0),
      lower: low.length === 0 ? 0 : countQuantile(ofLow, tail, units),
      upper: countQuantile(ofHigh, 1 - tail, units),
    };
  });
}
