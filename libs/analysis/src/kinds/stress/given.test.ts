import { describe, expect, test } from '@jest/globals';
import { codesOf, failures, fitted, logged, refusalOf, survivors, WORN } from '../../testing/sets.ts';
import { exposed, exposureOf, heatRate, missionOf, shownB10 } from '../../testing/stresses.ts';

const at = (records, levels) => records.map((record) => ({ ...record, levels }));
const RUNNING = [survivors(1500, 6, { levels: { heat: 180 } })];
const HEAT = { stress: 'heat=arrhenius:0.9', shape: 2 };
const factorOf = (records, settings, overrides) =>
  fitted(records, { shape: 2, ...settings }, overrides).result.stress.tests[0].acceleration_factor;

describe('what one test hour stands for', () => {
  test.each([
    ['x=arrhenius:0.9', 180, 130, heatRate(0.9, 180) / heatRate(0.9, 130)],
    ['x=arrhenius:0.9eV', 180, '403.15 K', heatRate(0.9, 180) / heatRate(0.9, 130)],
    ['x=halving:10', 180, 130, 32],
    ['x=power:3', -4, 2, 8],
    ['x=exponential:-0.5', 10, 6, Math.exp(2)],
    ['x=factor:0.7', 'old', 'New', Math.exp(0.7)],
    ['x=factor:0.7', 'New', ' new', 1],
  ])('under %s, from %s to %s', (stress, level, use, factor) => {
    expect(factorOf([survivors(100, 3, { levels: { x: level } })], { stress, use: `X=${use}` })).toBeCloseTo(factor, 9);
  });

  test('is the same with the data in °F, where a bare value is in °F too', () => {
    const settings = { stress: 'heat=halving:10', use: 'heat=266' };
    expect(
      factorOf([survivors(100, 3, { levels: { heat: 356 } })], settings, { levelUnits: { heat: '°F' } }),
    ).toBeCloseTo(32, 8);
  });

  test('a mission in another unit is converted', () => {
    const overrides = {
      levelUnits: { load: 'kN' },
      mission: missionOf([[1, { load: 2000 }]], { units: { load: 'N' } }),
    };
    expect(factorOf([survivors(100, 3, { levels: { load: 4 } })], { stress: 'load=power:3' }, overrides)).toBeCloseTo(
      8,
      9,
    );
  });

  test('cycles count by a power of their range, and multiply with heat', () => {
    const motor = exposed('M1', 'suspended', [[400, { heat: 100 }]], {
      cycles: { heat: [{ range: 120, count: 400 }] },
    });
    expect(factorOf([motor], { stress: 'heat=cycling:2', use: 'heat=60..120/4h' })).toBeCloseTo(16, 9);
    const mission = missionOf([[200, { heat: 90 }]], { kind: 'log', cycles: { heat: [{ range: 60, count: 50 }] } });
    expect(factorOf([motor], { stress: ['heat=cycling:2', 'heat=halving:10'] }, { mission })).toBeCloseTo(32, 9);
  });
});

