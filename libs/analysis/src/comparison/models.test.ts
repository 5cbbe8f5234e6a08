import { describe, expect, test } from '@jest/globals';
import { parseComparisonSettings, parseSettings, type LifeRecord, type RecordSet } from '@motorlife/domain';
import { compare, comparisonTables, type LabelledSet } from '../index.ts';
import { codesOf, deadUnits, failures, OPTIONS, refusalOf, setOf, survivors, suspect, WORN } from '../testing/sets.ts';
import { exposed, heatRate, missionOf } from '../testing/stresses.ts';

type Raw = Record<string, unknown>;
type Side = readonly LifeRecord[] | Omit<LabelledSet, 'label'>;

function compared(sides: readonly Side[], { margin, shape_of, ...raw }: Raw = {}) {
  const designs = sides.map((side, index) => ({
    label: 'ABCD'[index]!,
    ...('set' in side ? side : { set: setOf(side) }),
  }));
  return compare(designs, parseSettings(raw), { ...OPTIONS, ...parseComparisonSettings({ margin, shape_of }) });
}
const pairOf = (sides: readonly Side[], raw?: Raw) => compared(sides, raw).result.pairs[0]!;
const verdictOf = (sides: readonly Side[], raw?: Raw) => {
  const { verdict, barred_by } = pairOf(sides, raw);
  return [verdict, ...barred_by].join(' ');
};
const times = (factor: number, rest: Partial<LifeRecord> = {}, records: readonly LifeRecord[] = WORN) =>
  records.map((record) => ({ ...record, time: factor * record.time, ...rest }));
const own = (records: readonly LifeRecord[], raw: Raw, rest: Partial<RecordSet> = {}) => ({
  set: setOf(records, rest),
  settings: parseSettings(raw),
});

describe('a margin', () => {
  const margin = 0.8;
  const lower = pairOf([WORN, WORN], { confidence_level: 0.8 }).ratio.lower!;
  const justReaching = times((1.001 * margin) / lower);

  test('is reached by the one-sided lower bound, which is the two-sided one at 80 %', () => {
    expect(pairOf([WORN, WORN], { margin }).against_margin!.lower).toBeCloseTo(lower, 6);
    expect(verdictOf([WORN, justReaching], { margin })).toBe('not_worse');
    expect(verdictOf([WORN, times((0.999 * margin) / lower)], { margin })).toBe('undecided');
    expect(verdictOf([WORN, justReaching])).toBe('undecided');
  });

  test('gives way to longer, and takes the place of shorter', () => {
    const many = WORN.map((record) => ({ ...record, count: 200 * record.count }));
    const verdicts = [1.3, 0.9, 0.7].map((factor) => verdictOf([many, times(factor, {}, many)], { margin }));
    expect(verdicts).toEqual(['longer', 'not_worse', 'shorter']);
  });

  test('allows for the number of pairs', () => {
    expect(pairOf([WORN, justReaching, WORN], { margin })).toMatchObject({
      verdict: 'undecided',
      against_margin: { p_value: expect.closeTo(0.3, 1) },
    });
  });

  test('must hold under the doubts, which may leave it where they take away longer', () => {
    expect(verdictOf([WORN, [...times(1.5), suspect('N', 30)]], { margin })).toBe('undecided verdict_in_doubt');
    const doubted = [WORN, [...times(1.9), suspect('N', 900)]];
    expect(verdictOf(doubted)).toBe('undecided verdict_in_doubt');
    expect(compared(doubted, { margin }).result).toMatchObject({ pairs: [{ verdict: 'not_worse' }], warnings: [] });
  });

  test('takes the other bars too', () => {
    const dead = { set: setOf(justReaching, { warnings: [deadUnits(4)] }) };
    expect(verdictOf([WORN, dead], { margin })).toBe('undecided contradicts_data');
    const unlike = [times(1, { temperature: 170 }), times(1, { temperature: 150 }, justReaching)];
    expect(verdictOf(unlike, { margin })).toBe('undecided not_comparable');
  });

  test.each(['20%', 1.2, 0])('of %s is refused', (wrong) => {
    expect(refusalOf(() => parseComparisonSettings({ margin: wrong }))).toBe('invalid_setting');
  });
});

