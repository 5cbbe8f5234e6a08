import { expect, test } from '@jest/globals';
import { codesOf, failures, fitted, refusalOf } from '../../testing/sets.ts';
import { byTemperature } from './temperatures.ts';

const ARRHENIUS = { analysis: 'arrhenius', use_temperature: 155 };
const wandering = (times: number[], around: number) =>
  times.flatMap((time, i) => failures([time], { temperature: around + 0.1 * (i - (times.length - 1) / 2) }));

test("a chamber's wander gives the fit and the checks of its mean temperature", () => {
  const hot = [100, 150, 200, 120, 20];
  const cool = [500, 510, 520, 530, 540];
  const { result } = fitted([...wandering(hot, 200), ...wandering(cool, 180)], ARRHENIUS);
  const nominal = fitted(
    [...failures(hot, { temperature: 200 }), ...failures(cool, { temperature: 180 })],
    ARRHENIUS,
  ).result;
  expect(result.arrhenius).toEqual(nominal.arrhenius);
  expect(codesOf(result)).toEqual(['temperatures_joined', ...codesOf(nominal)]);
});

test('wander alone is one temperature', () => {
  expect(refusalOf(() => fitted(wandering([100, 150, 200, 120], 180), ARRHENIUS))).toBe(
    'arrhenius_needs_two_temperatures',
  );
});

test('one failure at each of two temperatures gives no shape', () => {
  const records = [...failures([900], { temperature: 150 }), ...failures([300], { temperature: 180 })];
  expect(refusalOf(() => fitted(records, ARRHENIUS))).toBe('arrhenius_no_estimate');
});

test('a ladder of close temperatures does not chain into one', () => {
  const ladder = Array.from({ length: 12 }, (_, i) => failures([100], { temperature: 150 + i })).flat();
  expect(byTemperature(ladder).map(({ temperature }) => temperature)).toEqual([151.5, 155.5, 159.5]);
});
