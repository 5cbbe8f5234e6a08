import type { Fit } from '../fit.ts';
import type { Parameters } from '../likelihood.ts';
import { toPoints } from '../log-sample.ts';
import type { Points } from '../log-sample.ts';
import type { Tally } from '../sample.ts';
import { randomStream } from '../simulation/random.ts';
import { countDistribution, countQuantile, failureChances, fewerAges } from './forecast.ts';
import type { Forecast } from './forecast.ts';
import { scenariosOf } from './scenarios.ts';
import type { Scenario } from './scenarios.ts';

const COMBINATIONS = 8192;

/** Equally likely picks from one mode's scenarios, in a fixed shuffled order: a column of a Latin hypercube. */
function picksOf(scenarios: readonly Scenario[], mode: number, origins: number): Parameters[] {
  const uniform = randomStream(0, mode);
  const picks: Parameters[] = [];
  let reached = 0;
  for (const { level, shape, weight } of scenarios) {
    for (reached += weight * COMBINATIONS; picks.length + 0.5 < reached;) {
      const place = Math.floor(uniform() * (picks.length + 1));
      picks.push(picks[place]!);
      picks[place] = { level: level + shape * origins, shape };
    }
  }
  return picks;
}

/** The chance that any of the modes strikes within the horizon, at each age. */
function anyMode(ages: Points, horizon: number): (modes: readonly Parameters[]) => Float64Array {
  const chancesAt = failureChances(ages, horizon);
  return (modes) => {
    const chances = new Float64Array(ages.logs.length);
    for (const { level, shape } of modes) {
      chancesAt(level, shape).forEach((chance, i) => (chances[i]! += (1 - chances[i]!) * chance));
    }
    return chances;
  };
}

/** `forecastFailures` for a motor that fails at the first of several independent modes, each with at least one failure. */
export function forecastSeries(fits: readonly Fit[], survivors: Tally, horizons: readonly number[]): Forecast[] {
  const { origin, confidence } = fits[0]!.model;
  const ages = toPoints(survivors, origin);
  const fewer = fewerAges(ages);
  const units = ages.counts.reduce((sum, count) => sum + count, 0);
  const shifts = fits.map(({ model }) => Math.log(model.origin / origin));
  const estimates = fits.map(({ model: { parameters, shape } }, k) => ({
    level: parameters.level + shape * shifts[k]!,
    shape,
  }));
  const scenarios = fits.map(scenariosOf);
  const [low, high] = (['low', 'high'] as const).map((end) => {
    const columns = scenarios.map((ends, k) => picksOf(ends[end], k, shifts[k]!));
    return columns[0]!.map((_, i) => ({ weight: 1 / COMBINATIONS, modes: columns.map((picks) => picks[i]!) }));
  });
  const tail = (1 - confidence.level) / (confidence.sides === 'two' ? 2 : 1);
  return horizons.map((horizon) => {
    const chancesOf = anyMode(fewer, horizon / origin);
    const quantile = (cases: typeof low, p: number): number =>
      countQuantile(
        countDistribution(cases!, fewer, units, ({ modes }) => chancesOf(modes)),
        p,
        units,
      );
    return {
      horizon,
      expected: anyMode(
        ages,
        horizon / origin,
      )(estimates).reduce((sum, chance, i) => sum + chance * ages.counts[i]!, 0),
      lower: quantile(low, tail),
      upper: quantile(high, 1 - tail),
    };
  });
}