describe('a β for one design', () => {
  const unfailed = [survivors(3000, 6)];

  test.each(['B=3', 'B=2..4'])('%s sets a test with no failure against an estimated β', (shape_of) => {
    const { result } = compared([WORN, unfailed], { shape_of });
    expect(result.pairs[0]).toMatchObject({ verdict: 'longer', ratio: { estimate: null, upper: null } });
    expect(result.fits[0]!.result).toMatchObject({ bounds_method: 'conditional' });
    expect(result).toMatchObject({ common_shape: null, common_distribution: null });
  });

  test('gives no verdict that only holds with a β that the failures reject', () => {
    const scattered = [...failures([60, 900, 1500]), survivors(3000, 3)];
    expect(verdictOf([times(0.6), scattered], { shape_of: 'B=4' })).toBe('undecided shape_contradicted');
  });

  test.each<[string, Raw]>([
    ['shape_of_no_design', { shape_of: 'new=2' }],
    ['shape_of_twice', { shape_of: ['B=2', 'B=3'] }],
    ['invalid_setting', { shape_of: 'B=steep' }],
    ['design_not_fitted', { shape_of: 'B=2', estimation_method: 'rr' }],
  ])('refuses with %s', (code, raw) => {
    expect(refusalOf(() => compared([WORN, unfailed], raw))).toBe(code);
  });
});

test('a defective fraction compares at a B-life within it, and no other', () => {
  const weak = [...failures([100, 140, 170, 200, 230, 260, 300, 350]), survivors(5000, 32)];
  const at = (percent: number) => pairOf([weak, times(5, {}, weak)], { distribution: 'defective', b_life: percent });
  expect(at(1)).toMatchObject({ ratio: { estimate: expect.closeTo(5, 4) } });
  expect(refusalOf(() => at(50))).toBe('compared_life_never_reached');
});

describe('designs that were tested differently', () => {
  const HEAT = { stress: 'temperature_c=arrhenius:0.9', use: 'temperature_c=130' };
  /** Lives of `factor` times those of `WORN` in service, as a test at this temperature shows them. */
  const testedAt = (temperature: number, factor: number, rest: Partial<LifeRecord> = {}, eV = 0.9) =>
    times((factor * heatRate(eV, 130)) / heatRate(eV, temperature), {
      temperature,
      levels: { temperature_c: temperature },
      ...rest,
    });

  test('compare in service as their carried lives would, and say whether that rests on the coefficient', () => {
    const { ratio, verdict, other_coefficients } = pairOf([testedAt(160, 1), testedAt(190, 2)], HEAT);
    expect(verdict).toBe('longer');
    expect(ratio.lower).toBeCloseTo(pairOf([WORN, times(2)]).ratio.lower!, 5);
    const withOther = (eV: number) => ({
      estimate: expect.closeTo(2 * (heatRate(eV - 0.9, 190) / heatRate(eV - 0.9, 160)), 6),
    });
    expect(other_coefficients).toMatchObject([
      { coefficient: 0.72, ratio: withOther(0.72), verdict: 'undecided' },
      { coefficient: 1.08, ratio: withOther(1.08), verdict: 'longer' },
    ]);
    expect(pairOf([testedAt(160, 1), testedAt(160, 2)], HEAT)).not.toHaveProperty('other_coefficients');
  });

  test('are barred by a condition that the models do not account for', () => {
    const under = (load: number) => ({ conditions: { speed: null, load } });
    expect(verdictOf([testedAt(160, 1, under(20)), testedAt(190, 2, under(10))], HEAT)).toBe(
      'undecided not_comparable',
    );
  });

  test('are barred by a stress that only one model has', () => {
    const mission = missionOf([[1, { temperature_c: 130, load_kn: 4 }]]);
    const heat = { stress: [HEAT.stress], mission: 'mission.csv' };
    const loaded = testedAt(160, 3, { levels: { temperature_c: 160, load_kn: 4 } });
    const both = { ...heat, stress: [HEAT.stress, 'load_kn=power:3'] };
    const { warnings } = compared([own(testedAt(160, 1), heat, { mission }), own(loaded, both, { mission })]).result;
    expect(warnings).toMatchObject([{ code: 'not_comparable', params: { reason: 'stresses' } }]);
  });

  test('get no verdict from a coefficient that the failures of one reject', () => {
    const flatter = [150, 190].flatMap((temperature) => testedAt(temperature, 1, {}, 0.5));
    expect(verdictOf([flatter, testedAt(190, 30)], HEAT)).toBe('undecided coefficient_contradicted');
  });

  test.each([
    { stress: 'temperature_c=arrhenius', use: HEAT.use },
    { stress: 'temperature_c=arrhenius', use: HEAT.use, distribution: 'lognormal' },
    { analysis: 'arrhenius', use_temperature: 130 },
  ])('compare by their own estimated terms with %j', (raw) => {
    const across = (temperatures: number[], factor: number) =>
      temperatures.flatMap((celsius) => testedAt(celsius, factor));
    expect(pairOf([across([150, 180], 1), across([160, 190], 4)], raw)).toMatchObject({
      ratio: { estimate: expect.closeTo(4, 4) },
      bounds_method: 'adjusted',
      verdict: 'longer',
    });
  });

  test('are refused unless their lives hold for one service, in one unit', () => {
    const hot = testedAt(160, 1);
    const under = (sha256: string) =>
      own(
        hot,
        { stress: HEAT.stress, mission: 'm' },
        { mission: missionOf([[1, { temperature_c: 130 }]], { origin: { name: 'm', sha256 } }) },
      );
    const loadIn = (unit: string) =>
      own(times(1, { levels: { load: 5 } }), { stress: 'load=power:3', use: 'load=4' }, { levelUnits: { load: unit } });
    const pairs = [
      [own(hot, HEAT), own(hot, { ...HEAT, use: 'Temperature_C = 130.0' })],
      [own(hot, HEAT), own(hot, { ...HEAT, use: 'temperature_c=120' })],
      [own(hot, HEAT), own(hot, {})],
      [under('a'), under('b')],
      [loadIn('kN'), loadIn('N')],
    ];
    expect(pairs.map((pair) => refusalOf(() => compared(pair)))).toEqual([
      undefined,
      ...Array(3).fill('compare_other_service'),
      'compare_stress_units',
    ]);
  });
});

