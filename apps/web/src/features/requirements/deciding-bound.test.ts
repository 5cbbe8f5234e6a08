import { expect, test } from '@jest/globals';
import { decidingBound } from './deciding-bound.ts';

test('a missed target shows the upper bound and any other the lower, in the unit of the target too', () => {
  const bounds = { lower: 803, upper: 1200 };
  const met = decidingBound({ verdict: 'MET', life: 600, ...bounds }, 60_000);
  const missed = decidingBound({ verdict: 'MISSED', life: 2000, ...bounds }, 2000);
  expect(met).toEqual({ side: 'lower', value: 803, inTargetUnit: 80_300 });
  expect(missed).toEqual({ side: 'upper', value: 1200, inTargetUnit: 1200 });
});
