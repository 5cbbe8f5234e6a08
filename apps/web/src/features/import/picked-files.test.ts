import { expect, test } from '@jest/globals';
import { pastedFile } from './picked-files.ts';

test('an updated table has the name of the first, so that it cannot be counted beside it unasked', () => {
  const names = ['hours\n10\n20', 'hours\n10\n25'].map((cells) => pastedFile(cells, '').name);
  expect(names).toEqual(['pasted.tsv', 'pasted.tsv']);
  expect(pastedFile('hours\n30', ' lot 2 ').name).toBe('lot 2');
});
