import { expect, test } from '@jest/globals';
import { toSample } from '../samples/sample.ts';
import { expectClose, failed, fitOf, suspended, WORN_OUT } from '../testing/samples.ts';
import { forecastFailures } from './forecast.ts';

test('with β = 1 known, the count in a large fleet is negative binomial', () => {
  // The horizon repeats the exposure so far. Then P(≤ 7) = 0.887, P(≤ 8) = 0.927 and P(≤ 9) = 0.954 for 4 successes.
  const fit = fitOf([failed(500, 3), suspended(1000, 1e6)], { shape: 1 });
  const [forecast] = forecastFailures(fit, fit.sample.suspended, [1000]);
  expectClose([forecast!.expected, forecast!.lower, forecast!.upper], [3, 0, 9], 1e-5);
});

test('the count of many survivors continues that of few', () => {
  const fit = fitOf([...WORN_OUT, suspended(800, 32), suspended(1100, 33)]);
  const [few, many] = [32, 33].map((count) => {
    const survivors = toSample([suspended(800, 32), suspended(1100, count)]).suspended;
    return forecastFailures(fit, survivors, [500])[0]!;
  });
  expect(Math.abs(many!.lower - few!.lower)).toBeLessThanOrEqual(1);
  expect(Math.abs(many!.upper - few!.upper)).toBeLessThanOrEqual(1);
});

test('no survivors, no failures', () => {
  const fit = fitOf(WORN_OUT);
  expect(forecastFailures(fit, fit.sample.suspended, [50])).toEqual([{ horizon: 50, expected: 0, lower: 0, upper: 0 }]);
});
