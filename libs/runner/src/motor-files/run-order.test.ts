import { expect, test } from '@jest/globals';
import { inRunOrder } from './run-order.ts';

test.each([
  'M2_24.03.2025 M2_31.03.2025 M2_07.04.2025',
  'M2_12-22-2025 M2_12-29-2025 M2_01-05-2026',
  'M2_01-12-2025 M2_08-12-2025 M2_05-01-2026',
  'M2_2025-03-31 M2_2025-04-07',
  'M2_Jan M2_Feb M2_März M2_Apr M2_Mai',
  'M2_Nov M2_Dec M2_Jan',
  'M2_Dec_2024 M2_Jun_2025 M2_Jan_2026',
  '12월/M2 1월/M2 2월/M2',
  'M2_KW51 M2_KW52 M2_KW01',
  '2025_KW52/M2 2026_KW01/M2',
  'M2_week1 M2_week2 M2_week30 M2_week60',
  'M2 M2(2) M2(10)',
  'M2_part2 M2_part10',
])('%s follow each other', (names) => {
  const paths = names.split(' ').map((name) => `${name}.csv`);
  for (const given of [paths.toReversed(), paths.toSorted()]) expect(inRunOrder(given, (path) => path)).toEqual(paths);
});
