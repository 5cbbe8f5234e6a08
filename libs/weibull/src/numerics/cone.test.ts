import { expect, test } from '@jest/globals';
import { hasOpenDirection } from './cone.ts';
import { randomStream } from './random.ts';

test.each([
  [[[1], [-2]], false],
  [[[1], [2]], true],
  [
    [
      [1, 0],
      [0, 1],
      [-1, -1],
    ],
    false,
  ],
  [
    [
      [1, 0],
      [0, 1],
      [-1, 0],
    ],
    true,
  ],
  [
    [
      [1, 2],
      [-1, -2],
    ],
    true,
  ],
  [
    [
      [1, 1e-6],
      [-1, -1e-6],
      [1, 2e-6],
      [-1, -2e-6],
    ],
    false,
  ],
])('%j: %s', (rows, isOpen) => {
  expect(hasOpenDirection(rows)).toBe(isOpen);
});

test('many rows of many terms are closed, unless all lie on one side of a plane', () => {
  const uniform = randomStream(1, 0);
  const rows = Array.from({ length: 500 }, () => Array.from({ length: 9 }, () => uniform() - 0.5));
  const sideOf = (row) => Math.sign(row.reduce((sum, entry, axis) => sum + (axis + 1) * entry, 0));
  expect(hasOpenDirection(rows)).toBe(false);
  expect(hasOpenDirection(rows.map((row) => row.map((entry) => sideOf(row) * entry)))).toBe(true);
});
