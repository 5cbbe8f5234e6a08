import { describe, expect, test } from '@jest/globals';
import { codesOf, failures, fitted, refusalOf, survivors } from '../../testing/sets.ts';
import { exposed, heatRate, missionOf } from '../../testing/stresses.ts';

const LIVES_IN_USE = [3000, 5200, 6100, 9000];
/** The same lives at each set of levels, shortened by its acceleration. */
const tested = (levelsList, accelerationAt) =>
  levelsList.flatMap((levels) =>
    failures(
      LIVES_IN_USE.map((life) => life / accelerationAt(levels)),
      { levels },
    ),
  );

const GRID = [
  { heat: 160, load: 3 },
  { heat: 160, load: 4 },
  { heat: 190, load: 3 },
  { heat: 190, load: 4 },
];
const TWO = tested(GRID, ({ heat, load }) => (heatRate(0.8, heat) / heatRate(0.8, 140)) * (load / 2) ** 3);
const BOTH = { stress: ['heat=arrhenius', 'load=power'], use: ['heat=140', 'load=2'] };
const SCALE_IN_USE = fitted(failures(LIVES_IN_USE)).result.scale.estimate;

test('lives that follow two relations give back both coefficients, and the lives in use', () => {
  const { result } = fitted(TWO, BOTH);
  expect(result.stress.terms).toMatchObject([
    { column: 'heat', assumed: false, coefficient: { estimate: expect.closeTo(0.8, 7) } },
    { column: 'load', assumed: false, coefficient: { estimate: expect.closeTo(3, 7) } },
  ]);
  for (const { p_value } of result.stress.terms) expect(p_value).toBeLessThan(0.01);
  expect(result).toMatchObject({
    bounds_method: 'adjusted',
    scale: { estimate: expect.closeTo(SCALE_IN_USE, 3) },
    warnings: [],
  });
});

test('a standstill in the mission uses up no life, also under an estimated power', () => {
  const mission = missionOf([
    [1, { heat: 140, load: 2 }],
    [3, { heat: 140, load: 0 }],
  ]);
  const { result } = fitted(TWO, { stress: BOTH.stress }, { mission });
  expect(result.scale.estimate).toBeCloseTo(4 * SCALE_IN_USE, 2);
  expect(result.stress.mission.conditions.map(({ damage_share }) => damage_share)).toEqual([expect.closeTo(1, 12), 0]);
});

test('a factor has a term for each value but the first in the data', () => {
  const records = tested(
    [{ grease: 'B' }, { grease: 'A' }, { grease: 'C' }],
    ({ grease }) => ({ A: 2, B: 1, C: 0.25 })[grease],
  );
  const { result } = fitted(records, { stress: 'grease=factor', use: 'grease=c' });
  expect(result.stress.terms).toMatchObject([
    { level: 'A', baseline: 'B', coefficient: { estimate: expect.closeTo(-Math.LN2, 7) } },
    { level: 'C', baseline: 'B', coefficient: { estimate: expect.closeTo(Math.log(4), 7) } },
  ]);
  expect(result.scale.estimate).toBeCloseTo(4 * SCALE_IN_USE, 2);
});

test('--analysis arrhenius is the case of one term', () => {
  const records = tested([{ heat: 170 }, { heat: 200 }], ({ heat }) => heat / 30).map((record) => ({
    ...record,
    temperature: record.levels.heat,
  }));
  const general = fitted(records, { stress: 'heat=arrhenius', use: 'heat=150' }).result;
  const arrhenius = fitted(records, { analysis: 'arrhenius', use_temperature: 150 }).result;
  expect(arrhenius.b_lives).toEqual(general.b_lives);
  expect(arrhenius.stress.temperature_index).toEqual(general.stress.temperature_index);
});

test('a known β with an estimated term gets no bound from a plan, since the carried ages are not known', () => {
  const records = [...TWO, survivors(5000, 40, { levels: GRID[0] })];
  const { result, fit } = fitted(records, { ...BOTH, shape: 2, target: 'b10=3000', horizon: 100 });
  expect(result.target.lower).toBe(fit.model.withConfidence({ sides: 'lower' }).bLife(10).lower);
  expect(result.forecast).toBeUndefined();
  expect(codesOf(result)).toContain('no_forecast_under_stresses');
});

