import { expect, test } from '@jest/globals';
import { toSample } from '../samples/sample.ts';
import { between, boundsOf, expectClose, failed, fitOf, suspended, WORN_OUT } from '../testing/samples.ts';
import { lifeRatio } from './life-ratio.ts';
import { holm, testSameness } from './sameness.ts';

test.each(['conditional', 'likelihood_ratio', 'fisher'] as const)('%s: doubled times double the ratio', (bounds) => {
  const fit = fitOf(WORN_OUT, { bounds });
  const same = lifeRatio(fit, fit, 10);
  const doubled = lifeRatio(
    fit,
    fitOf(
      WORN_OUT.map(({ time }) => failed(2 * time)),
      { bounds },
    ),
    10,
  );
  expectClose([same.probabilityLonger, same.ratio.lower! * same.ratio.upper!], [0.5, 1], 1e-4);
  expectClose(boundsOf(doubled.ratio), [2 * same.ratio.lower!, 2 * same.ratio.upper!], 1e-4);
  expect(doubled.method).toBe(bounds);
});

test.each(['conditional', 'likelihood_ratio'] as const)(
  '%s: the probability is 95 % where the interval touches 1',
  (bounds) => {
    const first = fitOf(WORN_OUT, { bounds });
    const records = [failed(900), failed(1500), suspended(1600, 4)];
    const { lower } = lifeRatio(first, fitOf(records, { bounds }), 10).ratio;
    const shrunk = fitOf(
      records.map((record) => ({ ...record, time: record.time / lower! })),
      { bounds },
    );
    expectClose(lifeRatio(first, shrunk, 10).probabilityLonger, 0.95, 2e-4);
  },
);

test('known shape, one failure against none: the odds of Beta(1, 1) at 5 %', () => {
  const old = fitOf([failed(100)], { shape: 2 });
  const better = fitOf([suspended(1000)], { shape: 2 });
  const { ratio, probabilityLonger } = lifeRatio(old, better, 10);
  expectClose(
    [ratio.estimate, ratio.lower, ratio.upper, probabilityLonger],
    [null, 10 / Math.sqrt(19), null, 100 / 101],
  );
});

test('known shape, interval records against no failure', () => {
  const old = fitOf([between(0, 100, 3), suspended(100, 3)], { shape: 2 });
  const { ratio, method } = lifeRatio(old, fitOf([suspended(1000, 6)], { shape: 2 }), 10);
  expect([method, ratio.lower! > 1, ratio.upper]).toEqual(['chi_square', true, null]);
});

test('a rescaled sample has the same shape but not the same distribution', () => {
  const longer = WORN_OUT.map(({ time }) => failed(3 * time));
  const { commonShape, commonDistribution } = testSameness(
    [fitOf(WORN_OUT), fitOf(longer)],
    toSample([...WORN_OUT, ...longer]),
  );
  expect(commonShape!.statistic).toBeLessThan(1e-9);
  expectClose(commonDistribution!.pValue, Math.exp(-commonDistribution!.statistic / 2));
  expect(commonDistribution!.pValue).toBeLessThan(0.001);
});

test("Holm's adjustment", () => {
  expectClose(holm([0.04, 0.01, 0.03]), [0.06, 0.03, 0.06]);
});
