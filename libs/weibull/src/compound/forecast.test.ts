import { expect, test } from '@jest/globals';
import { toSample } from '../samples/sample.ts';
import { fitAs, simulated } from '../testing/compounds.ts';
import { expectClose, suspended } from '../testing/samples.ts';
import { forecastCompound } from './forecast.ts';

const survivors = (age: number, units: number) => toSample([suspended(age, units)]).suspended;

test.each(['defective', 'mixture'] as const)('a vast fleet has the bounds of the %s fit', (distribution) => {
  const fit = fitAs(distribution, simulated(distribution, 80));
  const { expected, lower, upper } = forecastCompound(fit, survivors(600, 1e7), [400])[0]!;
  const reliability = fit.model.conditionalReliability(600, 400);
  expectClose(expected, 1e7 * (1 - reliability.estimate!));
  expectClose([lower, upper], [1e7 * (1 - reliability.upper!), 1e7 * (1 - reliability.lower!)], 0.01);
});

test('with a fit that is almost certain, the count is binomial', () => {
  const rows = simulated('defective', 80).map((row) => ({ ...row, count: 1e5 }));
  const fit = fitAs('defective', rows);
  // Of 20 units that each fail with a chance of 0.2, P(0) = 0.012, P(≤ 1) = 0.069, P(≤ 6) = 0.913 and P(≤ 7) = 0.968.
  const [forecast] = forecastCompound(fit, survivors(1e-6, 20), [fit.model.bLife(20).estimate!]);
  expect(forecast).toMatchObject({ expected: expect.closeTo(4, 5), lower: 1, upper: 7 });
});

test('with no survivor, nothing is expected', () => {
  const fit = fitAs('defective', simulated('defective', 80));
  expect(forecastCompound(fit, toSample([]).suspended, [9])).toEqual([{ horizon: 9, expected: 0, lower: 0, upper: 0 }]);
});
