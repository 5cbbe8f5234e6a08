import { expect, test } from '@jest/globals';
import { motorlife, scratchFile } from '../testing/motorlife.ts';

const SMALL_HEAP = { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=40' } };
const table = (rows) =>
  `hours,status\n${Array.from({ length: rows }, (_, row) => `${1 + ((row * 7919) % 100_003) / 8},failed\n`).join('')}`;

test('a table that does not fit in memory ends in one sentence with the way out', () => {
  const { status, stdout, stderr } = motorlife(['--input', scratchFile('large.csv', table(600_000))], SMALL_HEAP);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^Error \[out_of_memory\] .*max-old-space-size.*\n$/);
});

test('one that only might not fit gives the same output and exit as with room to spare, also from standard input', () => {
  const args = '--input - --json --target b10=99999 --require-target';
  const input = table(15_000);
  const { status, stdout, stderr } = motorlife(args, { input });
  expect(status).toBe(3);
  expect(motorlife(args, { input, ...SMALL_HEAP })).toMatchObject({ status, stdout, stderr });
});