describe('a mission', () => {
  const rows = [
    [4000, { heat: 100 }],
    [2800, { heat: 130 }],
    [1040, { heat: 160 }],
  ];
  const rates = rows.map(([hours, { heat }]) => hours * heatRate(0.9, heat));
  const total = rates[0] + rates[1] + rates[2];
  const lower = shownB10(Array(6).fill((1500 * heatRate(0.9, 180) * 7840) / total), 2);

  test('has the mean of its rates, and each condition its share of the damage', () => {
    const { result } = fitted(RUNNING, { ...HEAT, target: 'b10=9000' }, { mission: missionOf(rows) });
    expect(result.target).toMatchObject({ verdict: 'met', lower: expect.closeTo(lower, 5) });
    expect(result.stress.mission.conditions.map(({ share, damage_share }) => [share, damage_share])).toEqual(
      rows.map(([hours], i) => [expect.closeTo(hours / 7840, 12), expect.closeTo(rates[i] / total, 12)]),
    );
  });

  test('gives targets in its km and years', () => {
    const mission = missionOf(rows, { kmPerHour: 40, hoursPerYear: 500 });
    const { result } = fitted(RUNNING, { ...HEAT, target: ['b10=15years', 'r90c90=300000km'] }, { mission });
    expect(result.targets.map(({ life }) => life)).toEqual([7500, 7500]);
    expect(result.equivalent).toMatchObject({ unit: 'years', factor: 1 / 500 });
    expect(refusalOf(() => fitted(RUNNING, { ...HEAT, equivalent: 'km=50' }, { mission }))).toBe(
      'equivalent_beside_mission',
    );
  });

  test('gives them in miles and months too, which no equivalent may contradict', () => {
    const mission = missionOf(rows, { kmPerHour: 40, hoursPerYear: 500 });
    const fit = (settings) => fitted(RUNNING, { ...HEAT, ...settings }, { mission }).result;
    const { targets, equivalent } = fit({ target: ['b10=100000mi', 'b10=96months'] });
    expect(targets.map(({ life }) => life)).toEqual([expect.closeTo(4023.36, 6), expect.closeTo(4000, 6)]);
    expect(equivalent).toMatchObject({ unit: 'miles', factor: expect.closeTo(24.8548, 4) });
    expect(fit({ equivalent: 'miles=24.85' }).equivalent.factor).toBe(24.85);
    for (const contrary of ['miles=40', 'months=1'])
      expect(refusalOf(() => fit({ equivalent: contrary }))).toBe('equivalent_beside_mission');
  });

  test('with ages in minutes, an hour still has its km', () => {
    const overrides = { timeUnit: 'min', mission: missionOf(rows, { kmPerHour: 30 }) };
    expect(fitted(RUNNING, { ...HEAT, target: 'b10=100km' }, overrides).result.target.life).toBe(200);
  });

  test('of many rows is given in bands, whose shares still add up', () => {
    const many = Array.from({ length: 400 }, (_, i) => [
      1 + (i % 3),
      { heat: 60 + (i % 20) * 5, load: 1 + Math.floor(i / 20) },
    ]);
    const records = [survivors(1500, 6, { levels: { heat: 180, load: 20 } })];
    const { conditions } = fitted(
      records,
      { ...HEAT, stress: [HEAT.stress, 'load=power:3'] },
      { mission: missionOf(many) },
    ).result.stress.mission;
    expect(conditions).toHaveLength(12);
    expect(conditions[0].spans).toEqual({ heat: [135, 155], load: [16, 20] });
    for (const key of ['share', 'damage_share'])
      expect(conditions.reduce((sum, row) => sum + row[key], 0)).toBeCloseTo(1, 12);
  });
});

