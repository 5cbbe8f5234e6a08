import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseQuantity } from './numbers.ts';

test('a decimal is read as Number reads it, with either mark', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^\d{1,10}(\.\d{0,10})?$/), (text) => {
      expect(parseQuantity(text, '.').value).toBe(Number(text));
      expect(parseQuantity(text.replace('.', ','), ',').value).toBe(Number(text));
    }),
  );
});
