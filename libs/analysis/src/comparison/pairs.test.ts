import { describe, expect, test } from '@jest/globals';
import { parseSettings, type LifeRecord, type RecordSet } from '@motorlife/domain';
import { compare, type LabelledSet } from '../index.ts';
import { deadUnits, failures, LOG_INPUT, logged, OPTIONS, setOf, spiked, survivors, suspect } from '../testing/sets.ts';

const OLD = failures([300, 420, 510, 560, 610, 700]);
const NEW = failures([1500, 1700, 1900, 2100, 2300]);

const design = (label: string, records: readonly LifeRecord[], rest: Partial<RecordSet> = {}): LabelledSet => ({
  label,
  set: setOf(records, rest),
});
const compared = (designs: LabelledSet[], raw = {}) => compare(designs, parseSettings(raw), OPTIONS).result;
/** Each pair's verdict, with its bars. */
const verdicts = (designs: LabelledSet[], raw = {}) =>
  compared(designs, raw).pairs.map(({ verdict, barred_by }) => [verdict, ...barred_by].join(' '));
const against = (records: readonly LifeRecord[], raw = {}) =>
  verdicts([design('old', OLD), design('new', records)], raw)[0];

describe('a comparison under doubts', () => {
  test("is undecided if the winner's suspects could undo it, and names them", () => {
    const { pairs, warnings } = compared([design('old', OLD), design('new', [...NEW, suspect('N6', 40)])]);
    expect(pairs[0]).toMatchObject({ verdict: 'undecided', barred_by: ['verdict_in_doubt'] });
    expect(pairs[0]!.ratio.lower).toBeGreaterThan(1);
    expect(warnings).toMatchObject([{ params: { question: '"old" / "new"', suspects: ['N6'] } }]);
  });

  test('stands where they could not', () => {
    expect(against([...NEW, suspect('N6', 1600)])).toBe('longer');
  });

  test("is undecided if the loser's failures may be spikes", () => {
    const spiky = [300, 420, 510].map((time) => spiked(`P${time}`, time, 2500));
    expect(verdicts([design('new', NEW), design('old', spiky)])).toEqual(['undecided verdict_in_doubt']);
  });
});

describe('a comparison never contradicts the data', () => {
  const withDead = (units: number) => design('new', NEW, { warnings: [deadUnits(units)] });

  test('a design does not outlive another while many of its units are dead on arrival', () => {
    // Were its B10 that of the old design, three or more of eight would fail by then with the chance 0.0381.
    const { warnings } = compared([design('old', OLD), withDead(3)]);
    expect(warnings).toMatchObject([{ params: { failures: 3, units: 8, chance: expect.closeTo(0.038092, 6) } }]);
    expect(verdicts([withDead(3), design('old', OLD)])).toEqual(['undecided contradicts_data']);
    expect(verdicts([withDead(1), design('old', OLD)])).toEqual(['shorter']);
  });

  test('nor by a β that its failures reject', () => {
    expect(against([...failures([60, 900, 1500]), survivors(3000, 3)], { shape: 4 })).toBe(
      'undecided shape_contradicted',
    );
  });

  test("a rejected β leaves a verdict that holds with the failures' own", () => {
    expect(against(NEW, { shape: 1.2 })).toBe('longer');
    expect(against([survivors(3000, 6)], { shape: 1.2 })).toBe('longer');
  });

  test("a bar on one design's target does not reach the comparison", () => {
    expect(against(NEW, { shape: 1.2, target: 'b10=900' })).toBe('longer');
  });
});

describe('designs that were not tested alike', () => {
  const at = (records: readonly LifeRecord[], rest: Partial<LifeRecord>) => records.map((one) => ({ ...one, ...rest }));
  const running = (records: readonly LifeRecord[], operatingTemperature: number) =>
    records.map(({ time }) => logged('M', time, 'failed', { operatingTemperature }));
  const pair = (first: readonly LifeRecord[], second: readonly LifeRecord[], raw = {}) =>
    verdicts([design('170', first), design('135', second)], raw)[0];
  const UNLIKE = 'undecided not_comparable';

  test.each([
    [{ temperature: 170 }, { temperature: 135 }, UNLIKE],
    [{ temperature: 170 }, { temperature: 168 }, 'longer'],
    [{ temperature: 170 }, {}, 'longer'],
    [{ conditions: { speed: 3000, load: 20 } }, { conditions: { speed: 3000, load: 18 } }, UNLIKE],
    [{ conditions: { speed: 3000, load: 20 } }, { conditions: { speed: 2900, load: null } }, 'longer'],
  ])('%j against %j: %s', (first, second, verdict) => {
    expect(pair(at(OLD, first), at(NEW, second))).toBe(verdict);
  });

  test('a winding that runs over 10 °C cooler bars it, unless the benches were recorded as alike', () => {
    expect(pair(running(OLD, 170), running(NEW, 159))).toBe(UNLIKE);
    expect(pair(running(OLD, 170), running(NEW, 161))).toBe('longer');
    const oven = { temperature: 120 };
    expect(pair(at(running(OLD, 170), oven), at(running(NEW, 135), oven))).toBe('longer');
  });

  test('a comparison by temperature asks for that very difference', () => {
    expect(pair(at(OLD, { temperature: 170 }), at(NEW, { temperature: 135 }), { by: 'oven' })).toBe('longer');
  });

  test('criteria differ only between logs, and bar only their own pair', () => {
    const strict = parseSettings({ threshold: 155 });
    const longest = NEW.map((record) => ({ ...record, time: 5 * record.time }));
    const designs = [
      { ...design('strict', OLD, { inputs: [LOG_INPUT] }), settings: strict },
      design('usual', NEW, { inputs: [LOG_INPUT] }),
      design('table', longest),
    ];
    expect(verdicts(designs)).toEqual([UNLIKE, 'longer', 'longer']);
  });

  test('a design that pools temperatures has no verdict', () => {
    const pooled = [...at(NEW.slice(0, 2), { temperature: 150 }), ...at(NEW.slice(2), { temperature: 120 })];
    expect(against(pooled)).toBe('undecided pooled_temperatures');
  });
});
