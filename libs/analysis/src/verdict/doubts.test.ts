import { describe, expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { analyze } from '../index.ts';
import { codesOf, failures, fitted, logged, OPTIONS, setOf, spiked, survivors, suspect } from '../testing/sets.ts';

// With β = 2 and r failures, B10 is √(H·Σt²/r), and its 90 % lower bound √(H·Σt²/g), where H = −ln 0.9 and
// g = χ²(0.9; 2r + 2)/2 is 2.3026, 3.8897 and 5.3223 for r = 0, 1 and 2.
const H = -Math.log(0.9);
const doubtOf = ({ warnings }: { warnings: readonly { code: string; params: object }[] }) =>
  warnings.find(({ code }) => code === 'verdict_in_doubt')?.params;

describe('a suspect suspension', () => {
  // Σt² = 20,250,000. The lower bound is 963 h as it stands, and 741 h if S6 failed.
  const records = [survivors(2000, 5), suspect('S6', 500)];
  const judged = (life: number) => fitted(records, { shape: 2, target: `b10=${life}` }).result;

  test('takes away a pass that hangs on it, and is named', () => {
    const result = judged(900);
    expect(result.target).toMatchObject({ verdict: 'not_shown', barred_by: ['verdict_in_doubt'], failed_before: 0 });
    expect(result.target!.lower).toBeCloseTo(Math.sqrt((H * 20.25e6) / 2.302585), 2);
    expect(doubtOf(result)).toEqual({ question: 'B10 ≥ 900 h', suspects: ['S6'], counters: [], spikes: [], modes: [] });
  });

  test('leaves a pass that holds if it failed', () => {
    expect(judged(730).target).toMatchObject({ verdict: 'met', barred_by: [] });
    expect(codesOf(judged(730))).toEqual([]);
  });

  test('gives the range of the B-life, which has no upper end without a failure', () => {
    expect(judged(900).b10_range).toEqual({ lowest: expect.closeTo(Math.sqrt(H * 20.25e6), 3), highest: null });
  });

  test('is taken as failed for the further time', () => {
    const { further_time, survivors: running, taken_at_worst } = judged(900).target!;
    expect([running, taken_at_worst]).toEqual([5, 1]);
    // The plan for 6 units with one failure asks 2.6032 times the target, which is sooner than the χ² bound's 2.707.
    expect(further_time).toBeCloseTo(900 * 2.603208 - 2000, 1);
  });

  test('takes away the pass at another β too', () => {
    // At β = 3 the lower bound is 1,225 h as it stands, and 1,114 h by the plan if S6 failed.
    const atThree = (life: number) => judged(life).target!.other_shapes![1];
    expect(atThree(1000)).toMatchObject({ shape: 3, verdict: 'met' });
    expect(atThree(1200)).toMatchObject({ verdict: 'not_shown', lower: expect.closeTo(1224.5, 0) });
  });

  test('fails where it was last seen well, in the unit of the records', () => {
    const worst = { code: 'unjudged_time', status: 'failed', hours: 240, mode: null } as const;
    const inDays = { ...logged('S1', 1200, 'suspended', { worst }), time: 50 };
    const { b10_range } = fitted([inDays, survivors(50, 3)], { shape: 2 }, { timeUnit: 'days' }).result;
    expect(b10_range!.lowest).toBeCloseTo(Math.sqrt(H * (3 * 50 ** 2 + 10 ** 2)), 6);
  });
});

describe('a failure on a single sample', () => {
  const records = [spiked('P1', 200, 1000), ...failures([900]), survivors(1000, 2)];

  test('takes away a miss that hangs on it', () => {
    // The upper bound is √(H·2,850,000/0.5318) = 751 h, and without the spike √(H·3,810,000/0.1054) = 1,952 h.
    const judged = (life: number) => fitted(records, { shape: 2, target: `b10=${life}` }).result;
    expect(judged(1000).target).toMatchObject({ verdict: 'not_shown', further_time: null });
    expect(doubtOf(judged(1000))).toMatchObject({ suspects: [], spikes: ['P1'] });
    expect(judged(2000).target!.verdict).toBe('missed');
  });

  test('gives a range without any target', () => {
    expect(fitted(records, { shape: 2 }).result.b10_range).toEqual({
      lowest: expect.closeTo(Math.sqrt((H * 2.85e6) / 2), 3),
      highest: expect.closeTo(Math.sqrt(H * 3.81e6), 3),
    });
  });
});

test('a doubt that moves B10 by under a tenth gives no range', () => {
  const rangeWith = (count: number) => fitted([...failures([900], { count }), suspect('S', 800)], { shape: 2 });
  // One more failure shortens it by √(r/(r + 1)): 0.894 for four, and 0.913 for five.
  expect(rangeWith(4).result.b10_range).toBeDefined();
  expect(rangeWith(5).result.b10_range).toBeUndefined();
});

test.each([null, 'seal+bearing'])('a failure with the mode %s may be one of the fitted mode', (mode) => {
  const records = [...failures([1500], { mode: 'bearing' }), ...failures([1400], { mode }), survivors(2000, 4)];
  // The lower bound is 740 h with one failure, and by the plan 626 h with two.
  const { result } = fitted(records, { shape: 2, mode: 'bearing', target: 'b10=700' });
  expect(result.target!.barred_by).toEqual(['verdict_in_doubt']);
  expect(doubtOf(result)).toMatchObject({ modes: [mode ?? 'unspecified'] });
});

test('the whole motor of an analysis by modes is judged under the doubts too', () => {
  const known = [...failures([1700], { mode: 'seal' }), ...failures([1900], { mode: 'brush' }), survivors(2000, 8)];
  const settings = parseSettings({ analysis: 'modes', shape: 2, target: 'b10=700' });
  const barsOf = (last: (typeof known)[number]) => {
    const { result } = analyze(setOf([...known, last]), settings, OPTIONS);
    return 'system' in result && [result.system.target!.verdict, ...result.system.target!.barred_by!];
  };
  expect(barsOf(survivors(300, 3))).toEqual(['met']);
  expect(barsOf({ ...suspect('S', 300), count: 3 })).toEqual(['not_shown', 'verdict_in_doubt']);
});
