import { describe, expect, test } from '@jest/globals';
import { parsePlanSettings, parseSettings, summaryOf, type LifeRecord, type Mission } from '@motorlife/domain';
import { analyze, planTest } from '../index.ts';
import { failures, OPTIONS, refusalOf, setOf, survivors } from '../testing/sets.ts';
import { exposed, heatRate, missionOf } from '../testing/stresses.ts';

type Raw = Record<string, unknown>;

const MISSION = missionOf(
  [
    [3, { temperature_c: 100, load_kn: 2 }],
    [1, { temperature_c: 140, load_kn: 4 }],
  ],
  { kmPerHour: 40, hoursPerYear: 500 },
);
const HEAT = { target: 'b10=300000km', shape: 2, stress: ['temperature_c=arrhenius:0.9'], mission: 'mission.csv' };
const MODES = {
  target: 'r90c90=15years',
  mission: 'mission.csv',
  modes: { winding: { stress: HEAT.stress, shape: 3 }, bearing: { stress: ['load_kn=power:3'], shape: 1.5 } },
};
const BENCH = { temperature_c: 180, load_kn: 6 };
const AT_HEAT = { test_at: { temperature_c: 180 } };

const planned = (raw: Raw, mission: Mission | undefined = raw.mission ? MISSION : undefined) =>
  planTest(parsePlanSettings(raw), mission);

const byHeat = (eV: number) => heatRate(eV, 180) / (0.75 * heatRate(eV, 100) + 0.25 * heatRate(eV, 140));
const BY_LOAD = 6 ** 3 / (0.75 * 2 ** 3 + 0.25 * 4 ** 3);
/** For B10 ≥ 7,500 h at 90 %, with six units and no failure. */
const serviceHours = (shape: number) => 7500 * (Math.log(0.1) / Math.log(0.9) / 6) ** (1 / shape);
const close = (value: number) => expect.closeTo(value, 6);

describe('a plan under a mission', () => {
  test('divides the hours in service by the acceleration, and tells what another coefficient would take', () => {
    expect(planned({ ...HEAT, ...AT_HEAT, units: 6 })).toMatchObject({
      test_time: close(serviceHours(2) / byHeat(0.9)),
      target: { life: 7500 },
      equivalent: { unit: 'km', factor: 40 },
      stress: { acceleration_factor: close(byHeat(0.9)), test_at: { temperature_c: 180 } },
      other_coefficients: [0.72, 1.08].map((eV) => ({
        coefficient: eV,
        test_time: close(serviceHours(2) / byHeat(eV)),
      })),
    });
  });

  test('gives the units for a time on the bench', () => {
    const unitsFor = (share: number) =>
      planned({ ...HEAT, ...AT_HEAT, test_time: (share * serviceHours(2)) / byHeat(0.9) });
    expect([0.999, 1, 1.001].map((share) => unitsFor(share).units)).toEqual([7, 6, 6]);
    expect(unitsFor(1).other_coefficients![0]!.units).toBe(Math.ceil(6 * (byHeat(0.9) / byHeat(0.72)) ** 2));
  });

  test('with modes, the one that is tested least sets the time', () => {
    const plan = planned({ ...MODES, test_at: BENCH, units: 6 });
    const bearing = { mode: 'bearing', test_time: close(serviceHours(1.5) / BY_LOAD) };
    const winding = { mode: 'winding', test_time: close(serviceHours(3) / byHeat(0.9)) };
    expect(plan).toMatchObject({ test_time: bearing.test_time, limited_by: 'bearing', modes: [bearing, winding] });
    // The winding gets far more than it needs, so it is what a good design would fail by.
    expect(plan.chance_of_passing).toEqual(plan.modes![1]!.chance_of_passing);
    expect(plan.other_shapes.filter(({ mode }) => mode === 'winding')).toMatchObject([
      { shape: 2, confidence_level: close(0.9) },
      { shape: 4.5, confidence_level: close(0.9) },
    ]);
    expect(planned({ ...MODES, test_at: { ...BENCH, temperature_c: 140 }, units: 6 }).limited_by).toBe('winding');
  });

  test('a mode without a stress ages by its hours', () => {
    const plan = planned({ ...MODES, modes: { ...MODES.modes, seal: { shape: 2 } }, test_at: BENCH, units: 6 });
    expect(plan).toMatchObject({ limited_by: 'seal', test_time: close(serviceHours(2)) });
  });

  test.each([
    [{ stress: 'load=power:3', use: 'load=2 kN', test_at: 'load=4000N' }, 8],
    [{ stress: 'load=power:3', use: 'load=2', test_at: 'load=4' }, 8],
    [{ stress: 'oil=halving:10', use: 'oil=120', test_at: 'oil=423.15K' }, 8],
    [{ stress: 'oil=cycling:2', use: 'oil=60..120/4h', test_at: 'oil=40..160/30min' }, 32],
    [
      {
        stress: ['oil=cycling:2', 'oil=halving:10'],
        use: ['oil=60..120/4h', 'oil=90'],
        test_at: ['oil=100', 'oil=40..160/4h'],
      },
      8,
    ],
  ])('%j accelerates %d times', (raw, factor) => {
    expect(planned({ target: 'b10=100', shape: 2, units: 6, ...raw }).stress!.acceleration_factor).toBeCloseTo(
      factor,
      9,
    );
  });

  test.each<[string, Raw]>([
    ['plan_needs_coefficient', { ...HEAT, ...AT_HEAT, stress: 'temperature_c=arrhenius' }],
    ['level_needed', HEAT],
    ['level_needed', { ...HEAT, ...AT_HEAT, target: 'b10=100', mission: null }],
    ['level_of_no_stress', { ...HEAT, test_at: BENCH }],
    ['level_twice', { ...HEAT, test_at: { temperature_c: [170, 180] } }],
    ['service_needs_stress', { target: 'b10=100', shape: 2, ...AT_HEAT }],
    ['plan_uses_no_life', { ...MODES, test_at: { ...BENCH, load_kn: 0 } }],
    ['plan_mode_needs_shape', { target: 'b10=100', shape: 2, modes: { seal: { shape_range: '1..2' } } }],
    [
      'plan_level_without_unit',
      { target: 'b10=100', shape: 2, stress: 'load=power:3', use: 'load=2kN', test_at: 'load=4000' },
    ],
  ])('refuses with %s', (code, raw) => {
    expect(refusalOf(() => planned({ ...raw, units: 6 }))).toBe(code);
  });
});

