import { describe, expect, test } from '@jest/globals';
import type { LifeRecord } from '@motorlife/domain';
import { codesOf, deadUnits, failures, fitted, found, logged, survivors, WORN } from '../testing/sets.ts';

const H = -Math.log(0.9);
const paramsOf = ({ warnings }: { warnings: readonly { code: string; params: object }[] }, wanted: string) =>
  warnings.find(({ code }) => code === wanted)?.params;

describe('the failures seen', () => {
  const EARLY = failures([300, 600, 900]);
  const judged = (records: LifeRecord[], target = 'b10=1000') => fitted(records, { shape: 1, target }).result;

  test('bar a target that makes them less likely than 0.2', () => {
    // Three or more of 15 fail with the binomial chance 0.1841 at p = 0.1, and of 16 with 0.2108.
    const result = judged([...EARLY, survivors(6000, 12)]);
    expect(result.target).toMatchObject({ verdict: 'not_shown', barred_by: ['contradicts_data'], failed_before: 3 });
    expect(result.target!.lower).toBeGreaterThan(1000);
    expect(paramsOf(result, 'contradicts_data')).toMatchObject({ units: 15, chance: expect.closeTo(0.184061, 6) });
    expect(judged([...EARLY, survivors(6000, 13)]).target).toMatchObject({ verdict: 'met', failed_before: 3 });
  });

  test('do so at any confidence level', () => {
    expect(judged([...EARLY, survivors(6000, 12)], 'b10c50=1000').target!.verdict).toBe('not_shown');
  });

  test('count an earlier suspension for the share of the life that it ran', () => {
    const result = judged([...EARLY, survivors(250, 4), survivors(6000, 8)]);
    expect(paramsOf(result, 'contradicts_data')).toMatchObject({ units: 12, chance: expect.closeTo(0.11087, 5) });
  });

  test('count a failure between inspections only once it is sure to lie before the target', () => {
    const result = judged([found(0, 1000, { count: 3 }), found(500, 1500, { count: 2 }), survivors(6000, 8)]);
    expect(paramsOf(result, 'contradicts_data')).toMatchObject({ failures: 3, units: 12 });
  });

  test('leave a miss as it is', () => {
    expect(judged(EARLY).target).toMatchObject({ verdict: 'missed', barred_by: [] });
  });

  test('include units that were dead on arrival, unless of another mode', () => {
    const withDead = (mode: string | null) =>
      fitted([survivors(4000, 6)], { shape: 2, mode: 'seal', target: 'b10=1000' }, { warnings: [deadUnits(2, mode)] })
        .result;
    for (const mode of [null, 'Seal']) {
      expect(paramsOf(withDead(mode), 'contradicts_data')).toMatchObject({ chance: expect.closeTo(0.186895, 6) });
      expect(withDead(mode).target).toMatchObject({ failed_before: 2, demonstrated_reliability: null });
    }
    expect(withDead('brush').target).toMatchObject({ verdict: 'met', failed_before: 0 });
  });

  test('cease to contradict it once the survivors have reached its life', () => {
    // The bound would do at 883 h, but two of 2 + 7·0.883 units have the chance 0.194. Two of nine have 0.225.
    const targetAt = (age: number) =>
      fitted([survivors(age, 7)], { shape: 0.5, target: 'b10c50=1000' }, { warnings: [deadUnits(2)] }).result.target;
    expect(targetAt(700)).toMatchObject({ barred_by: ['contradicts_data'], further_time: 300 });
    expect(targetAt(1000)!.verdict).toBe('met');
  });
});

describe('an assumed β that the failures reject', () => {
  const SPREAD = [...failures([150, 700, 1600]), survivors(6000, 7)];

  test('bars a pass that their own β does not give', () => {
    const { result } = fitted(SPREAD, { shape: 3, target: 'b10=600' });
    expect(result.target).toMatchObject({ verdict: 'not_shown', barred_by: ['shape_contradicted'] });
    const estimate = fitted(SPREAD).result.shape.estimate!;
    expect(paramsOf(result, 'shape_contradicted')).toMatchObject({ shape: 3, estimate: expect.closeTo(estimate, 6) });
  });

  test('bars a miss likewise', () => {
    const { target } = fitted(WORN, { shape: 1, target: 'b10=400' }).result;
    expect(target!.upper).toBeLessThan(400);
    expect(target).toMatchObject({ verdict: 'not_shown', barred_by: ['shape_contradicted'] });
  });

  test('is only a caution where the verdict is the same without it, or none was asked for', () => {
    const { result } = fitted(WORN, { shape: 1, target: 'b10=50' });
    expect([result.target!.verdict, ...codesOf(result)]).toEqual(['met', 'shape_rejected']);
    expect(codesOf(fitted(SPREAD, { shape: 3 }).result)).toEqual(['shape_rejected']);
  });

  test('is not tested on one failure', () => {
    expect(codesOf(fitted([...failures([5]), survivors(6000, 9)], { shape: 4 }).result)).toEqual([]);
  });

  test('is foreseen: no further time is promised after which they would reject it', () => {
    const targetAt = (age: number) =>
      fitted([...failures([64, 348]), survivors(age, 9)], { shape: 1.7, target: 'b10=569' }).result.target;
    expect(targetAt(448)).toMatchObject({ verdict: 'not_shown', barred_by: [], further_time: null });
    expect(targetAt(1500)!.barred_by).toEqual(['shape_contradicted']);
  });
});

