import { parseSettings } from '@motorlife/domain';
import { describe, expect, test } from '@jest/globals';
import { analyze } from '../../analyze.ts';
import { codesOf, failures, fitted, LOG_INPUT, OPTIONS, refusalOf, setOf, survivors } from '../../testing/sets.ts';
import { missionOf, shownB10 } from '../../testing/stresses.ts';

const BENCH = { heat: 180, load: 4 };
/** One test hour is 32 hours to the winding, and 8 to the bearing. */
const MODES = { winding: { stress: 'heat=halving:10', shape: 3 }, bearing: { stress: 'load=power:3', shape: 1.5 } };
const IN_SERVICE = { modes: MODES, use: ['heat=130', 'load=2'] };
const running = (hours, count = 6) => [survivors(hours, count, { levels: BENCH })];
const analysisOf = (records, settings, overrides) =>
  analyze(setOf(records, overrides), parseSettings(settings), OPTIONS);
const resultOf = (records, settings, overrides) =>
  analysisOf(records, { ...IN_SERVICE, ...settings }, overrides).result;

describe('with no failure', () => {
  const bearing = shownB10(Array(6).fill(8 * 1500), 1.5);

  test('the motor has the bound of its least-tested mode, which the answer names', () => {
    const { system, modes } = resultOf(running(1500), { target: 'b10=5000' });
    expect(modes.map(({ label, result }) => [label, result.target.lower])).toEqual([
      ['bearing', expect.closeTo(bearing, 5)],
      ['winding', expect.closeTo(shownB10(Array(6).fill(32 * 1500), 3), 5)],
    ]);
    expect(system).toMatchObject({ first_mode: 'bearing', limited_by: { mode: 'bearing', reason: 'least_tested' } });
    expect(system.target).toMatchObject({ verdict: 'met', estimate: null, lower: expect.closeTo(bearing, 4) });
    expect(system.target.demonstrated_reliability).toBeCloseTo(0.9 ** ((5000 / bearing) ** 1.5), 8);
  });

  test('the further time on the bench is that of the least-tested mode', () => {
    const { target } = resultOf(running(1500), { target: 'b10=8000' }).system;
    expect(target.further_time).toBeCloseTo(1500 * (8000 / bearing - 1), 1);
  });

  test("each mode's shape and coefficients are varied in turn", () => {
    const { target } = resultOf(running(1500), { target: 'b10=5000' }).system;
    const changes = [...target.other_shapes, ...target.other_coefficients];
    expect(changes.map(({ mode, shape, coefficient, verdict }) => [mode, shape ?? coefficient, verdict])).toEqual([
      ['bearing', 1, 'not_shown'],
      ['bearing', 2.25, 'met'],
      ['winding', 2, 'met'],
      ['winding', 4.5, 'met'],
      ['bearing', 2.4, 'not_shown'],
      ['bearing', 3.6, 'met'],
      ['winding', 8, 'met'],
      ['winding', 12, 'met'],
    ]);
  });
});

