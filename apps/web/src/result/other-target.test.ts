import { expect, test } from '@jest/globals';
import { isOtherTarget } from './other-target.ts';

const RUN_WITH = { percent: 10, life: 500 };

test.each([
  [{ percent: 10, life: 5000 }, true],
  [{ percent: 1, life: 500 }, true],
  [null, true],
  [{ percent: 10, life: 500.00000000000006 }, false],
])('a fit for B10 ≥ 500 is set against the design’s %j: %s', (present, isOther) => {
  expect(isOtherTarget({ mode: null, target: RUN_WITH }, present)).toBe(isOther);
});

test('so is a fit without a target, but not one of a single mode', () => {
  expect(isOtherTarget({ mode: null, target: null }, RUN_WITH)).toBe(true);
  expect(isOtherTarget({ mode: 'bearing', target: null }, RUN_WITH)).toBe(false);
});