describe('the temperature index', () => {
  const records = tested(
    [{ heat: 190 }, { heat: 220 }, { heat: 240 }],
    ({ heat }) => heatRate(1, heat) / heatRate(1, 185),
  );
  const settings = { stress: 'heat=arrhenius', use: 'heat=150' };
  const index = fitted(records, settings).result.stress.temperature_index;
  const medianAt = (celsius, more) =>
    fitted(records, { ...settings, use: `heat=${celsius}`, distribution: 'lognormal', ...more }).result.b_lives[2];

  test('is where the least-squares line of ln t reaches 20,000 h', () => {
    const geometricMean = LIVES_IN_USE.reduce((product, life) => product * life) ** 0.25;
    expect((geometricMean * heatRate(1, 185)) / heatRate(1, index.estimate)).toBeCloseTo(20_000, 2);
    expect(heatRate(1, index.estimate + index.halving_interval) / heatRate(1, index.estimate)).toBeCloseTo(2, 7);
  });

  test('has its lower bound where that of the median does', () => {
    expect(medianAt(index.lower, { sides: 'lower' }).lower).toBeCloseTo(20_000, 0);
  });

  test('follows the unit of time, and is not given for ages in cycles', () => {
    const inMinutes = records.map((record) => ({ ...record, time: 60 * record.time }));
    expect(fitted(inMinutes, settings, { timeUnit: 'min' }).result.stress.temperature_index.estimate).toBeCloseTo(
      index.estimate,
      6,
    );
    expect(fitted(records, settings, { timeUnit: 'cycles' }).result.stress.temperature_index).toBeUndefined();
  });
});

describe('the checks of the mechanism hold for a power too', () => {
  const LOADS = [{ load: 3 }, { load: 4 }, { load: 6 }];
  const codesWith = (accelerationAt, use = 2) =>
    codesOf(fitted(tested(LOADS, accelerationAt), { stress: 'load=power', use: `load=${use}` }).result);

  test.each([
    [[], ({ load }) => load ** 3, 2],
    [['far_extrapolation'], ({ load }) => load ** 3, 1],
    [['far_extrapolation'], ({ load }) => load ** 3, 20],
    [['stress_does_not_shorten_life'], ({ load }) => 1 / load, 2],
    [['arrhenius_line_bends'], ({ load }) => (load === 4 ? 30 : load), 3],
  ])('%j', (codes, accelerationAt, use) => {
    expect(codesWith(accelerationAt, use).filter((code) => !code.startsWith('distribution'))).toEqual(codes);
  });
});

describe('from logs', () => {
  const steady = (heat, life, index) =>
    exposed(`M${heat}-${index}`, 'failed', [[(life * heatRate(0.8, 140)) / heatRate(0.8, heat), { heat }]]);
  const motors = [160, 190].flatMap((heat) => LIVES_IN_USE.map((life, index) => steady(heat, life, index)));
  const settings = { stress: 'heat=arrhenius', use: 'heat=140' };
  const energyOf = (records) => fitted(records, settings).result.stress.terms[0].coefficient.estimate;

  test('steady motors give what their table would', () => {
    expect(energyOf(motors)).toBeCloseTo(0.8, 7);
  });

  test('the heat by which a failing winding is found is not taken for its cause', () => {
    const overheated = motors.map((record) => ({
      ...record,
      mode: 'temperature',
      reading: { channel: 'heat', value: 230, threshold: 220 },
      logged: { ...record.logged, exposure: { ...record.logged.exposure, last: { heat: 219 } } },
    }));
    expect(energyOf(overheated)).toBeCloseTo(0.8, 7);
    expect(codesOf(fitted(overheated, settings).result)).toContain('stress_is_symptom');
  });

  test('motors of one bench are at one level, though their sensors differ', () => {
    const oneBench = LIVES_IN_USE.map((life, index) => steady(179 + index, life, index));
    expect(refusalOf(() => fitted(oneBench, settings))).toBe('stress_one_level');
  });
});

test.each([
  ['stress_one_level', tested([{ x: 170 }, { x: 171.5 }], () => 1), 'x=arrhenius'],
  ['stress_one_level', [...tested([{ x: 3 }], () => 1), survivors(9000, 4, { levels: { x: 2 } })], 'x=power'],
  [
    'stress_one_level',
    [survivors(9000, 4, { levels: { x: 1 } }), ...tested([{ x: 2 }, { x: 3 }], () => 1)],
    'x=factor',
  ],
  ['factor_value_untested', tested([{ x: 'A' }, { x: 'B' }], () => 1), 'x=factor'],
  ['too_many_factor_values', tested([{ x: 'A' }, { x: 'B' }], () => 1), 'x=factor:0.5'],
])('%s is refused (%#)', (code, records, stress) => {
  expect(refusalOf(() => fitted(records, { stress, use: 'x=2' }))).toBe(code);
});

test('stresses that nearly move together are refused by name, unless one is given', () => {
  const records = tested(
    [
      { speed: 2100, load: 12 },
      { speed: 2250, load: 11 },
      { speed: 2400, load: 10 },
    ],
    ({ load }) => load ** 3,
  );
  const use = ['speed=2000', 'load=8'];
  expect(() => fitted(records, { stress: ['speed=power', 'load=power'], use })).toThrow(
    /"speed", "load" move together/,
  );
  expect(
    fitted(records, { stress: ['speed=power:1', 'load=power'], use }).result.stress.terms[1].coefficient.estimate,
  ).toBeGreaterThan(3);
});
