import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { formatApart, formatChance, formatLevel, formatLifeUp, withUnit } from './numbers.ts';

test('a chance never prints as a certainty', () => {
  expect([0.5, 0.969, 0.9996, 0.999998, 1, 0.00004, 0].map(formatChance)).toEqual([
    '50.0%',
    '96.9%',
    '99.960%',
    '99.9998%',
    '>99.9999%',
    '0.0040%',
    '<0.0001%',
  ]);
});

test('a level has no binary noise', () => {
  expect([0.9, 0.975, (1 - 0.9) / 2].map(formatLevel)).toEqual(['90%', '97.5%', '5%']);
});

test('a time that a test must reach is never rounded down', () => {
  expect([815.2, 816, 1.2301, 99.91].map(formatLifeUp)).toEqual(['816', '816', '1.24', '100']);
  fc.assert(
    fc.property(fc.double({ min: 1e-6, max: 1e12, noNaN: true }), (life) => {
      const printed = Number(formatLifeUp(life).replaceAll(',', ''));
      expect(printed / life).toBeGreaterThan(1 - 1e-9);
      expect(printed / life).toBeLessThan(1.0101);
    }),
  );
});

test('a bound just short of the target does not print as the target', () => {
  expect([formatApart(4999.7, 5000), formatApart(4900.2, 5000), formatApart(1.0004, 1)]).toEqual([
    '4,999.7',
    '4,900',
    '1.0004',
  ]);
});

test('one of a unit is singular', () => {
  const amounts = [withUnit('1', 'days'), withUnit('1.00', 'days'), withUnit('1', 's')];
  expect(amounts).toEqual(['1\u00a0day', '1.00\u00a0days', '1\u00a0s']);
});
