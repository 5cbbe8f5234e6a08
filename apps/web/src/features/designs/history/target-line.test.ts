import { expect, test } from '@jest/globals';
import { targetLine } from './target-line.ts';

const CITY = { name: 'City', revision: 1, fileId: 'city', kmPerHour: 30, hoursPerYear: 500 };
const ROAD = { name: 'Road', revision: 1, fileId: 'road', kmPerHour: 100, hoursPerYear: null };
const under = (mission) => ({ id: 'fit', timeUnit: 'h', mode: null, equivalent: null, mission });
// The headline fit is under CITY, where 300,000 km are 10,000 h.
const REQUIRED = { percent: 10, life: 300_000, unit: 'km', confidence: 0.9, mode: null, result: { life: 10_000 } };
const hoursOf = (fit, changes) => targetLine(fit, [{ ...REQUIRED, ...changes }], under(CITY))?.value;

test('a requirement under a mission is drawn only against lives under it', () => {
  const drawn = [CITY, ROAD, null].map((mission) => hoursOf(under(mission), { mission: CITY }));
  expect(drawn).toEqual([10_000, undefined, undefined]);
});

test('one that names no mission is counted in the km and years of the mission on show', () => {
  expect([ROAD, null].map((mission) => hoursOf(under(mission), { mission: null }))).toEqual([3000, undefined]);
  expect(hoursOf(under(CITY), { mission: null, life: 15, unit: 'years', result: null })).toBeCloseTo(7500);
});
