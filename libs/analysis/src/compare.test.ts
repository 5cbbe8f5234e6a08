import { expect, test } from '@jest/globals';
import { parseSettings, type LifeRecord } from '@motorlife/domain';
import { compare } from './index.ts';
import { failures, fitted, found, OPTIONS, setOf } from './testing/sets.ts';

const pairOf = (designs: LifeRecord[][]) =>
  compare(
    designs.map((records, i) => ({ label: `${i}`, set: setOf(records) })),
    parseSettings(),
    OPTIONS,
  ).result.pairs[0]!;

test.each([
  ['three failures', failures([700, 900, 1100])],
  ['two failures', failures([700, 1100])],
])('against very many inspected units, a test of %s keeps its own bounds', (_, bench) => {
  const field = [22, 41, 26, 11].map((count, i) => found(500 * i, 500 * (i + 1), { count: 10_000 * count }));
  const { ratio, verdict } = pairOf([field, bench]);
  const onBench = fitted(bench).model.bLife(10);
  const base = fitted(field).model.bLife(10).estimate!;
  expect((ratio.lower! * base) / onBench.lower!).toBeCloseTo(1, 3);
  expect((ratio.upper! * base) / onBench.upper!).toBeCloseTo(1, 3);
  expect(verdict).toBe('undecided');
});