describe('designs with a model for each mode', () => {
  const MODES = {
    modes: { winding: { stress: 'oil_c=halving:10', shape: 3 }, bearing: { stress: 'load_kn=power:3', shape: 1.5 } },
    use: { oil_c: 120, load_kn: 2 },
  };
  const levels = { oil_c: 150, load_kn: 4 };
  const worn = [
    ...failures([400, 500, 650], { mode: 'winding', levels }),
    ...failures([300, 550, 700], { mode: 'bearing', levels }),
    survivors(700, 2, { levels }),
  ];
  const harder = { levels: { oil_c: 160, load_kn: 4 * Math.cbrt(2) } };

  test('compare as whole motors', () => {
    const { result, parts, designs } = compared([worn, times(3, harder, worn)], MODES);
    expect(result.pairs[0]).toMatchObject({ ratio: { estimate: expect.closeTo(6, 6) }, verdict: 'longer' });
    expect(result.pairs[0]!.other_coefficients!.map(({ mode }) => mode)).toEqual([
      'winding',
      'winding',
      'bearing',
      'bearing',
    ]);
    expect(parts.map(({ label }) => label)).toEqual(['A · winding', 'A · bearing', 'B · winding', 'B · bearing']);
    const [first, second] = comparisonTables(designs).map(({ reliability }) => reliability.map(({ time }) => time));
    expect(first).toEqual(second);
  });

  test('or by one mode, under its own model', () => {
    const hotter = times(1, { levels: { ...levels, oil_c: 160 } }, worn);
    const ratios = ['winding', 'Bearing'].map((mode) => pairOf([worn, hotter], { ...MODES, mode }).ratio.estimate);
    expect(ratios).toEqual([expect.closeTo(2, 9), expect.closeTo(1, 9)]);
  });

  test('a motor with no failure is only as good as its least-tested mode', () => {
    const unfailed = (load_kn: number) => [survivors(3000, 8, { levels: { ...levels, load_kn } })];
    expect([4, 1].map((load) => verdictOf([worn, unfailed(load)], MODES))).toEqual(['longer', 'undecided']);
  });

  test('failures under another name may be of a declared mode, which the verdict must allow for', () => {
    const inService = { ...MODES, use: { oil_c: 120, load_kn: 8 } };
    const misspelt = [
      ...failures([400, 600, 800, 900, 1000, 1100], { mode: 'baering', levels }),
      survivors(1300, 8, { levels }),
    ];
    const declared = { ...inService, modes: { ...MODES.modes, baering: { stress: [], shape: 3 } } };
    expect(verdictOf([worn, misspelt], declared)).toBe('longer');
    expect(pairOf([worn, misspelt], inService)).toMatchObject({
      verdict: 'undecided',
      barred_by: ['verdict_in_doubt'],
    });
  });

  test('a mode that cannot be fitted bars the verdict', () => {
    const odd = [...times(5, {}, worn), ...failures([3500], { mode: 'seal', levels })];
    const { result } = compared([worn, odd], MODES);
    expect(result.pairs[0]).toMatchObject({ verdict: 'undecided', barred_by: ['modes_left_out'] });
    expect(codesOf(result.fits[1]!.result)).toContain('modes_left_out');
  });
});

test('a design does not win by hours in which its stress had no reading', () => {
  const bench = (factor, readShare) =>
    [400, 500, 550, 650].map((hours, index) =>
      exposed(`M${index}`, 'failed', [[readShare * factor * hours, { heat: 160 }]], { hours: factor * hours }),
    );
  const settings = { stress: 'heat=halving:10', use: 'heat=130', shape: 5 };
  expect(pairOf([bench(1, 1), bench(3, 0.8)], settings).verdict).toBe('longer');
  expect(pairOf([bench(1, 1), bench(3, 0.3)], settings).barred_by).toEqual(['unread_hours_decide']);
});
