import { describe, expect, test } from '@jest/globals';
import { codesOf, failures, fitted, refusalOf, survivors, WORN } from '../../testing/sets.ts';

/** Evenly spread lives of a Weibull distribution. */
const livesOf = (count, shape, scale) =>
  Array.from({ length: count }, (_, i) => scale * (-Math.log(1 - (i + 0.5) / count)) ** (1 / shape));
const BURN_IN = [...failures(livesOf(25, 1, 20)), survivors(1500, 2000)];
const NONE = { estimate: null, lower: null, upper: null };

test('a complete lognormal sample has the mean and spread of its logarithms, and no β', () => {
  const { result } = fitted(failures([1, 2, 3, 4].map(Math.exp)), { distribution: 'lognormal' });
  expect(result.parameters).toMatchObject([
    { name: 'mu', estimate: expect.closeTo(2.5, 8) },
    { name: 'sigma', estimate: expect.closeTo(Math.sqrt(1.25), 8) },
  ]);
  expect(result).toMatchObject({ shape: NONE, scale: NONE, failure_pattern: null, bounds_method: 'adjusted' });
});

describe('the exponential', () => {
  test('has the total time over the failures as its scale', () => {
    const { result } = fitted([...failures([100, 500]), survivors(700, 2)], { distribution: 'exponential' });
    expect(result.parameters).toMatchObject([{ name: 'scale', estimate: expect.closeTo(1000, 8) }]);
  });

  test('gives no verdict that wear-out failures would overturn', () => {
    const { result } = fitted(WORN, { distribution: 'exponential', target: 'b10=400' });
    expect(result.target).toMatchObject({ verdict: 'not_shown', barred_by: ['shape_contradicted'] });
    expect(result.warnings[0].message).toContain('Leave out --distribution');
  });
});

describe('a range for β', () => {
  test('that is narrow gives the bound of a known β', () => {
    const lowerWith = (settings) => fitted([survivors(1000, 6)], settings).result.b_lives[1].lower;
    expect(lowerWith({ shape_range: '1.9999..2.0001' })).toBeCloseTo(lowerWith({ shape: 2 }), 2);
  });

  test('is rejected only where the failures reject its nearer end', () => {
    const codesWith = (shape_range) => codesOf(fitted(WORN, { shape_range }).result);
    expect([codesWith('0.8..1.2'), codesWith('1.2..3.5')]).toEqual([['shape_rejected'], []]);
  });
});

describe('a defective fraction', () => {
  test('has no B-life beyond that fraction', () => {
    const { result } = fitted(BURN_IN, { distribution: 'defective', b_life: 0.5 });
    expect(result.parameters[0]).toMatchObject({ name: 'fraction', estimate: expect.closeTo(25 / 2025, 8) });
    expect(result.b_lives.map(({ estimate }) => estimate !== null)).toEqual([true, true, false, false]);
    expect(result.model_check.best).toBe('defective');
  });

  test('meets a target that allows more failures than the fraction has', () => {
    const { targets } = fitted(BURN_IN, { distribution: 'defective', target: ['b10=1000', 'b0.5=1000'] }).result;
    expect(targets).toMatchObject([{ verdict: 'met', estimate: null, lower: 1000 }, { verdict: 'missed' }]);
  });

  test('is named by a plain fit whose forecast it would change', () => {
    const { result } = fitted(BURN_IN, { horizon: 10_000 });
    const warning = result.warnings.find(({ code }) => code === 'distribution_changes_forecast');
    expect(warning.params.expected).toBeLessThan(0.001);
    expect(warning.message).toContain('--distribution defective');
  });
});

test('plain Weibull lives rank the compound distributions, and none of them wins or bars', () => {
  const { result } = fitted(failures(livesOf(60, 2, 1000)), { target: 'b10=200' });
  expect(result.model_check.distributions.map(({ distribution }) => distribution)).toContain('weibull3');
  expect(result).toMatchObject({ model_check: { best: 'weibull' }, target: { verdict: 'met' }, warnings: [] });
});

test('two long-lived motors on a bench are no sign of a defective fraction, where a lognormal explains them', () => {
  const bench = [...failures([2000, 2500, 2650, 2700, 2850, 3250, 3550]), survivors(1500, 1), survivors(6000, 2)];
  const { result } = fitted(bench);
  expect([result.model_check.best, codesOf(result)]).toEqual(['lognormal', ['distribution_matters']]);
});

describe('units that entered late', () => {
  const late = [...failures([1100, 1300], { entry: 1000 }), survivors(1400, 4, { entry: 1000 })];

  test('count only for the time in which they were watched', () => {
    expect(fitted(late, { shape: 1 }).result.scale.estimate).toBeCloseTo((100 + 300 + 1600) / 2, 6);
  });

  test("earn no plan's bound for the ages before", () => {
    const lowerOf = (records) => fitted(records, { shape: 1, target: 'b10=100' }).result.target.lower;
    expect(lowerOf([survivors(1400, 4, { entry: 1000 })])).toBeCloseTo(lowerOf([survivors(400, 4)]), 6);
  });
});

test.each([
  ['settings_conflict', { distribution: 'lognormal', shape: 2 }],
  ['settings_conflict', { distribution: 'lognormal', bounds: 'conditional' }],
  ['settings_conflict', { distribution: 'mixture', monte_carlo: true }],
  ['settings_conflict', { distribution: 'weibull3', stress: 'x=power:3', use: 'x=1' }],
  ['settings_conflict', { shape: 2, shape_range: '1..3' }],
  ['settings_conflict', { analysis: 'weibull', stress: 'x=power:3' }],
  ['settings_conflict', { modes: { a: { distribution: 'lognormal', shape: 2 } } }],
  ['stress_needed', { analysis: 'stress' }],
  ['service_needs_stress', { use: 'x=1' }],
  ['service_needs_stress', { mission: 'city.csv', modes: { a: { shape: 2 } } }],
  ['level_of_no_stress', { stress: 'x=power', use: 'y=1' }],
  ['level_twice', { stress: 'x=power', use: ['x=1', 'X=2'] }],
  ['stress_twice', { stress: ['x=power:3', 'X=power'] }],
  ['coefficient_needed', { stress: 'x=halving' }],
  ['estimated_term_rules_out', { stress: 'x=power', shape_range: '1..3' }],
  ['mode_declared_twice', { modes: { 'Bearing wear': {}, bearing_wear: {} } }],
])('%s: %j', (code, settings) => {
  expect(refusalOf(() => fitted(WORN, settings))).toBe(code);
});
