import { expect, test } from '@jest/globals';
import { gaugeScale } from './gauge-scale.ts';

test.each([
  ['win', { estimate: 90_000, lower: 70_000, upper: 120_000 }, 70_000],
  ['miss', { estimate: 2, lower: 1, upper: 3 }, 3],
  ['win with no failure', { estimate: null, lower: 50_000, upper: null }, 50_000],
])('a clear %s stays on the gauge, on its side of the level', (_, value, decidingBound) => {
  const place = gaugeScale(value, 1000);
  expect(place(1000)).toBe(50);
  expect(place(decidingBound) > 50).toBe(decidingBound > 1000);
  for (const mark of [decidingBound, value.estimate ?? decidingBound]) {
    expect(Math.abs(place(mark) - 50)).toBeLessThan(36);
  }
});
