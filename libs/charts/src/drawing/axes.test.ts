import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { linearAxis, logAxis, tickLabel } from './axes.ts';

const valueOf = (label: string): number => Number(label.replaceAll(',', ''));

test('labels are short and grouped', () => {
  expect([0, 0.1 + 0.2, 0.00025, 1234.5678, 2e6, 5e7, 2e-5].map(tickLabel)).toEqual([
    '0',
    '0.3',
    '0.00025',
    '1,234.5678',
    '2,000,000',
    '5e7',
    '2e-5',
  ]);
});

test('any axis holds its range, and has at least two labels, each of which says where it stands', () => {
  const exponents = fc.tuple(
    fc.integer({ min: -1200, max: 1200 }),
    fc.integer({ min: 0, max: 400 }),
    fc.constantFrom(0.001, 0.01, 0.1),
  );
  fc.assert(
    fc.property(
      exponents,
      fc.integer({ min: 4, max: 10 }),
      fc.constantFrom(logAxis, linearAxis),
      ([start, steps, step], most, axisOf) => {
        const range = [10 ** (start / 100), 10 ** (start / 100 + steps * step)] as const;
        const { domain, ticks } = axisOf(null, range, most);
        const labelled = ticks.filter(({ label }) => label !== '');
        expect(domain[0] - range[0]).toBeLessThanOrEqual(1e-8 * range[1]);
        expect(domain[1] / range[1]).toBeGreaterThan(1 - 1e-8);
        expect(labelled.length).toBeGreaterThanOrEqual(2);
        expect(labelled.map(({ label }) => valueOf(label))).toEqual(labelled.map(({ value }) => value));
      },
    ),
    { numRuns: 1000 },
  );
});