describe('with every coefficient given', () => {
  const HALVED = { stress: 'heat=halving:10', use: 'heat=150' };

  test('the fit is the plain one of the carried ages, forecast included', () => {
    const { result } = fitted(at(WORN, { heat: 170 }), { ...HALVED, horizon: 900 });
    const plain = fitted(
      WORN.map((record) => ({ ...record, time: 4 * record.time })),
      { horizon: 900 },
    ).result;
    expect(result.bounds_method).toBe('conditional');
    expect(result.b_lives[1].lower).toBeCloseTo(plain.b_lives[1].lower, 5);
    expect(result.forecast[0].expected_failures).toBeCloseTo(plain.forecast[0].expected_failures, 8);
  });

  test('the verdict is repeated with each a fifth lower and higher', () => {
    const { target } = fitted(RUNNING, { ...HALVED, shape: 2, target: 'b10=6000' }).result;
    const lowerWith = (interval) => expect.closeTo(shownB10(Array(6).fill(1500 * 2 ** (30 / interval)), 2), 5);
    expect(target.verdict).toBe('met');
    expect(target.other_coefficients).toEqual([
      { column: 'heat', relation: 'halving', coefficient: 8, verdict: 'met', lower: lowerWith(8) },
      { column: 'heat', relation: 'halving', coefficient: 12, verdict: 'not_shown', lower: lowerWith(12) },
    ]);
  });

  test('the further time is on the bench, and running it meets the target', () => {
    const bench = (further) => [
      survivors(500 + further, 3, { levels: { heat: 160 } }),
      survivors(300 + further, 3, { levels: { heat: 180 } }),
    ];
    const verdictAfter = (further) => fitted(bench(further), { ...HALVED, shape: 2, target: 'b10=6000' }).result.target;
    const { further_time } = verdictAfter(0);
    expect([verdictAfter(further_time).verdict, verdictAfter(0.999 * further_time).verdict]).toEqual([
      'met',
      'not_shown',
    ]);
  });

  test('failures that reject a coefficient bar a pass that rests on it', () => {
    const alike = [
      ...at(failures([900, 1000, 1100, 1200]), { heat: 170 }),
      ...at(failures([850, 950, 1050, 1150]), { heat: 200 }),
    ];
    const { target } = fitted(alike, { ...HALVED, use: 'heat=130', target: 'b10=2000' }).result;
    expect(target.lower).toBeGreaterThan(2000);
    expect(target).toMatchObject({ verdict: 'not_shown', barred_by: ['coefficient_contradicted'] });
    expect(codesOf(fitted(alike, HALVED).result)).toContain('coefficient_rejected');
    const apart = alike.map((record) => ({ ...record, time: record.time * (record.levels.heat === 170 ? 8 : 1) }));
    expect(fitted(apart, { ...HALVED, target: 'b10=2000' }).result).toMatchObject({
      target: { verdict: 'met' },
      warnings: [],
    });
  });

  test('a suspect fails with the exposure that it had by then', () => {
    const exposure = exposureOf([
      [1000, { heat: 150 }],
      [1000, { heat: 200 }],
    ]);
    const worst = {
      code: 'sensors_lost',
      status: 'failed',
      hours: 1000,
      mode: null,
      exposure: exposureOf([[1000, { heat: 150 }]]),
    };
    const records = [
      logged('M1', 2000, 'suspended', { exposure, worst }),
      exposed('M2', 'failed', [[500, { heat: 150 }]]),
    ];
    const { b10_range } = fitted(records, { ...HALVED, shape: 1 }).result;
    expect(b10_range.lowest).toBeCloseTo((-Math.log(0.9) * 1500) / 2, 6);
  });

  test('hours with no reading are reported, and past a tenth are a caution', () => {
    const resultOf = (hours) =>
      fitted([exposed('M1', 'suspended', [[900, { heat: 160 }]], { hours })], { ...HALVED, shape: 2 }).result;
    expect(resultOf(950).stress.tests[0]).toMatchObject({
      unread_hours: 50,
      acceleration_factor: expect.closeTo(2, 9),
    });
    expect([codesOf(resultOf(950)), codesOf(resultOf(1100))]).toEqual([[], ['stress_unread']]);
  });

  test('a pass must hold without the hours in which a stress had no reading', () => {
    const motor = exposed('M1', 'suspended', [[500, { heat: 160 }]], { hours: 1000 });
    const shown = shownB10([2 * 500], 2);
    const barsAt = (life) => fitted([motor], { ...HALVED, shape: 2, target: `b10=${life}` }).result.target.barred_by;
    expect([barsAt(0.99 * shown), barsAt(1.01 * shown)]).toEqual([[], ['unread_hours_decide']]);
  });

  test("a glitch that carries the exposure bars a pass, and a driving cycle's peak does not", () => {
    const barsWith = (...peaks) => {
      const motor = exposed('M1', 'suspended', [
        [400, { load: 3 }],
        ...peaks.map(([hours, load]) => [hours, { load }]),
      ]);
      return fitted([motor], { stress: 'load=power:3', use: 'load=1', shape: 2, target: 'b10=100' }).result.target
        .barred_by;
    };
    expect(barsWith([1, 250])).toEqual(['exposure_from_spikes']);
    expect([barsWith([1, 12]), barsWith([8, 6], [3, 12], [1, 24]), barsWith([20, 30])]).toEqual([[], [], []]);
  });

  test('temperatures that no stress accounts for are still pooled', () => {
    const records = [150, 180].map((temperature) =>
      survivors(900, 3, { temperature, levels: { load: 4, temperature_c: temperature } }),
    );
    const codesWith = (settings) => codesOf(fitted(records, { shape: 2, ...settings }).result);
    expect(codesWith({ stress: 'load=power:3', use: 'load=2' })).toEqual(['pooled_temperatures']);
    expect(codesWith({ stress: 'temperature_c=halving:10', use: 'temperature_c=130' })).toEqual([]);
  });
});