describe('with failures', () => {
  const records = [...failures([700, 900, 1000, 1150], { mode: 'Winding', levels: BENCH }), ...running(1200, 4)];

  test('a mode is fitted as it would be alone, whatever its spelling', () => {
    const [winding] = resultOf(records).modes;
    const alone = fitted(records, { ...MODES.winding, mode: 'winding', use: 'heat=130' }).result;
    expect([winding.label, winding.result.b_lives]).toEqual(['Winding', alone.b_lives]);
  });

  test("a failure counts at its own mode's age", () => {
    expect(resultOf(records, { target: 'b10=30000' }).system.target.failed_before).toBe(2);
  });

  test('a mode that has not failed can still be what limits the motor', () => {
    expect(resultOf(records).system).toMatchObject({
      first_mode: 'Winding',
      limited_by: { mode: 'bearing', reason: 'least_tested' },
    });
    expect(resultOf(records, { use: ['heat=170', 'load=1'] }).system.limited_by).toEqual({
      mode: 'Winding',
      reason: 'failures',
    });
  });

  test('modes may have other distributions, and the hazards add up', () => {
    const both = [...records, ...failures([300, 650, 1100], { mode: 'bearing', levels: BENCH })];
    const { model, parts, result } = analysisOf(both, { modes: { winding: { distribution: 'lognormal' } } });
    expect(result.modes.map((mode) => mode.result.distribution)).toEqual(['lognormal', 'weibull']);
    const [first, second] = parts.map(({ analysis }) => analysis.model);
    expect(model.hazardRate(800).estimate).toBeCloseTo(
      first.hazardRate(800).estimate + second.hazardRate(800).estimate,
      12,
    );
    expect(model.conditionalReliability(500, model.medianRemainingLife(500)).estimate).toBeCloseTo(0.5, 9);
  });

  test('a mode that was not declared counts hour for hour, with a caution', () => {
    const seals = failures([400, 800, 1100], { mode: 'seal', levels: BENCH });
    const result = resultOf([...records, ...seals]);
    expect(codesOf(result)).toContain('modes_without_stress');
    expect(result.system.first_mode).toBe('seal');
    expect(codesOf(resultOf([...records, ...seals], { modes: { ...MODES, seal: { stress: [] } } }))).toEqual([]);
  });

  test("what bars one mode's model bars the motor", () => {
    const levels = (load) => ({ mode: 'bearing', levels: { heat: 180, load } });
    const inverted = [...failures([900, 1000, 1100], levels(3)), ...failures([1900, 2000, 2100], levels(4))];
    const { target } = resultOf(inverted, {
      modes: { ...MODES, bearing: { stress: 'load=power' } },
      target: 'b10=10',
    }).system;
    expect(target.barred_by).toContain('stress_does_not_shorten_life');
  });
});

test('a mode that cannot be fitted yet takes the pass away', () => {
  const { system } = resultOf(running(1500), {
    modes: { ...MODES, bearing: { stress: 'load=power:3' } },
    target: 'b10=10',
  });
  expect(system.target).toMatchObject({ verdict: 'not_shown', barred_by: ['modes_left_out'] });
});

test('a declared condition for which the logs were not judged takes the pass away', () => {
  const settings = { modes: { temperature: { shape: 3 }, vibration: { shape: 1.5 } }, target: 'b10=10' };
  expect(analysisOf(running(1500), settings, { inputs: [LOG_INPUT] }).result.system.target.barred_by).toEqual([
    'mode_not_judged',
  ]);
});

test("wrong input for one mode refuses the whole, and is not taken for a mode's lack of failures", () => {
  const mission = missionOf([[1, { heat: 130 }]]);
  expect(refusalOf(() => resultOf(running(1500), { use: [] }, { mission }))).toBe('level_needed');
});

describe('a failure of a mode that was not declared', () => {
  const { winding, bearing } = MODES;
  const withFailure = (mode) => [...running(1500), ...failures([300], { mode, levels: BENCH })];
  /** By the analysis's own model it fails at 9,600 h of service, and as a bearing at 2,400 h. */
  const settings = { ...winding, modes: { bearing, winding: {} }, target: 'b10=4600' };

  test.each(['bearnig', null, 'bearing+winding'])('leaves no pass that it would take away as %s', (mode) => {
    const { system, modes, warnings } = resultOf(withFailure(mode), settings);
    expect(system.target).toMatchObject({ verdict: 'not_shown', barred_by: ['verdict_in_doubt'] });
    expect(system.target.lower).toBeGreaterThan(4600);
    expect(warnings.at(-1).params.undeclared).toEqual([mode ?? 'unspecified']);
    expect(modes.find(({ label }) => label === 'bearing').result.target.verdict).toBe('not_shown');
    const asBearing = resultOf(withFailure('bearing'), settings).system.target;
    expect(system.target.further_time).toBeCloseTo(asBearing.further_time, 1);
  });

  test('leaves a pass that holds either way, and raises no doubt once its mode is declared', () => {
    expect(resultOf(withFailure('seal'), { ...settings, target: 'b10=1000' }).system.target.verdict).toBe('met');
    const modes = { ...settings.modes, seal: {} };
    expect(resultOf(withFailure('seal'), { ...settings, modes }).system.target.verdict).toBe('met');
  });
});
