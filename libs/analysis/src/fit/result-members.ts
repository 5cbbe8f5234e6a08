import {
  equivalentIn,
  equivalentsOf,
  readTarget,
  targetsOf,
  type BLife,
  type EquivalentLives,
  type Estimate,
  type FittingSettings,
  type ForecastResult,
  type RecordSet,
  type SampleCounts,
  type TestResult,
} from '@motorlife/domain';
import type { Forecast, RatioTest, Sample } from '@motorlife/weibull';

/** The percents of the B-lives that a result reports, in rising order. */
export const percentsOf = ({ b_life }: FittingSettings): number[] =>
  [...new Set([1, 10, 50, ...b_life])].sort((a, b) => a - b);

export const bLivesOf = (model: { bLife(percent: number): Estimate }, settings: FittingSettings): BLife[] =>
  percentsOf(settings).map((percent) => ({ percent, ...model.bLife(percent) }));

export function scaled({ estimate, lower, upper }: Estimate, factor: number): Estimate {
  const times = (life: number | null) => (life === null || !Number.isFinite(life * factor) ? null : life * factor);
  return { estimate: times(estimate), lower: times(lower), upper: times(upper) };
}

/** Of several units in service, the lives are given in the first that a target names. */
export function equivalentLives(
  bLives: readonly BLife[],
  { timeUnit, mission }: RecordSet,
  settings: FittingSettings,
): EquivalentLives | undefined {
  const equivalents = equivalentsOf(timeUnit, settings.equivalent, mission);
  const named = targetsOf(settings).flatMap(
    (target) => equivalentIn(readTarget(target)!.unit ?? '', equivalents) ?? [],
  );
  const chosen = named[0] ?? equivalents[0];
  if (chosen === undefined) return undefined;
  return { ...chosen, b_lives: bLives.map((life) => ({ percent: life.percent, ...scaled(life, chosen.factor) })) };
}

export const countsOf = ({ units, failures }: Pick<Sample, 'units' | 'failures'>): SampleCounts => ({
  units,
  failures,
  suspensions: units - failures,
});

export const testResult = (test: RatioTest | null): TestResult | null =>
  test && { statistic: test.statistic, degrees_of_freedom: test.degrees, p_value: test.pValue };

export const forecastResults = (forecasts: readonly Forecast[], survivors: number): ForecastResult[] =>
  forecasts.map(({ horizon, expected, lower, upper }) => ({
    horizon,
    expected_failures: expected,
    lower,
    upper,
    survivors,
  }));
