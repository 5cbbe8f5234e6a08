import { describe, expect, test } from '@jest/globals';
import { parsePlanSettings, parseSettings, type LifeRecord } from '@motorlife/domain';
import { compare, planTest } from './index.ts';
import { modes } from './kinds/modes/modes.ts';
import { codesOf, failures, fitted, OPTIONS, refusalOf, setOf, survivors, WORN } from './testing/sets.ts';

describe('target', () => {
  test('is judged by one-sided bounds, which are the two-sided ones at 80 %', () => {
    const { lower, upper } = fitted(WORN, { confidence_level: 0.8 }).model.bLife(10);
    const verdicts = [0.999 * lower!, 1.001 * lower!, 0.999 * upper!, 1.001 * upper!].map(
      (life) => fitted(WORN, { target: `b10=${life}` }).result.target!.verdict,
    );
    expect(verdicts).toEqual(['met', 'not_shown', 'not_shown', 'missed']);
  });

  test.each([
    ['r90=20000km', 'km=40'],
    ['B10 = 1 year', 'years=1/500'],
    ['b10=500 hours', 'km=40'],
  ])('%s with %s is B10 at 500 h', (target, equivalent) => {
    expect(fitted(WORN, { target, equivalent }).result.target).toMatchObject({ percent: 10, life: 500 });
  });

  test('with no failure, the further time completes the plan', () => {
    const goal = { target: 'b10=5000', shape: 2 };
    const { test_time } = planTest(parsePlanSettings({ ...goal, units: 6 }));
    const target = fitted([survivors(8000, 6)], goal).result.target!;
    expect(target.further_time).toBeCloseTo(test_time - 8000, 3);
    expect([target, ...target.other_shapes!].map(({ verdict }) => verdict)).toEqual(['not_shown', 'not_shown', 'met']);
  });
});

describe('modes', () => {
  const records = [
    ...failures([620, 780, 850], { mode: 'winding' }),
    ...failures([90, 400, 1000], { mode: 'bearing' }),
    survivors(1200, 2),
  ];
  const modesOf = (all: LifeRecord[], raw = {}) =>
    modes.run(setOf(all), parseSettings({ analysis: 'modes', ...raw }), OPTIONS).result;

  test('each is the fit of --mode, and the motor is weaker than either', () => {
    const { modes, system } = modesOf(records);
    const bearing = fitted(records, { mode: 'bearing' }).result;
    expect(modes[1]).toEqual({ label: 'bearing', result: bearing });
    expect(system.first_mode).toBe('bearing');
    expect(system.b_lives[1]!.estimate).toBeLessThan(bearing.b_lives[1]!.estimate!);
  });

  test('a motor that failed by another mode is no survivor', () => {
    const { sample, forecast } = fitted(records, { mode: 'winding', horizon: 1e6 }).result;
    expect([sample.suspensions, forecast![0]!.survivors, forecast![0]!.upper]).toEqual([5, 2, 2]);
  });

  test('a mode that cannot be fitted is named, and the motor cannot pass without it', () => {
    const result = modesOf([...records, ...failures([1300], { mode: 'seal' })], { target: 'b10=0.01' });
    expect(result.modes[2]).toMatchObject({ label: 'seal', error: { code: 'failures_at_longest_time' } });
    expect([codesOf(result), result.system.target!.verdict]).toEqual([['modes_left_out'], 'not_shown']);
  });
});

describe('compare', () => {
  const stretched = (factor: number, rest = {}) =>
    WORN.map((record) => ({ ...record, time: factor * record.time, ...rest }));
  const compared = (samples: LifeRecord[][], raw = {}) =>
    compare(
      samples.map((records, i) => ({ label: 'ABC'[i]!, set: setOf(records) })),
      parseSettings(raw),
      OPTIONS,
    ).result;

  test('gives each pair in order, at the first B-life asked for', () => {
    const { pairs, percent } = compared([WORN, stretched(5), stretched(1.05)], { b_life: [20, 5] });
    expect(percent).toBe(20);
    expect(pairs.map(({ first, second, verdict }) => `${first}${second} ${verdict}`)).toEqual([
      'AB longer',
      'AC undecided',
      'BC shorter',
    ]);
  });

  test('among three designs, a verdict must also survive the adjustment', () => {
    const better = stretched(1.02 / compared([WORN, WORN]).pairs[0]!.ratio.lower!);
    expect(compared([WORN, better]).pairs[0]!.verdict).toBe('longer');
    expect(compared([WORN, better, WORN]).pairs[0]!.verdict).toBe('undecided');
  });

  test('a design with no failure needs a known shape', () => {
    const samples = [WORN, [survivors(3000, 6)]];
    expect(() => compared(samples)).toThrow(/"B".*--shape/);
    expect(compared(samples, { shape: 3 })).toMatchObject({ pairs: [{ verdict: 'longer' }], common_shape: null });
  });

  test('warns of different temperatures, and refuses different units', () => {
    expect(codesOf(compared([stretched(1, { temperature: 150 }), stretched(1, { temperature: 180 })]))).toEqual([
      'not_comparable',
    ]);
    const designs = ['h', 'km'].map((timeUnit) => ({ label: timeUnit, set: setOf(WORN, { timeUnit }) }));
    expect(refusalOf(() => compare(designs, parseSettings(), OPTIONS))).toBe('compare_time_units');
    expect(refusalOf(() => compared([WORN]))).toBe('compare_needs_two');
  });
});

describe('plan', () => {
  const goal = { target: 'b10=5000', shape: 2 };

  test('a test of one life needs 22 units, whatever the shape', () => {
    const { units, other_shapes, chance_of_passing } = planTest(parsePlanSettings({ ...goal, test_time: 5000 }));
    expect(units).toBe(22);
    expect(other_shapes[0]!.confidence_level).toBeCloseTo(1 - 0.9 ** 22, 10);
    expect(chance_of_passing.find(({ margin }) => margin === 2)!.probability).toBeCloseTo(0.9 ** (22 / 4), 10);
  });

  test.each<[string, Record<string, unknown>]>([
    ['plan_needs_target_and_shape', { target: 'b10=5', units: 3 }],
    ['plan_needs_units_or_time', goal],
    ['plan_needs_units_or_time', { ...goal, units: 3, test_time: 9 }],
    ['plan_too_few_units', { ...goal, units: 2, failures_allowed: 2 }],
    ['plan_out_of_reach', { ...goal, test_time: 1e-6 }],
  ])('refuses with %s', (code, raw) => {
    expect(refusalOf(() => planTest(parsePlanSettings(raw)))).toBe(code);
  });
});
