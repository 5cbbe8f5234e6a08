import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { bLife } from '../../distributions/quantities.ts';
import { randomStream } from '../../numerics/random.ts';
import { adjusted, expectAsInR, reference } from '../../testing/references.ts';
import {
  between,
  boundsOf,
  censoredSamples,
  expectClose,
  failed,
  fitOf,
  OPTIONS,
  suspended,
  WORN_OUT,
} from '../../testing/samples.ts';
import { fitAt } from '../../testing/stresses.ts';
import { modelWithBounds } from '../uncertainty.ts';
import { profileBounds } from './profile.ts';

describe.each(['weibull', 'lognormal'])('%s, as tools/reference/adjusted.R finds it by differences', (family) => {
  test.each(Object.keys(adjusted.samples))('%s', (name) => {
    expectAsInR(fitOf(reference.samples[name].records, { family, bounds: 'adjusted' }), adjusted.samples[name][family]);
  });
});

test('interval records have adjusted bounds, unless their fit was made with another default', () => {
  const { records } = reference.samples.cracks;
  expect(fitOf(records).model.boundsMethod).toBe('adjusted');
  expect(fitOf(records, { defaultBounds: 'likelihood_ratio' }).model.boundsMethod).toBe('likelihood_ratio');
  expect(fitOf(WORN_OUT, { defaultBounds: 'likelihood_ratio' }).model.boundsMethod).toBe('conditional');
});

test.each([0.5, 0.51, 0.6, 0.8, 0.95, 0.99])(
  'a complete test has nearly its exact lower bound on B10 at %d',
  (level) => {
    const fit = fitOf(WORN_OUT, { confidence: { level, sides: 'lower' } });
    expectClose(modelWithBounds(fit, 'adjusted').bLife(10).lower, fit.model.bLife(10).lower, 0.04);
  },
);

test('a bound moves evenly through the levels near 50 %, where the adjustment is interpolated', () => {
  // The adjustment of this life is nearly 0, so its bounds at these levels lie close to the estimate.
  const { model } = fitOf(WORN_OUT, { bounds: 'adjusted' });
  const limit = model.bounds.of(bLife(model.axes, 62));
  for (const side of [-1, 1]) {
    const limits = Array.from({ length: 30 }, (_, i) => side * limit(side * (1e-7 + i / 200)));
    const steps = limits.slice(1).map((value, i) => value - limits[i]);
    expect(Math.min(...steps)).toBeGreaterThan(0.7 * Math.max(...steps));
  }
});

test('they enclose those of the likelihood ratio, and those on R(t) invert those on the B-lives', () => {
  const property = fc.property(censoredSamples, fc.integer({ min: 1, max: 90 }), (observations, percent) => {
    const fit = fitOf(observations, { bounds: 'adjusted' });
    const { lower, upper } = fit.model.bLife(percent);
    const byRatio = modelWithBounds(fit, 'likelihood_ratio').bLife(percent);
    expect(lower).toBeLessThanOrEqual(byRatio.lower * (1 + 1e-7));
    expect(upper).toBeGreaterThanOrEqual(byRatio.upper * (1 - 1e-7));
    const surviving = 1 - percent / 100;
    expectClose([fit.model.reliability(lower).lower, fit.model.reliability(upper).upper], [surviving, surviving], 1e-6);
  });
  fc.assert(property, { numRuns: 40 });
});

test('single inspections that leave a shape of 0 plausible still bound R(t) at early times, below the share that survived', () => {
  const { model } = fitOf([between(0, 100), suspended(100, 5), between(0, 300, 3), suspended(300, 3)]);
  expect(model.shapeEstimate().lower).toBeNull();
  expect(model.bLife(10).lower).toBeNull();
  const lowers = [1e-6, 1, 10, 30, 100].map((time) => model.reliability(time).lower);
  expect(Math.min(...lowers)).toBeGreaterThan(0.35);
  expect(Math.max(...lowers)).toBeLessThan(2 / 3);
});

