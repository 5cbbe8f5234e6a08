import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { readLives, readSamples, refusalOf, workbook } from '../testing/read.ts';

const LIVES = [['Results'], [], ['Hours', 'Status'], [1.234, 'F', null, 'a note & 5', 7], [2.345, 'S']];
const styled = (style, value) => ({ xml: `s="${style}"><v>${value}</v>` });

test('the sheet with the table is found, and lines are its row numbers', async () => {
  const { records } = await readLives(workbook({ Notes: [['Bench', 3]], Data: LIVES }));
  expect(records).toMatchObject([
    { time: 1.234, line: 4 },
    { time: 2.345, line: 5 },
  ]);
});

test('two sheets with tables need --sheet', async () => {
  const book = workbook({
    A: LIVES,
    B: [
      ['Hours', 'Status'],
      [9, 'F'],
    ],
  });
  expect(await refusalOf(readLives(book))).toMatchObject({ code: 'ambiguous_sheet', params: { sheets: ['A', 'B'] } });
  expect((await readLives(book, { sheet: 'b' })).lives).toBe('9F');
  expect((await readLives(book, { sheet: 2 })).lives).toBe('9F');
  expect((await refusalOf(readLives(book, { sheet: 'C' }))).code).toBe('sheet_not_found');
});

test('shared strings join their runs and leave out phonetic hints', async () => {
  const strings = '<sst><si><r><t>고</t></r><r><t>장</t></r><rPh><t>x</t></rPh></si></sst>';
  const book = workbook(
    {
      A: [
        ['Hours', 'Status'],
        [5, { xml: 't="s"><v>0</v>' }],
      ],
    },
    { 'xl/sharedStrings.xml': strings },
  );
  expect((await readLives(book)).lives).toBe('5F');
});

test('a duration is hours, not a fraction of a day', async () => {
  expect(
    (
      await readLives(
        workbook({
          A: [
            ['Life', 'Status'],
            [styled(3, 125.5), 'F'],
          ],
        }),
      )
    ).lives,
  ).toBe('3012F');
});

test('dates, percent formats, errors and formulas without a value keep their meaning', async () => {
  const rows = [
    ['When', 'imbalance [%]'],
    [styled(2, 45717), styled(1, 0.17)],
    [styled(2, 45717.25), { xml: 't="e"><v>#N/A</v>' }],
    [styled(2, 45717.5), { xml: '><f>A1</f>' }],
  ];
  const { samples } = await readSamples(workbook({ Log: rows }), { roles: ['current_imbalance'] });
  const start = Date.UTC(2025, 2, 1) / 1000;
  expect(samples).toEqual([
    [start, 0.17],
    [start + 21_600, Infinity],
    [start + 43_200, Infinity],
  ]);
});

test('a workbook that would unpack past the limit is refused unopened', async () => {
  // Deflate packs about 1,000 to 1 at best, so the part must be large enough for its claimed size to be possible.
  const book = Buffer.from(workbook({ A: LIVES }, { 'xl/filler.xml': randomBytes(600_000).toString('base64') }));
  book.writeUInt32LE(501 * 2 ** 20, book.lastIndexOf('PK\x01\x02') + 24);
  expect((await refusalOf(readLives(book))).code).toBe('workbook_too_large');
});

test('a sheet that breaks off is refused, not read in part', async () => {
  const book = workbook({ A: LIVES }, { 'xl/s0.xml': '<worksheet><sheetData><row r="1"><c r="A1"><v>5</v></c></row>' });
  expect((await refusalOf(readLives(book))).code).toBe('damaged_file');
});
