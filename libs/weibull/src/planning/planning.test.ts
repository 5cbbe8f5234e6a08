import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { toSample } from '../samples/sample.ts';
import { expectClose, fitOf, suspended, WORN_OUT } from '../testing/samples.ts';
import { demonstrationTime, demonstrationUnits } from './demonstration.ts';
import { furtherTimeNeeded } from './further-time.ts';

const plan = { percent: 10, life: 5000, shape: 2, confidence: 0.9, failuresAllowed: 0 };

test('with no failure allowed, n·(t/L)ᵝ = ln(1 − C)/ln R', () => {
  expectClose(demonstrationTime(plan, 4), 5000 * Math.sqrt(Math.log(0.1) / Math.log(0.9) / 4));
});

test('units and time invert each other', () => {
  fc.assert(
    fc.property(fc.nat(5), fc.integer({ min: 1, max: 500 }), (failuresAllowed, more) => {
      const test = { ...plan, failuresAllowed };
      expect(demonstrationUnits(test, demonstrationTime(test, failuresAllowed + more))).toBe(failuresAllowed + more);
    }),
  );
});

test.each([undefined, 3])('running on for the further time just reaches the target (shape %s)', (shape) => {
  const options = { shape, confidence: { level: 0.9, sides: 'lower' } } as const;
  const recordsAfter = (time: number) => [...WORN_OUT.slice(3), suspended(500), suspended(1020 + time, 40)];
  const fit = fitOf(recordsAfter(0), options);
  const life = 1.02 * fit.model.bLife(10).lower!;
  const further = furtherTimeNeeded(fit, toSample([suspended(1020, 40)]).suspended, 10, life)!;
  expectClose(fitOf(recordsAfter(further), options).model.bLife(10).lower, life, 1e-5);
});

test('early failures that no further running outweighs', () => {
  const fit = fitOf([...WORN_OUT, suspended(1100, 2)]);
  expect(furtherTimeNeeded(fit, fit.sample.suspended, 10, 700)).toBeNull();
});
