import { expect, test } from '@jest/globals';
import { formatLife } from './format.ts';

test.each([
  [26296.8, '26,297'],
  [99.96, '100'],
  [4.4017, '4.40'],
  [0.0012345, '0.00123'],
  [0.00099, '9.90e-4'],
  [1.0009e12, '1.00e+12'],
])('a life of %d prints as %s', (life, text) => {
  expect(formatLife(life)).toBe(text);
});
