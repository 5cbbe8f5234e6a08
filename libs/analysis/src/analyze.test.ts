import { describe, expect, test } from '@jest/globals';
import { parseSettings, type LifeRecord } from '@motorlife/domain';
import { message } from '@motorlife/messages';
import { joinDraws, simulate } from '@motorlife/weibull';
import { analyze, predictionTable, reliabilityTable, simulationPlan } from './index.ts';
import { codesOf, failures, fitted, found, OPTIONS, refusalOf, setOf, survivors, WORN } from './testing/sets.ts';

const HEATED = [
  ...failures([900, 1400, 2000], { temperature: 180 }),
  ...failures([200, 330, 450], { temperature: 210 }),
];
const INSPECTED = [found(0, 100), found(100, 200, { count: 3 }), found(200, 300, { count: 2 }), survivors(300, 4)];
const ARRHENIUS = { analysis: 'arrhenius', use_temperature: 150 };

describe('the result', () => {
  test('is plain JSON with the defaults, and its settings give it again', () => {
    const { result } = fitted(WORN, { b_life: ['5%', 10], horizon: 100, target: 'b10=300', equivalent: 'km=40' });
    expect(result).toMatchObject({
      bounds_method: 'conditional',
      sample: { units: 8, failures: 6, suspensions: 2 },
      warnings: [],
    });
    expect(result.b_lives.map(({ percent }) => percent)).toEqual([1, 5, 10, 50]);
    const text = JSON.stringify(result);
    expect(JSON.parse(text)).toEqual(result);
    expect(JSON.stringify(fitted(WORN.toReversed(), JSON.parse(text).provenance.settings).result)).toBe(text);
  });

  test("carries the set's warnings first, in the language asked for", () => {
    const set = setOf([...failures([5, 9]), survivors(10, 3)], { warnings: [message('schedule_assumed', {})] });
    const { result } = analyze(set, parseSettings({ language: 'ko' }), OPTIONS);
    expect(codesOf(result)).toEqual(['schedule_assumed', 'few_failures']);
    expect(result.warnings[1]!.message).toContain('고장이 2건');
  });

  test.each<[string, LifeRecord[], Record<string, unknown>]>([
    ['wear_out', WORN, {}],
    ['early', failures([0.01, 0.3, 2, 40, 900, 20_000]), { sides: 'lower' }],
    ['random', failures([30, 200, 500, 1400]), {}],
    ['early', WORN, { shape: 0.5 }],
  ])('the failure pattern is %s', (pattern, records, raw) => {
    expect(fitted(records, raw).result.failure_pattern).toBe(pattern);
  });

  test('has a prediction for every pair of age and horizon', () => {
    const pairs = (raw: Record<string, unknown>) =>
      fitted(WORN, raw).result.predictions.map(({ age, horizon }) => [age, horizon]);
    expect(pairs({})).toEqual([]);
    expect(pairs({ horizon: [10, 20] })).toEqual([
      [0, 10],
      [0, 20],
    ]);
    expect(pairs({ age: 500 })).toEqual([
      [500, 50],
      [500, 200],
      [500, 500],
    ]);
  });

  test('is the same whether Monte Carlo runs inline or in parts', () => {
    const set = setOf(WORN);
    const settings = parseSettings({ monte_carlo: true, iterations: 300 });
    const plan = simulationPlan(set, settings)!;
    const simulation = joinDraws([simulate(plan, 0, 111), simulate(plan, 111, 300)]);
    expect(analyze(set, settings, { ...OPTIONS, simulation }).result).toEqual(analyze(set, settings, OPTIONS).result);
    expect(simulationPlan(set, parseSettings())).toBeNull();
  });
});

const LOGNORMAL_LIKE = failures(Array.from({ length: 80 }, (_, i) => 100 * ((i + 0.5) / (79.5 - i)) ** 0.4));

