import { expect, test } from '@jest/globals';
import { failures, fitted, survivors, WORN } from '../testing/sets.ts';

test.each([
  ['two points', [...failures([100, 200]), survivors(200, 8)], null],
  ['two tied times', [...failures([100, 200], { count: 3 }), survivors(300, 5)], null],
  ['rounded times', failures([100, 200, 300, 400], { count: 5 }), null],
  ['distinct times', WORN, expect.any(Number)],
])('the simulated share of the correlation, with %s', (_, records, share) => {
  expect(fitted(records, { monte_carlo: true, iterations: 50 }).result.monte_carlo!.correlation_p_value).toEqual(share);
});
