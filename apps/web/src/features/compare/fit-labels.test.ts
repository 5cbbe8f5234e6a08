import { expect, test } from '@jest/globals';
import { numberDuplicates } from './fit-labels.ts';

test('fits of one minute and one life still have labels of their own', () => {
  expect(numberDuplicates(['a', 'b', 'a'])).toEqual(['a (2)', 'b', 'a (1)']);
});
