import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { WEIBULL } from '../distributions/weibull.ts';
import { bLife } from '../distributions/quantities.ts';
import { logLikelihood } from '../likelihood/log-likelihood.ts';
import { maximumLikelihood, profileAt } from '../likelihood/plain-peak.ts';
import { toLogSample } from '../samples/log-sample.ts';
import type { Observation } from '../samples/sample.ts';
import {
  between,
  boundsOf,
  censoredSamples,
  expectClose,
  failed,
  fitOf,
  lives,
  refusalOf,
  suspended,
} from '../testing/samples.ts';
import { ConditionalBounds } from './bounds/conditional.ts';
import type { Fit } from './fit.ts';
import type { FitOptions } from './options.ts';
import { likelihoodContour } from './uncertainty.ts';

const METHODS = fc.constantFrom<FitOptions['bounds']>('conditional', 'likelihood_ratio', 'fisher');
const summary = ({ model, correlation }: Fit) => [model.shape, correlation, ...boundsOf(model.shapeEstimate())];

describe('worked by hand', () => {
  test('two failures: β·ln(t₂/t₁) solves (x/2)·tanh(x/2) = 1', () => {
    const half = (fitOf([failed(100), failed(400)]).model.shape * Math.log(4)) / 2;
    expectClose(half * Math.tanh(half), 1, 1e-12);
  });

  test('two inspections fix the distribution at both', () => {
    const { model } = fitOf([between(0, 100, 2), between(100, 200, 3), suspended(200, 5)]);
    expectClose([model.reliability(100).estimate, model.reliability(200).estimate], [0.8, 0.5]);
  });

  test('regression through two points, at Benard ranks 0.7/2.4 and 1.7/2.4', () => {
    const y = (fraction: number) => Math.log(-Math.log(1 - fraction));
    const { model, correlation } = fitOf([failed(100), failed(400)], { method: 'rr' });
    expectClose([model.shape, correlation], [(y(1.7 / 2.4) - y(0.7 / 2.4)) / Math.log(4), 1]);
  });

  test('known shape with no failure: ηᵝ is above S/−ln(1 − C)', () => {
    const { model, logLikelihood } = fitOf([suspended(1000, 4)], {
      shape: 2,
      confidence: { level: 0.9, sides: 'lower' },
    });
    expectClose(model.scaleEstimate().lower, Math.sqrt(4e6 / Math.log(10)), 1e-8);
    expect([model.scale, model.bLife(10).estimate, model.reliability(5).estimate, logLikelihood]).toEqual([
      null,
      null,
      null,
      null,
    ]);
    expect(model.shapeEstimate()).toEqual({ estimate: 2, lower: null, upper: null });
  });

  test('known shape with one failure: ηᵝ is below S/−ln(0.95)', () => {
    const { model } = fitOf([failed(300), suspended(400)], { shape: 2 });
    expectClose([model.scale, model.scaleEstimate().upper], [500, 500 / Math.sqrt(-Math.log(0.95))], 1e-8);
  });

  test('known shape with interval records, by likelihood ratio', () => {
    const { model } = fitOf([between(0, 100, 5), suspended(100, 5)], { shape: 2, bounds: 'likelihood_ratio' });
    const { estimate, lower } = model.reliability(100);
    expect(model.boundsMethod).toBe('likelihood_ratio');
    expectClose([estimate, -10 * Math.log(4 * lower! * (1 - lower!))], [0.5, 1.6448536269514722 ** 2], 1e-8);
  });
});

