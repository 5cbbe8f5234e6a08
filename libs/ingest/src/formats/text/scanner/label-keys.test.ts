import { expect, test } from '@jest/globals';
import { LabelKeys } from './label-keys.ts';

test('rows have one key if, and only if, their cells are the same', () => {
  const keys = new LabelKeys();
  const keyOf = (row) =>
    row.split(',').reduce((key, cell) => keys.extend(key, Buffer.from(`x${cell}x`), 1, 1 + Buffer.byteLength(cell)), 0);
  const rows = [
    'M1,RUNNING',
    'M1,RUNNINH',
    'M1,RUN',
    'M2,RUNNING',
    'M1R,UNNING',
    'M1,',
    ',M1',
    '시료-001,운전',
    '시료-002,운전',
  ];
  const first = rows.map(keyOf);
  expect(new Set(first).size).toBe(rows.length);
  expect(rows.toReversed().map(keyOf)).toEqual(first.toReversed());
});
