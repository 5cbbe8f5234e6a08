import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { linesOf } from './lines.ts';

async function* piecesOf(content, step) {
  const bytes = Buffer.from(content);
  for (let from = 0; from < bytes.length; from += step) yield bytes.subarray(from, from + step);
}

test('lines are those of a plain split, however the bytes are cut into pieces', async () => {
  const content = fc.array(fc.constantFrom('a', '온', ',', '\n', '\r', '\r\n'), { maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(
      content,
      fc.integer({ min: 1, max: 9 }),
      fc.array(fc.integer({ min: -1, max: 12 })),
      async (parts, step, wanted) => {
        const lines = parts.join('').split(/\r\n|\r|\n/);
        if (lines.at(-1) === '') lines.pop();
        const expected = new Map(
          wanted.flatMap((number) => (number - 1 in lines ? [[number, lines[number - 1]]] : [])),
        );
        expect(await linesOf(piecesOf(parts.join(''), step), wanted)).toEqual(expected);
      },
    ),
  );
});

test('a byte-order mark is dropped, and a long line is cut', async () => {
  const found = await linesOf(piecesOf(`\ufeffhours\n${'x'.repeat(9000)}\n`, 100), [1, 2]);
  expect([...found.values()]).toEqual(['hours', `${'x'.repeat(4000)}…`]);
});
