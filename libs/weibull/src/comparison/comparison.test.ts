import { expect, test } from '@jest/globals';
import { between, boundsOf, expectClose, failed, fitOf, lives, suspended, WORN_OUT } from '../testing/samples.ts';
import { lifeRatio, ratioAgainst } from './life-ratio.ts';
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
  const { commonShape, commonDistribution } = testSameness([fitOf(WORN_OUT), fitOf(longer)]);
  expect(commonShape!.statistic).toBeLessThan(1e-9);
  expectClose(commonDistribution!.pValue, Math.exp(-commonDistribution!.statistic / 2));
  expect(commonDistribution!.pValue).toBeLessThan(0.001);
});

const RANGE = { shapeRange: { low: 1.5, high: 3.5 } };

test('lognormal fits are tested as lognormal, with their entry ages', () => {
  const lognormal = { family: 'lognormal' } as const;
  const late = WORN_OUT.map(({ time }) => ({ ...failed(2 * time), entry: 700 }));
  const fits = [fitOf(WORN_OUT, lognormal), fitOf(late, lognormal)];
  const together = fitOf([...WORN_OUT, ...late], lognormal);
  const gain = fits[0]!.logLikelihood! + fits[1]!.logLikelihood! - together.logLikelihood!;
  expectClose(testSameness(fits).commonDistribution!.statistic, 2 * gain, 1e-6);
});

test.each([[{ shape: 2 }], [{ family: 'lognormal' as const }], [RANGE]])(
  'a plain fit and one with %j have no model in common to test',
  (options) => {
    expect(testSameness([fitOf(WORN_OUT), fitOf(WORN_OUT, options)])).toEqual({
      commonShape: null,
      commonDistribution: null,
    });
  },
);

test.each([[{ shape: 2 }], [{ family: 'lognormal' as const }], [RANGE]])(
  'against a life that is all but certain, a fit with %j keeps its own bounds',
  (options) => {
    const certain = fitOf(WORN_OUT.map(({ time }) => failed(time, 1e8)));
    const fit = fitOf(WORN_OUT, options);
    const base = certain.model.bLife(10).estimate!;
    const own = boundsOf(fit.model.bLife(10)).map((bound) => bound! / base);
    expectClose(boundsOf(lifeRatio(certain, fit, 10).ratio), own, 1e-3);
  },
);

test.each([[{ shape: 2 }], [RANGE]])('with %j and no failure, the answer is one-sided', (options) => {
  const worn = fitOf(WORN_OUT);
  const unfailed = fitOf([suspended(5000, 6)], options);
  const better = lifeRatio(worn, unfailed, 10);
  const worse = lifeRatio(unfailed, worn, 10);
  expect(better.ratio).toMatchObject({ estimate: null, upper: null });
  expect(better.ratio.lower).toBeGreaterThan(1);
  expectClose(boundsOf(worse.ratio), [null, 1 / better.ratio.lower!], 1e-6);
  expectClose(1 - worse.probabilityLonger, better.probabilityLonger, 1e-5);
  // A short test with no failure speaks neither for its design nor against it.
  expectClose(lifeRatio(worn, fitOf([suspended(10, 6)], options), 10).probabilityLonger, 0.5, 1e-4);
});

test('two tests with no failure have no ratio', () => {
  const { ratio, probabilityLonger } = lifeRatio(
    fitOf([suspended(100, 6)], { shape: 2 }),
    fitOf([suspended(9000, 6)], { shape: 3 }),
    10,
  );
  expect(ratio).toEqual({ estimate: null, lower: null, upper: null });
  expectClose(probabilityLonger, 0.5, 1e-4);
});

test.each([
  [{}, {}],
  [{ shape: 2 }, { shape: 2 }],
  [{ shape: 2 }, {}],
  [RANGE, RANGE],
])('%j against %j: a margin at the one-sided bound has the confidence level', (firstOptions, secondOptions) => {
  const first = fitOf(WORN_OUT, firstOptions);
  const second = fitOf([failed(900), failed(1500), suspended(1600, 4)], secondOptions);
  const { lower } = ratioAgainst(first, second, 10, 0.8);
  expectClose(ratioAgainst(first, second, 10, lower!).probability, 0.9, 3e-4);
  const at80 = fitOf(WORN_OUT, { ...firstOptions, confidence: { level: 0.8, sides: 'two' } });
  expectClose(lower, lifeRatio(at80, second, 10).ratio.lower, 1e-6);
});

test('an assumed β against an estimated one: each bound misses in at most 7.5 % of simulated pairs', () => {
  const ratios = Array.from({ length: 300 }, (_, trial) => {
    const stopped = lives(6, 2, 2 * trial).map((life) => (life > 700 ? suspended(700) : failed(life)));
    const complete = lives(6, 2, 2 * trial + 1).map((life) => failed(life));
    return lifeRatio(fitOf(stopped, { shape: 2 }), fitOf(complete), 10).ratio;
  });
  expect(ratios.filter(({ lower }) => (lower ?? 0) > 1).length).toBeLessThan(0.075 * ratios.length);
  expect(ratios.filter(({ upper }) => (upper ?? Infinity) < 1).length).toBeLessThan(0.075 * ratios.length);
});

test("Holm's adjustment", () => {
  expectClose(holm([0.04, 0.01, 0.03]), [0.06, 0.03, 0.06]);
});
