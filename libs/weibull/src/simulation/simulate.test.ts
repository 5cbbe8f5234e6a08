import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { randomStream } from '../numerics/random.ts';
import type { LogSample } from '../samples/log-sample.ts';
import type { Observation } from '../samples/sample.ts';
import {
  between,
  censoredSamples,
  expectClose,
  failed,
  fitOf,
  lives,
  refusalOf,
  suspended,
} from '../testing/samples.ts';
import { Bench } from './bench.ts';
import { planSimulation } from './plan.ts';
import { joinDraws, simulate } from './simulate.ts';
import { drawnValues, spreadOf } from './spread.ts';

function eachTest(records: Observation[], tests: number, look: (data: LogSample) => void): void {
  const bench = new Bench(planSimulation(fitOf(records), tests, 1));
  for (let i = 0; i < tests; i++) look(bench.draw(randomStream(1, i)));
}
const timeAt = (data: LogSample, x: number): number => Math.round(data.origin * Math.exp(x));

test('draws do not depend on how the range is cut, or on a copy of the plan', () => {
  fc.assert(
    fc.property(censoredSamples, fc.nat(20), (records, cut) => {
      const plan = planSimulation(fitOf(records), 20, 7);
      expect(joinDraws([simulate(plan, 0, cut), simulate(structuredClone(plan), cut, 20)])).toEqual(simulate(plan));
    }),
  );
});

test('another seed gives other draws', () => {
  const fit = fitOf([failed(1), failed(2), failed(4)]);
  const shapes = [1, 2].flatMap((seed) => [...simulate(planSimulation(fit, 500, seed)).shape]);
  expect(new Set(shapes).size).toBe(1000);
});

test('a test stopped at a failure stays so', () => {
  eachTest([failed(100), failed(150), failed(300), suspended(300, 7)], 50, (data) => {
    expect([data.failures, [...data.suspended.logs], [...data.suspended.counts]]).toEqual([3, [0], [7]]);
  });
});

test('a fleet stopped at a time keeps that time, and fails as often as the model says', () => {
  let failures = 0;
  eachTest([failed(100), failed(250), failed(300), failed(420), suspended(500, 1e9)], 4000, (data) => {
    failures += data.failures;
    expect([timeAt(data, data.suspended.logs[0]!), data.suspended.counts[0]! + data.failures]).toEqual([500, 1e9 + 4]);
  });
  expectClose(failures / 4000, 4, 0.03);
});

test('a failed unit draws its censoring time from those beyond its failure', () => {
  const { censoring } = planSimulation(fitOf([failed(10), suspended(20), failed(30), suspended(40), failed(50)]), 1, 1);
  expect([...censoring.removed]).toEqual([0.25, 0.625, 1]);
  expect(censoring.drawn).toEqual([0, 1, 2].map((first) => ({ first, count: 1 })));
});

test.each([20, 300])('%d randomly suspended units stay in order, and as many fail', (units) => {
  const ends = lives(units, 2, 2).map((_, i, all) => all[(7 * i + 3) % units]!);
  const records = lives(units, 2, 1).map((life, i) => (life < ends[i]! ? failed(life) : suspended(ends[i]!)));
  let failures = 0;
  eachTest(records, 200, (data) => {
    failures += data.failures;
    expect(data.failed.logs).toEqual(data.failed.logs.toSorted());
    expect(data.suspended.counts.reduce((sum, count) => sum + count, data.failures)).toBe(units);
  });
  expectClose(failures / 200, fitOf(records).sample.failures, 0.1);
});

test('inspections keep their schedule', () => {
  const seen = new Set<string>();
  eachTest([between(0, 100, 2), between(100, 200, 3), between(200, 300, 2), suspended(300, 3)], 100, (data) => {
    for (const { start, end } of data.intervals) seen.add(`${timeAt(data, start)}-${timeAt(data, end)}`);
  });
  expect([...seen].sort()).toEqual(['0-100', '100-200', '200-300']);
});

test('a unit that was inspected once is inspected once', () => {
  eachTest([between(0, 100, 2), suspended(100, 8), between(0, 200, 6), suspended(200, 4)], 50, (data) => {
    expect(data.intervals.filter(({ start }) => start > -Infinity)).toEqual([]);
  });
});

test('for a complete test, the spread of β mirrors its exact bounds', () => {
  const fit = fitOf(lives(2, 2, 3).map((time) => failed(time)));
  const { lower, upper } = spreadOf(drawnValues(simulate(planSimulation(fit, 40_000, 1)), 'shape'), 0.9);
  const exact = fit.model.shapeEstimate();
  expectClose([fit.model.shape ** 2 / upper!, fit.model.shape ** 2 / lower!], [exact.lower, exact.upper], 0.05);
});

test('quantiles are those of the sorted values', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 21, maxLength: 21 }), (values) => {
      const { lower, median, upper } = spreadOf(Float64Array.from(values), 0.9);
      const sorted = values.toSorted((a, b) => a - b);
      expectClose([lower, median, upper], [sorted[1]!, sorted[10]!, sorted[19]!]);
    }),
  );
});

test('refuses what cannot be simulated', () => {
  expect(refusalOf(() => planSimulation(fitOf([suspended(5)], { shape: 2 }), 10, 1))).toBe('simulation_needs_failures');
  expect(refusalOf(() => planSimulation(fitOf([failed(1, 1e6), failed(2)]), 1e7, 1))).toBe('simulation_too_large');
});
