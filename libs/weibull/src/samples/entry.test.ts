import { expect, test } from '@jest/globals';
import { plotOptionsOf } from '../inference/fit.ts';
import { fitRivals } from '../inference/rivals.ts';
import { kaplanMeier } from '../nonparametric/kaplan-meier.ts';
import { plottingPositions } from '../nonparametric/probability-plot.ts';
import { planSimulation } from '../simulation/plan.ts';
import {
  between,
  boundsOf,
  expectClose,
  failed,
  fitOf,
  lives,
  refusalOf,
  suspended,
  WORN_OUT,
} from '../testing/samples.ts';

const from = (entry, observation) => ({ ...observation, entry });

/** Simulated units, of which only those are known that still worked at their entry, between 500 and 900. */
const survivorsOfEntry = (units) =>
  lives(units, 2, 7).flatMap((life, i) => {
    const entry = 500 + 100 * (i % 5);
    return life > entry ? from(entry, life < 1500 ? failed(life) : suspended(1500)) : [];
  });

test.each([{}, { family: 'lognormal' }, { shape: 2 }, { shapeRange: { low: 1.5, high: 3 } }])(
  'a unit that leaves and enters again at one age is a unit that stayed: %j',
  (options) => {
    const whole = [...WORN_OUT, between(500, 800)];
    const split = whole.flatMap((record) => [suspended(300), from(300, record)]);
    const figuresOf = (records) => {
      const { model, logLikelihood } = fitOf(records, options);
      return [logLikelihood, ...Object.values(model.bLife(10))];
    };
    expectClose(figuresOf(split), figuresOf(whole), 1e-6);
  },
);

test('with a known shape, only the time under watch counts', () => {
  const { model } = fitOf([from(300, failed(500)), from(100, suspended(700, 2))], { shape: 2 });
  expectClose(model.scale, Math.sqrt(500 ** 2 - 300 ** 2 + 2 * (700 ** 2 - 100 ** 2)));
});

test('the fit finds the true life, which the same records without their entries overstate', () => {
  const records = survivorsOfEntry(30_000);
  const fit = fitOf(records);
  const [lower, upper] = boundsOf(fit.model.withConfidence({ level: 0.99 }).bLife(10));
  expect(fit.model.boundsMethod).toBe('adjusted');
  expect([lower < 324.6, upper > 324.6]).toEqual([true, true]);
  expect(fitOf(records.map((record) => from(null, record))).model.bLife(10).lower).toBeGreaterThan(2 * 324.6);
  expect(fitRivals(fit).map(({ distribution }) => distribution)).toEqual(['weibull', 'lognormal', 'exponential']);
});

test('the plot follows the fitted line, although no unit was watched from new', () => {
  const fit = fitOf(survivorsOfEntry(3000));
  for (const { time, probability } of plottingPositions(fit.sample, plotOptionsOf(fit))) {
    expect(Math.abs(1 - probability - Math.exp(-fit.model.cumulativeHazard(time)))).toBeLessThan(0.02);
  }
});

test('the steps go on after the only unit at risk has failed', () => {
  const { sample } = fitOf([failed(100), from(200, failed(400)), from(200, suspended(500, 3))], { shape: 1 });
  expectClose(
    kaplanMeier(sample).map(({ reliability }) => reliability),
    [Math.exp(-1), Math.exp(-1.25)],
  );
});

test('what needs units that were watched from new is refused, as is a risk that falls too fast', () => {
  const records = survivorsOfEntry(50);
  const attempts = [
    () => fitOf(records, { method: 'rr' }),
    () => fitOf(records, { bounds: 'conditional' }),
    () => planSimulation(fitOf(records), 10, 1),
  ];
  expect(attempts.map(refusalOf)).toEqual(Array(3).fill('entries_rule_out'));
  const early = [from(100, failed(101)), from(100, failed(103)), from(100, suspended(5000, 20))];
  expect(refusalOf(() => fitOf(early))).toBe('entries_give_no_shape');
  expect(refusalOf(() => fitOf([from(100, between(100, 200, 3))], { shape: 2 }))).toBe('never_seen_working');
});
