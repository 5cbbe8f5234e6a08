import { expect, test } from '@jest/globals';
import { decidingBound, withSetBounds } from './shown-bounds.ts';

test.each([
  ['tiny and far below the estimate', [900, 3.66e-94, 1.07e23], [null, null]],
  ['of an ordinary life in revolutions', [2e9, 1e9, 5e9], [1e9, 5e9]],
  ['of an ordinary life in years', [0.05, 0.01, 0.2], [0.01, 0.2]],
  ['that is useful below a far extrapolation', [1e9, 5000, 1e40], [5000, null]],
  ['with no estimate beside it', [null, 0.002, null], [0.002, null]],
])('a bound %s', (_, [estimate, lower, upper], shown) => {
  expect(withSetBounds({ estimate, lower, upper })).toEqual({ estimate, lower: shown[0], upper: shown[1] });
});

test.each([
  ['met', 600, [], ['lower', 800, false]],
  ['not_shown', 1000, [], ['lower', 800, false]],
  ['missed', 2000, [], ['upper', 1200, false]],
  ['not_shown', 600, ['contradicts_data'], ['lower', 800, true]],
  ['not_shown', 2000, ['verdict_in_doubt'], ['upper', 1200, true]],
  ['not_shown', 600, undefined, ['lower', 800, true]],
  ['met', 800.000001, [], ['lower', 800.000001, false]],
])('%s at %d h, barred by %j, has its deciding bound', (verdict, life, barred_by, [side, value, isOverruled]) => {
  const judged = { percent: 10, life, verdict, barred_by, estimate: 1000, lower: 800, upper: 1200 };
  expect(decidingBound(judged)).toEqual({ side, value, isOverruled });
});

test('a bound near its target is given in years as it is in hours, however far off the estimate is', () => {
  const judged = { percent: 1, life: 0.1, verdict: 'not_shown', estimate: 40, lower: 0.09, upper: null };
  expect(decidingBound(judged).value).toBe(0.09);
  expect(decidingBound({ ...judged, lower: 1e-9 }).value).toBeNull();
});

test.each([
  [0.05, 2e6, [false, false]],
  [0.2, 5e5, [true, true]],
])('bounds of %d h and %d h on a life of 900 h read alike in every unit of time', (lower, upper, areSet) => {
  for (const [unit, hour] of Object.entries({ s: 3600, min: 60, h: 1, days: 1 / 24 })) {
    const life = { estimate: 900 * hour, lower: lower * hour, upper: upper * hour };
    const shown = withSetBounds(life, unit);
    const decided = decidingBound({ ...life, percent: 10, life: 1000 * hour, verdict: 'not_shown' });
    expect([shown.lower !== null, shown.upper !== null]).toEqual(areSet);
    expect(decided.value).toBe(shown.lower);
  }
});