describe("the plan's bound", () => {
  // One failure or none among six has the chance 0.1 at p = 0.51032, which a design of B10 = 1,000 h reaches at 2,603.2 h.
  const PLANNED = 1000 * Math.sqrt(-Math.log(1 - 0.5103163066) / H);
  const targetOf = (records: LifeRecord[]) => fitted(records, { shape: 2, target: 'b10=1000' }).result.target!;

  test('passes a test that was run as planned, where the χ² bound of 960 h would not', () => {
    const target = targetOf([...failures([400]), survivors(PLANNED, 5)]);
    expect(target).toMatchObject({ verdict: 'met', lower: expect.closeTo(1000, 4) });
    expect(target.demonstrated_reliability).toBeCloseTo(0.9, 8);
  });

  test('sets the further time of one that stopped short', () => {
    const target = targetOf([...failures([400]), survivors(2500, 5)]);
    expect(target).toMatchObject({ verdict: 'not_shown', further_time: expect.closeTo(PLANNED - 2500, 4) });
  });

  test('does not apply where a survivor is younger than the last failure', () => {
    const { lower } = targetOf([...failures([2700]), survivors(2650, 5)]);
    expect(lower).toBeCloseTo(Math.sqrt((H * (2700 ** 2 + 5 * 2650 ** 2)) / 3.88972017), 3);
  });
});

describe('running on', () => {
  const ASKED = { shape: 2, target: 'b10=1000', horizon: 500 };
  // With no failure, Σt² must reach 1,000²·ln 10/H.
  const NEEDED = (1e6 * Math.LN10) / H;

  test('is asked only of motors that were not removed', () => {
    const { target, forecast } = fitted([survivors(800, 3, { isRemoved: true }), survivors(1000, 3)], ASKED).result;
    expect([target!.survivors, forecast![0]!.survivors]).toEqual([3, 3]);
    expect(target!.further_time).toBeCloseTo(Math.sqrt((NEEDED - 3 * 800 ** 2) / 3) - 1000, 3);
  });

  test('cannot help where all were removed', () => {
    const { target } = fitted([survivors(800, 3, { isRemoved: true })], ASKED).result;
    expect(target).toMatchObject({ verdict: 'not_shown', survivors: 0, further_time: null });
  });

  test('ends on the day when the slowest survivor has done it', () => {
    const last = Date.UTC(2027, 0, 1) / 1000;
    const atPace = (pace: number) => logged('M', 1000, 'suspended', { clock: { last, pace, step: 60 } });
    const dateOf = (...records: LifeRecord[]) => fitted(records, ASKED).result.target!.shown_on;
    // Each of two needs √(NEEDED/2) − 1,000 = 2,305.6 h more, which are 96.07 days.
    expect(dateOf(atPace(1), atPace(1))).toBe('2027-04-07');
    expect(dateOf(atPace(1), atPace(0.5))).toBe('2027-07-12');
    expect(dateOf(atPace(1), survivors(1000, 1))).toBeNull();
    expect(dateOf(atPace(1), atPace(1), survivors(1, 1, { isRemoved: true }))).toBe('2027-04-07');
  });
});

describe('several targets', () => {
  test('are each judged at their own confidence, in their own unit', () => {
    const target = ['b10=1200', 'r90c50=1200', 'b10=30000km'];
    const { result } = fitted([survivors(1500, 6)], { shape: 2, equivalent: 'km=40', target });
    const lowerAt = (confidence: number) => expect.closeTo(1500 * Math.sqrt((6 * H) / -Math.log(1 - confidence)), 3);
    expect(result.targets).toMatchObject([
      { life: 1200, confidence_level: 0.9, lower: lowerAt(0.9), verdict: 'not_shown' },
      { life: 1200, confidence_level: 0.5, lower: lowerAt(0.5), verdict: 'met' },
      { life: 750, confidence_level: 0.9, lower: lowerAt(0.9), verdict: 'met' },
    ]);
  });

  test.each([
    [['b10=100', 'b10=600', 'b10=5000'], 5000],
    [['b10=600', 'b10=700', 'b10=100'], 700],
    [['b10=100', 'b10=200'], 200],
  ])('of %j, the one that fares worst is %d', (target, life) => {
    expect(fitted(WORN, { target }).result.target!.life).toBe(life);
  });

  test('do not share a bar that is about one of them', () => {
    const records = [...failures([300, 600, 900]), survivors(6000, 12)];
    const { targets } = fitted(records, { shape: 1, target: ['b10=1000', 'b10=500'] }).result;
    expect(targets!.map(({ verdict }) => verdict)).toEqual(['not_shown', 'met']);
  });
});
