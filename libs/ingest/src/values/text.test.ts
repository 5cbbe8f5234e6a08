import { expect, test } from '@jest/globals';
import { excerpt } from './text.ts';

test('an excerpt never ends in half a character', () => {
  expect(excerpt(`${'a'.repeat(59)}🔥 burnt`)).toBe(`${'a'.repeat(59)}…`);
  expect(excerpt(`${'a'.repeat(58)}🔥 burnt`)).toBe(`${'a'.repeat(58)}🔥…`);
});