test.each([
  ['level_needed', RUNNING, HEAT, {}],
  ['level_needed', RUNNING, HEAT, { mission: missionOf([[1, { load: 2 }]]) }],
  ['level_beside_mission', RUNNING, { ...HEAT, use: 'heat=130' }, { mission: missionOf([[1, { heat: 120 }]]) }],
  ['level_unreadable', RUNNING, { ...HEAT, use: 'heat=1,300' }, {}],
  ['level_unit_differs', RUNNING, { ...HEAT, use: 'heat=130 kN' }, {}],
  ['level_unit_differs', RUNNING, { shape: 2, stress: 'heat=power:3', use: 'heat=2kN' }, {}],
  ['level_too_cold', RUNNING, { ...HEAT, use: 'heat=130' }, { levelUnits: { heat: 'K' } }],
  ['stress_needs_temperature', RUNNING, { ...HEAT, use: 'heat=130' }, { levelUnits: { heat: 'kN' } }],
  ['record_lacks_level', [survivors(10, 1)], { ...HEAT, use: 'heat=130' }, {}],
  ['record_lacks_level', RUNNING, { shape: 2, stress: 'constructor=power:1', use: 'constructor=1' }, {}],
  [
    'too_many_levels',
    Array.from({ length: 20_001 }, (_, i) => survivors(10, 1, { levels: { heat: 100 + i / 1000 } })),
    { ...HEAT, use: 'heat=130' },
    {},
  ],
  ['cycling_needs_logs', RUNNING, { shape: 2, stress: 'heat=cycling:2', use: 'heat=60..120/4h' }, {}],
  ['service_uses_no_life', RUNNING, { shape: 2, stress: 'heat=power:3', use: 'heat=0' }, {}],
  ['tests_use_no_life', [survivors(10, 1, { levels: { x: 0 } })], { shape: 2, stress: 'x=power:3', use: 'x=1' }, {}],
  ['failed_without_wear', failures([10], { levels: { x: 0 } }), { shape: 2, stress: 'x=power:3', use: 'x=1' }, {}],
])('%s is refused (%#)', (code, records, settings, overrides) => {
  expect(refusalOf(() => fitted(records, settings, overrides))).toBe(code);
});

describe('ages that are no time', () => {
  const records = [survivors(50_000, 6, { levels: { load: 2 } })];
  const settings = { stress: 'load=power:3', shape: 2, mission: 'mission.csv' };
  const rows = [
    [1, { load: 0 }],
    [1, { load: 1 }],
  ];
  const resultOf = (timeUnit, mission) =>
    fitted(records, settings, { timeUnit, mission: missionOf(rows, mission) }).result;

  test.each([{ kmPerHour: 40 }, { hoursPerYear: 500 }, { kind: 'log' }])('take no mission in time: %j', (mission) => {
    expect(refusalOf(() => resultOf('km', mission))).toBe('mission_needs_time_ages');
    expect(codesOf(resultOf('months', mission))).toEqual([]);
  });

  test('take plain shares as their own, and say so', () => {
    const result = resultOf('cycles', {});
    expect(result.stress.tests[0].acceleration_factor).toBeCloseTo(16, 9);
    expect(codesOf(result)).toEqual(['shares_taken_by_age']);
  });
});

test('one model for the failures of several modes is a caution, unless one mode is fitted', () => {
  const records = at([...failures([900], { mode: 'bearing' }), ...failures([1200], { mode: 'winding' })], {
    heat: 180,
  });
  const settings = { ...HEAT, use: 'heat=150' };
  expect(codesOf(fitted(records, settings).result)).toContain('modes_share_stresses');
  expect(codesOf(fitted(records, { ...settings, mode: 'winding' }).result)).not.toContain('modes_share_stresses');
});

test('a target in hours suits ages in minutes, but no target in hours suits days', () => {
  const settings = { shape: 2, target: 'b10=50h' };
  expect(fitted(RUNNING, settings, { timeUnit: 'min' }).result.target.life).toBe(3000);
  expect(refusalOf(() => fitted(RUNNING, settings, { timeUnit: 'days' }))).toBe('target_unit_unknown');
});

test('a given factor says which way the order of the records has turned it', () => {
  const records = ['old', 'new'].map((grease) => survivors(1000, 3, { levels: { grease } }));
  const settings = { stress: `grease=factor:${Math.LN2}`, use: 'grease=old', shape: 2 };
  const said = (ordered) => fitted(ordered, settings).result.warnings[0].message;
  expect(said(records)).toMatch(/life with "new" is taken as 2(\.00)? times that with "old"/);
  expect(said(records.toReversed())).toMatch(/life with "old" is taken as 2(\.00)? times that with "new"/);
});
