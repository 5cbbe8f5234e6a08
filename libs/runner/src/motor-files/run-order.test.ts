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
  'M2_27Nov2025 M2_04Dec2025 M2_11Dec2025 M2_08Jan2026',
  'M2_Nov_27_2025 M2_Dec_4_2025 M2_Jan_8_2026',
  'M2_27.11.25 M2_04.12.25 M2_11.12.25',
  'M2_25.11.27 M2_25.12.04 M2_26.01.08',
  'M2_27112025 M2_04122025 M2_11122025',
  'M2_20251127 M2_20251204 M2_20260108',
  'M2_251127 M2_251204 M2_260108',
  'M2_271125 M2_041225 M2_080126',
  'M2_11-2025 M2_12-2025 M2_01-2026',
  'M2_20250106_0105 M2_20250106_1229 M2_20250107_0105',
  'M1_31.03.2025 M1_07.04.2025 M2_28Mar25 M2_04Apr25',
  '2025-11-20/M2_28.11.2025 2025-11-20/M2_05.12.2025',
  '20251120/M2_1000rpm_SN_1012_1222 20251120/M2_1000rpm_SN_1012_0105',
  'M2_2025_Feb M2_2025_Mar M2_2025_Nov',
  'M2_0105 M2_0210 M2_0930',
  'M2_1223 M2_1230 M2_0106',
  'M2_0106 M2_0407 M2_0811',
  'M2_0001 M2_0002 M2_1200',
  'M2_run1_2025-01-06 M2_run2_2025-01-06 M2_run3_2025-01-07',
  'M2_wk48 M2_wk50 M2_wk03',
  'M2_Oct M2_Dec M2_Mar',
  'M2_Jan M2_Apr M2_Sep',
  'M2 M2(2) M2(10)',
  'M2_part2 M2_part10',
])('%s follow each other', (names) => {
  const paths = names.split(' ').map((name) => `${name}.csv`);
  for (const given of [paths.toReversed(), paths.toSorted()]) expect(inRunOrder(given, (path) => path)).toEqual(paths);
});