test.each<[string, LifeRecord[], Record<string, unknown>]>([
  ['approximate_bounds', WORN, { bounds: 'fisher' }],
  ['approximate_bounds', INSPECTED, { bounds: 'likelihood_ratio' }],
  ['pooled_temperatures', HEATED, {}],
  ['estimate_outside_bounds', [...failures([100, 101, 102, 103]), survivors(5000, 30)], { estimation_method: 'rr' }],
  ['distribution_matters', LOGNORMAL_LIKE, {}],
  ['many_unusable_iterations', [...failures([50]), survivors(100, 9)], { monte_carlo: true, iterations: 200 }],
  ['schedule_assumed', [...INSPECTED, found(50, 250)], { monte_carlo: true, iterations: 20 }],
  ['far_extrapolation', HEATED, { ...ARRHENIUS, use_temperature: 60 }],
  ['no_forecast_across_temperatures', HEATED, { ...ARRHENIUS, horizon: 100 }],
  ['heat_does_not_shorten_life', HEATED.map((one) => ({ ...one, temperature: 390 - one.temperature! })), ARRHENIUS],
  ['arrhenius_line_bends', [...HEATED, ...failures([5000, 7000, 9000], { temperature: 195 })], ARRHENIUS],
  ['shape_varies_with_temperature', [...HEATED, ...failures([700, 701, 702], { temperature: 195 })], ARRHENIUS],
  ['mode_never_failed', failures([500, 900], { mode: 'winding' }), { mode: 'bearing', shape: 2 }],
  ['modes_counted_apart', [...WORN, ...failures([500, 900], { mode: 'bearing' })], { mode: 'bearing' }],
])('warns of %s', (code, records, raw) => {
  expect(codesOf(fitted(records, raw).result)).toContain(code);
});

test.each<[string, LifeRecord[], Record<string, unknown>]>([
  ['settings_conflict', WORN, { analysis: 'modes', mode: 'a' }],
  ['arrhenius_needs_use_temperature', HEATED, { analysis: 'arrhenius' }],
  ['use_temperature_needs_arrhenius', HEATED, { use_temperature: 130 }],
  ['use_temperature_beside_stress', HEATED, { stress: 'heat=arrhenius', use_temperature: 130 }],
  ['arrhenius_needs_temperatures', [...HEATED, ...WORN], ARRHENIUS],
  ['no_modes', WORN, { analysis: 'modes' }],
  ['unknown_mode', WORN, { mode: 'bearing' }],
  ['target_unit_unknown', WORN, { target: 'b10=5000km' }],
  ['target_unit_ambiguous', WORN, { target: 'b10=5000h', equivalent: 'hours=8' }],
  ['invalid_setting', WORN, { target: 'r0.9=5000' }],
  ['invalid_setting', WORN, { target: 'b10=5,000' }],
  ['invalid_setting', WORN, { equivalent: 'km=0' }],
  ['invalid_setting', WORN, { b_life: 100 }],
  ['invalid_setting', WORN, { iterations: 1e7 + 1 }],
])('refuses with %s', (code, records, raw) => {
  expect(refusalOf(() => analyze(setOf(records), parseSettings(raw), OPTIONS))).toBe(code);
});

describe('tables', () => {
  test.each([0.3, 5])('with β = %d, reliability falls on round times from above 99 % to below 1 %', (shape) => {
    const rows = reliabilityTable(fitted(WORN, { shape }));
    const reliabilities = rows.map(({ reliability }) => reliability!);
    expect(reliabilities).toEqual(reliabilities.toSorted((a, b) => b - a));
    expect([reliabilities[0]! >= 0.99, reliabilities.at(-1)! < 0.01]).toEqual([true, true]);
    expect(rows.filter(({ time }) => time !== Number(time.toPrecision(3)))).toEqual([]);
  });

  test('with no failure there are only lower bounds', () => {
    const [row] = reliabilityTable(fitted([survivors(1000, 5)], { shape: 2 }));
    expect(row).toMatchObject({ reliability: null, reliability_lower: expect.any(Number), hazard_rate: null });
  });

  test('predictions are for the given ages, else the survivors, else round ages', () => {
    const ages = (records: LifeRecord[], raw = {}) =>
      predictionTable(fitted(records, { horizon: 50, ...raw })).map(({ motor, age }) => motor ?? age);
    expect(ages(WORN, { age: [5, 7] })).toEqual([5, 7]);
    expect(ages(WORN)).toEqual(['M7']);
    expect(ages(WORN.slice(0, 6)).slice(0, 3)).toEqual([0, 200, 400]);
  });
});