describe('a test that runs exactly as planned meets its target', () => {
  function verdictOf(raw: Raw, records: LifeRecord[]) {
    const { result } = analyze(
      setOf(records, { mission: raw.mission ? MISSION : undefined }),
      parseSettings(raw),
      OPTIONS,
    );
    return summaryOf(result).worstTarget!.verdict;
  }

  test.each<[string, Raw, Raw, string[]]>([
    ['one model', HEAT, AT_HEAT, []],
    ['one model, with a failure', HEAT, AT_HEAT, ['winding']],
    ['modes', MODES, { test_at: BENCH }, []],
    ['modes, with a failure by the one that sets the time', MODES, { test_at: BENCH }, ['bearing']],
    ['modes, with a failure by the other', MODES, { test_at: BENCH }, ['winding']],
    ['modes, with a failure by each', MODES, { test_at: BENCH }, ['winding', 'bearing']],
  ])('%s', (_, raw, bench, failedBy) => {
    const { test_time } = planned({ ...raw, ...bench, units: 8, failures_allowed: failedBy.length });
    const ranFor = (time: number) => [
      ...failedBy.flatMap((mode) => failures([0.1 * test_time], { mode, levels: BENCH })),
      survivors(time, 8 - failedBy.length, { levels: BENCH }),
    ];
    expect(verdictOf(raw, ranFor(test_time))).toBe('met');
    // A failure by a mode that is tested far beyond its need costs less than the plan allows for.
    const share = raw === MODES && failedBy.includes('winding') ? 0.5 : 0.99;
    expect(verdictOf(raw, ranFor(share * test_time))).toBe('not_shown');
  });

  test('cycles, as the logs count them', () => {
    const raw = { target: 'b10=8000', shape: 2, stress: 'oil=cycling:2', use: 'oil=60..120/4h' };
    const { test_time } = planned({ ...raw, test_at: 'oil=40..160/2h', units: 3 });
    const ranFor = (hours: number) =>
      ['A', 'B', 'C'].map((motor) =>
        exposed(motor, 'suspended', [[hours, {}]], { cycles: { oil: [{ range: 120, count: hours / 2 }] } }),
      );
    expect([test_time, 0.99 * test_time].map((hours) => verdictOf(raw, ranFor(hours)))).toEqual(['met', 'not_shown']);
  });
});