test('where a shape of 0 is plausible, no hazard rate is too low for the data, though a steep shape makes it low too', () => {
  const once = (time, failures, survivors) => [between(0, time, failures), suspended(time, survivors)];
  const groups = [
    [...once(540, 1, 1), ...once(1080, 1, 0)],
    [...once(658, 2, 0), ...once(439, 0, 1)],
    [...once(405, 0, 1), ...once(270, 1, 0), ...once(135, 0, 1)],
  ];
  const tested = groups.map((observations, warmth) => ({ conditions: warmth, observations }));
  const { model } = fitAt(tested, [(warmth) => warmth], -1, { ...OPTIONS, bounds: 'likelihood_ratio' });
  expect([model.shapeEstimate().lower, model.hazardRate(400).lower]).toEqual([null, null]);
  expect(model.conditionalReliability(500, 100).upper).toBe(1);
});

describe('for curves', () => {
  /** Simulated units, each of which is inspected on a schedule of its own. */
  function inspected(units, scale) {
    const random = randomStream(units, scale);
    return Array.from({ length: units }, () => {
      const every = scale * (0.1 + 0.2 * random());
      const start = every * Math.floor((scale * (-Math.log(random())) ** 0.4) / every);
      return between(start, start + every);
    });
  }
  const groupsOf = (units) =>
    [900, 400, 200].map((scale, warmth) => ({ conditions: warmth, observations: inspected(units, scale) }));
  const fleet = () => Array.from({ length: 2000 }, (_, i) => suspended(100 + i / 2));
  const FITS = {
    '500 inspected units': () => fitOf(inspected(500, 1000)),
    'three stresses of 40 units': () => fitAt(groupsOf(40), [(warmth) => warmth], -1, OPTIONS),
    'a fleet with 8 failures': () => fitOf([...fleet(), ...WORN_OUT, failed(300), between(200, 500)]),
  };

  test.each(Object.keys(FITS))('the bounds for %s are those of a result', (name) => {
    const { model } = FITS[name]();
    const figuresOf = (one) =>
      [one.bLife(1), one.bLife(90), one.hazardRate(300), one.conditionalReliability(500, 100)].flatMap(boundsOf);
    expectClose(figuresOf(model.forCurves()), figuresOf(model), 1e-6);
  });

  test('a large sample has the same bounds from its table as from its records', () => {
    const { model, likelihood } = fitOf(inspected(3000, 1000));
    const fromRecords = model.withBounds(profileBounds(likelihood, 'adjusted'));
    const figuresOf = (one) => [one.shapeEstimate(), one.bLife(0.1), one.mttf()].flatMap(boundsOf);
    expectClose(figuresOf(model), figuresOf(fromRecords), 1e-8);
    expect(figuresOf(model)).not.toEqual(figuresOf(fromRecords));
  });

  test.each(Object.keys(FITS))('a band for %s takes no more passes over the data than one bound', (name) => {
    const { likelihood, model } = FITS[name]();
    let passes = 0;
    function objective(...args) {
      passes++;
      return likelihood.objective(...args);
    }
    const { bounds } = model.withBounds(profileBounds({ ...likelihood, objective }, 'adjusted')).forCurves();
    bounds.of(bLife(model.axes, 10))(-1.645);
    const forOne = passes;
    for (let percent = 1; percent < 100; percent++) [-1.645, 1.645].map(bounds.of(bLife(model.axes, percent)));
    expect(passes).toBe(forOne);
  });
});

test('a search whose trials find no maximum gives no bound, and soon gives up', () => {
  let trials = 0;
  function objective(): number {
    trials++;
    return -Infinity;
  }
  const bounds = profileBounds({ ...fitOf(WORN_OUT).likelihood!, objective }, 'adjusted');
  expect([bounds.shape(-1.645), trials]).toEqual([-Infinity, 12]);
});