describe('identities', () => {
  test('the score vanishes at the estimate', () => {
    fc.assert(
      fc.property(censoredSamples, fc.boolean(), (records, inspected) => {
        const { sample, model } = fitOf(inspected ? [...records, between(0, 700), between(900, 1200, 2)] : records);
        const score = logLikelihood(toLogSample(sample), WEIBULL, model.parameters.level, model.shape);
        expect(Math.abs(score.byLevel) + Math.abs(score.byShape * model.shape)).toBeLessThan(1e-7);
      }),
    );
  });

  test('counts equal repeated rows, in any order, to the last bit', () => {
    fc.assert(
      fc.property(censoredSamples, (records) => {
        const repeated = records.flatMap((record) => Array<Observation>(record.count).fill({ ...record, count: 1 }));
        expect(summary(fitOf(repeated.reverse()))).toEqual(summary(fitOf(records)));
      }),
    );
  });

  test('the time unit drops out', () => {
    fc.assert(
      fc.property(censoredSamples, METHODS, fc.constantFrom(1e-9, 3600, 1e12), (records, bounds, factor) => {
        const plain = fitOf(records, { bounds });
        const other = fitOf(
          records.map((record) => ({ ...record, time: record.time * factor })),
          { bounds },
        );
        expectClose(summary(other), summary(plain), 1e-7);
        expectClose(other.model.bLife(10).lower! / factor, plain.model.bLife(10).lower, 1e-5);
      }),
    );
  });

  test('the lower bound on R is 0.9 at the lower bound on B10', () => {
    fc.assert(
      fc.property(censoredSamples, fc.constantFrom('conditional', 'likelihood_ratio'), (records, bounds) => {
        const { model } = fitOf(records, { bounds });
        expectClose(model.reliability(model.bLife(10).lower!).lower, 0.9, 1e-5);
      }),
    );
  });

  test('a narrow interval is a failure at that time', () => {
    fc.assert(
      fc.property(censoredSamples, (records) => {
        const narrow = records.map((record) =>
          record.status === 'failed' ? between(record.time - 1e-5, record.time, record.count) : record,
        );
        expectClose(fitOf(narrow).model.shape, fitOf(records).model.shape, 1e-4);
      }),
    );
  });

  test('the likelihood is level along a contour', () => {
    const records = [failed(90), failed(200), failed(310), suspended(400, 3)];
    const fit = fitOf(records);
    for (const { shape, scale } of likelihoodContour(fit, 0.9, 12)) {
      const { value } = logLikelihood(toLogSample(fit.sample), WEIBULL, shape * Math.log(scale / 400), shape);
      expectClose(fit.logLikelihood! - value, Math.log(10), 1e-7);
    }
  });

  test('in a large sample, the profile likelihood is cut at χ²(1) at the bounds on β', () => {
    const fit = fitOf(
      lives(3000, 2, 1).map((time) => failed(time)),
      { bounds: 'likelihood_ratio' },
    );
    const drops = boundsOf(fit.model.shapeEstimate()).map(
      (shape) => fit.logLikelihood! - profileAt(toLogSample(fit.sample), shape!),
    );
    expectClose(drops, [2.705543454 / 2, 2.705543454 / 2], 1e-6);
  });

  test.each([0.5, 40])('a large sample with shape %d is condensed without changing the answer', (shape) => {
    const fit = fitOf([
      suspended(1e-3),
      ...lives(30_000, shape, 1).map((time, i) => (i % 3 ? failed(time) : suspended(time))),
    ]);
    const whole = toLogSample(fit.sample);
    const peak = maximumLikelihood(whole)!;
    expect(fit.strata[0]!.data.failed.logs.length).toBeLessThan(5000);
    expectClose(fit.model.shape, peak.shape, 1e-9);
    expectClose(
      fit.model.bLife(1).lower,
      Math.exp(new ConditionalBounds(whole, peak).of(bLife(fit.model.axes, 1))(-1.6448536269514722)),
      1e-8,
    );
  });
});

describe('simulated coverage', () => {
  test('stopped at the 3rd of 6 failures, conditional bounds miss in 5 % and Fisher bounds far more often', () => {
    const tests = 2000;
    const truth = 1000 * Math.sqrt(-Math.log(0.9));
    let tooHigh = 0;
    let tooLow = 0;
    let fisherTooHigh = 0;
    for (let i = 0; i < tests; i++) {
      const times = lives(6, 2, i).slice(0, 3);
      const records = [...times.map((time) => failed(time)), suspended(times[2]!, 3)];
      const { lower, upper } = fitOf(records).model.bLife(10);
      tooHigh += Number(lower! > truth);
      tooLow += Number(upper! < truth);
      fisherTooHigh += Number(fitOf(records, { bounds: 'fisher' }).model.bLife(10).lower! > truth);
    }
    expectClose([tooHigh / tests, tooLow / tests], [0.05, 0.05], 0.3);
    expect(fisherTooHigh / tests).toBeGreaterThan(0.25);
  });
});

test('an interval whose chance underflows still counts', () => {
  const bulk = [failed(120, 1e6), failed(119.99, 1000)];
  expectClose(fitOf([...bulk, between(0, 100)]).model.shape, fitOf([...bulk, failed(100)]).model.shape, 1e-5);
});

test('a bound that does not exist is null', () => {
  const { model } = fitOf([between(0, 100, 2), suspended(100, 3), between(0, 200, 3), suspended(200, 2)]);
  expect([model.shapeEstimate().lower, model.bLife(10).lower, model.mttf().upper]).toEqual([null, null, null]);
});

test.each<[string, Observation[], Partial<FitOptions>]>([
  ['nothing_to_fit', [], {}],
  ['no_failures', [suspended(5, 3)], {}],
  ['failures_at_longest_time', [suspended(3), failed(5, 2), suspended(5)], {}],
  ['inspections_give_no_shape', [between(0, 10), between(10, 20)], {}],
  ['inspections_give_no_shape', [between(0, 10, 3), suspended(10), between(0, 20), suspended(20, 3)], {}],
  ['never_seen_working', [between(0, 10, 3)], { shape: 2 }],
  ['regression_needs_two_times', [failed(5, 3), suspended(9)], { method: 'rr' }],
  ['intervals_need_mle', [failed(1), between(2, 3)], { method: 'rry' }],
  ['intervals_not_conditional', [failed(1), between(2, 3)], { bounds: 'conditional' }],
  ['settings_conflict', [failed(1), failed(2)], { shape: 2, bounds: 'likelihood_ratio' }],
  ['settings_conflict', [failed(1), failed(2)], { shape: 2, method: 'rr' }],
])('refuses with %s', (code, records, options) => {
  expect(refusalOf(() => fitOf(records, options))).toBe(code);
});
