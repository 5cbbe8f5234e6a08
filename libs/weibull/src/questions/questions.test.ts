import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { toSample } from '../sample.ts';
import {
  between,
  boundsOf,
  censoredSamples,
  expectClose,
  failed,
  fitOf,
  OPTIONS,
  refusalOf,
  suspended,
} from '../testing/samples.ts';
import { fitArrhenius } from './arrhenius.ts';
import { holm, testSameness } from './comparison.ts';
import { demonstrationTime, demonstrationUnits } from './demonstration.ts';
import { forecastFailures } from './forecast.ts';
import { furtherTimeNeeded } from './further-time.ts';
import { lifeRatio } from './life-ratio.ts';
import { SeriesModel } from './series.ts';

const FAILURES = [420, 610, 700, 880, 950, 1010].map((time) => failed(time));

describe('comparison', () => {
  test.each(['conditional', 'likelihood_ratio', 'fisher'] as const)('%s: doubled times double the ratio', (bounds) => {
    const fit = fitOf(FAILURES, { bounds });
    const same = lifeRatio(fit, fit, 10);
    const doubled = lifeRatio(
      fit,
      fitOf(
        FAILURES.map(({ time }) => failed(2 * time)),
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
      const [first, records] = [fitOf(FAILURES, { bounds }), [failed(900), failed(1500), suspended(1600, 4)]];
      const { lower } = lifeRatio(first, fitOf(records, { bounds }), 10).ratio;
      const shrunk = fitOf(
        records.map((record) => ({ ...record, time: record.time / lower! })),
        { bounds },
      );
      expectClose(lifeRatio(first, shrunk, 10).probabilityLonger, 0.95, 2e-4);
    },
  );

  test('known shape, one failure against none: the odds of Beta(1, 1) at 5 %', () => {
    const [old, better] = [fitOf([failed(100)], { shape: 2 }), fitOf([suspended(1000)], { shape: 2 })];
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
    const longer = FAILURES.map(({ time }) => failed(3 * time));
    const { commonShape, commonDistribution } = testSameness(
      [fitOf(FAILURES), fitOf(longer)],
      toSample([...FAILURES, ...longer]),
    );
    expect(commonShape!.statistic).toBeLessThan(1e-9);
    expectClose(commonDistribution!.pValue, Math.exp(-commonDistribution!.statistic / 2));
    expect(commonDistribution!.pValue).toBeLessThan(0.001);
  });

  test("Holm's adjustment", () => {
    expectClose(holm([0.04, 0.01, 0.03]), [0.06, 0.03, 0.06]);
  });
});

describe('forecast', () => {
  test('with β = 1 known, the count in a large fleet is negative binomial', () => {
    // The horizon repeats the exposure so far. Then P(≤ 7) = 0.887, P(≤ 8) = 0.927 and P(≤ 9) = 0.954 for 4 successes.
    const fit = fitOf([failed(500, 3), suspended(1000, 1e6)], { shape: 1 });
    const [forecast] = forecastFailures(fit, fit.sample.suspended, [1000]);
    expectClose([forecast!.expected, forecast!.lower, forecast!.upper], [3, 0, 9], 1e-5);
  });

  test('the count of many survivors continues that of few', () => {
    const fit = fitOf([...FAILURES, suspended(800, 32), suspended(1100, 33)]);
    const [few, many] = [32, 33].map((count) => {
      const survivors = toSample([suspended(800, 32), suspended(1100, count)]).suspended;
      return forecastFailures(fit, survivors, [500])[0]!;
    });
    expect(Math.abs(many!.lower - few!.lower)).toBeLessThanOrEqual(1);
    expect(Math.abs(many!.upper - few!.upper)).toBeLessThanOrEqual(1);
  });

  test('no survivors, no failures', () => {
    const fit = fitOf(FAILURES);
    expect(forecastFailures(fit, fit.sample.suspended, [50])).toEqual([
      { horizon: 50, expected: 0, lower: 0, upper: 0 },
    ]);
  });
});

describe('demonstration', () => {
  const plan = { percent: 10, life: 5000, shape: 2, confidence: 0.9, failuresAllowed: 0 };

  test('with no failure allowed, n·(t/L)ᵝ = ln(1 − C)/ln R', () => {
    expectClose(demonstrationTime(plan, 4), 5000 * Math.sqrt(Math.log(0.1) / Math.log(0.9) / 4));
  });

  test('units and time invert each other', () => {
    fc.assert(
      fc.property(fc.nat(5), fc.integer({ min: 1, max: 500 }), (failuresAllowed, more) => {
        const test = { ...plan, failuresAllowed };
        expect(demonstrationUnits(test, demonstrationTime(test, failuresAllowed + more))).toBe(failuresAllowed + more);
      }),
    );
  });

  test.each([undefined, 3])('running on for the further time just reaches the target (shape %s)', (shape) => {
    const options = { shape, confidence: { level: 0.9, sides: 'lower' } } as const;
    const recordsAfter = (time: number) => [...FAILURES.slice(3), suspended(500), suspended(1020 + time, 40)];
    const fit = fitOf(recordsAfter(0), options);
    const life = 1.02 * fit.model.bLife(10).lower!;
    const further = furtherTimeNeeded(fit, toSample([suspended(1020, 40)]).suspended, 10, life)!;
    expectClose(fitOf(recordsAfter(further), options).model.bLife(10).lower, life, 1e-5);
  });

  test('early failures that no further running outweighs', () => {
    const fit = fitOf([...FAILURES, suspended(1100, 2)]);
    expect(furtherTimeNeeded(fit, fit.sample.suspended, 10, 700)).toBeNull();
  });
});

describe('modes in series', () => {
  test('one mode keeps its own bounds', () => {
    fc.assert(
      fc.property(censoredSamples, (records) => {
        const { model } = fitOf(records, { bounds: 'likelihood_ratio' });
        expectClose(
          Object.values(new SeriesModel([model], model.confidence).bLife(10)),
          Object.values(model.bLife(10)),
          1e-5,
        );
      }),
      { numRuns: 10 },
    );
  });

  test('reliabilities multiply', () => {
    const modes = [fitOf(FAILURES).model, fitOf([failed(50), failed(900), suspended(2000, 5)]).model];
    const system = new SeriesModel(modes, OPTIONS.confidence);
    const life = system.bLife(10).estimate!;
    expectClose(
      [
        system.reliability(life).estimate,
        modes[0]!.reliability(life).estimate! * modes[1]!.reliability(life).estimate!,
      ],
      [0.9, 0.9],
    );
  });
});

describe('Arrhenius', () => {
  const at = (temperature: number, ...times: number[]) => ({
    temperature,
    observations: times.map((time) => failed(time)),
  });

  test('lives that halve from 400 K to 410 K', () => {
    const fit = fitArrhenius([at(126.85, 200, 400, 700), at(136.85, 100, 200, 350)], 126.85, OPTIONS);
    expectClose(fit.activationEnergy.estimate, (8.617333262e-5 * Math.LN2) / (1 / 400 - 1 / 410), 1e-8);
    expectClose(fit.model.scale, fitOf([failed(200), failed(400), failed(700)]).model.scale, 1e-8);
  });

  test('tests the line when one temperature has far shorter and tighter lives than the rest', () => {
    const fit = fitArrhenius([at(150, 5000, 9000), at(180, 700, 1500), at(240, 1, 1.001, 1.002)], 130, OPTIONS);
    expect(fit.linearity).toMatchObject({ degrees: 1 });
    expect(fit.linearity!.pValue).toBeLessThan(0.01);
    expect(fit.linearity!.statistic).toBeLessThan(40);
  });

  test('refuses data that fix no line', () => {
    expect(refusalOf(() => fitArrhenius([at(150, 1, 2, 3)], 100, OPTIONS))).toBe('arrhenius_needs_two_temperatures');
    expect(refusalOf(() => fitArrhenius([at(150, 900), at(180, 300)], 100, OPTIONS))).toBe('arrhenius_no_estimate');
  });
});
