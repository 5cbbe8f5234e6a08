import { expect, test } from '@jest/globals';
import { asTarget } from './as-target.ts';

test.each([
  [2000, 'h', 'h', undefined, { setting: 'b10c80=2000', life: 2000 }],
  [50, 'days', 'h', 'km=40', { setting: 'b10c80=1200', life: 1200 }],
  [200_000, 'km', 'h', 'km=40', { setting: 'b10c80=200000km', life: 5000 }],
  [10, 'years', 'h', 'years=1/500', { setting: 'b10c80=10years', life: 5000 }],
  [2000, 'h', 'h', 'hours=3', { setting: 'b10c80=2000', life: 2000 }],
  [200_000, 'km', 'h', undefined, undefined],
  [200_000, 'km', 'h', 'cycles=2', undefined],
])('%d %s on data in %s with the equivalent %s', (life, unit, timeUnit, equivalent, expected) => {
  expect(asTarget({ percent: 10, life, unit, confidence: 0.8 }, timeUnit, { equivalent })).toEqual(expected);
});

test.each([
  [300_000, 'km', 'h', 6000],
  [300_000, 'km', 'min', 360_000],
  [10, 'years', 'h', 4000],
  [100, 'days', 'h', 2400],
  [100_000, 'miles', 'h', 3218.688],
  [96, 'months', 'h', 3200],
  [300_000, 'km', 'cycles', undefined],
])('%d %s on data in %s under a mission of 50 km/h and 400 h a year', (life, unit, timeUnit, expected) => {
  const mission = { kmPerHour: 50, hoursPerYear: 400 };
  const target = asTarget({ percent: 10, life, unit, confidence: 0.8 }, timeUnit, { mission });
  expect(target?.life).toEqual(expected && expect.closeTo(expected));
});
