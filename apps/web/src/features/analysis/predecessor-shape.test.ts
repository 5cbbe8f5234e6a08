import { expect, test } from '@jest/globals';
import { rangeFrom } from './predecessor-shape.ts';

const fit = (changes = {}) => ({
  distribution: 'weibull',
  sides: 'two',
  confidence_level: 0.9,
  shape: { estimate: 2, lower: 1.2345, upper: 4 },
  b_lives: [],
  warnings: [],
  provenance: { settings: {} },
  ...changes,
});

test('a 90 % interval is the range, and one at another level is brought to 90 %', () => {
  expect(rangeFrom(fit(), null)).toBe('1.23..4');
  // 2·2^(1.6449/1.2816) = 4.869, and 2·0.61725^1.2835 = 1.077.
  expect(rangeFrom(fit({ confidence_level: 0.8 }), null)).toBe('1.08..4.87');
});

test.each([
  ['an assumed β', { shape: { estimate: 2, lower: null, upper: null } }],
  ['one-sided bounds', { sides: 'lower' }],
  ['the β of a defective fraction', { distribution: 'defective' }],
])('%s gives no range', (_, changes) => {
  expect(rangeFrom(fit(changes), null)).toBeUndefined();
});

test("a mode takes only the same mode's β", () => {
  const byMode = fit({ system: { b_lives: [] }, modes: [{ label: 'Bearing wear', result: fit() }] });
  expect(rangeFrom(byMode, 'bearing_wear')).toBe('1.23..4');
  expect([rangeFrom(byMode, 'seal'), rangeFrom(byMode, null), rangeFrom(fit(), 'seal')]).toEqual(
    Array(3).fill(undefined),
  );
});
