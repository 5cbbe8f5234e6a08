import { expect, test } from '@jest/globals';
import { withUsefulBounds } from './useful-bounds.ts';

test('an upper bound is left out only when it is both vast and far beyond the estimate', () => {
  expect(withUsefulBounds({ estimate: 900, lower: 40, upper: 1.07e23 })).toEqual({
    estimate: 900,
    lower: 40,
    upper: null,
  });
  expect(withUsefulBounds({ estimate: 2e9, lower: 1e9, upper: 5e9 }).upper).toBe(5e9);
  expect(withUsefulBounds({ estimate: 9, lower: 1, upper: 50_000 }).upper).toBe(50_000);
});
