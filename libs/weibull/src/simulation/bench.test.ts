import { expect, test } from '@jest/globals';
import { randomStream } from '../numerics/random.ts';
import { between, fitOf, suspended } from '../testing/samples.ts';
import { Bench } from './bench.ts';
import { planSimulation } from './plan.ts';

test('failures are counted into the intervals in which they fall', () => {
  const fit = fitOf([between(0, 500, 20_000), between(500, 1000, 40_000), suspended(1000, 40_000)]);
  const { intervals, units } = new Bench(planSimulation(fit, 1, 1)).draw(randomStream(1, 0));
  expect(units).toBe(100_000);
  expect(intervals.map(({ count }) => Math.round(count / 1000))).toEqual([20, 40]);
});
