import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { readLives, readSamples, refusalOf, relationships, workbook } from '../../testing/read.ts';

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

const oneLife = (style, value) => ({
  A: [
    ['Life', 'Status'],
    [styled(style, value), 'F'],
  ],
});

test('a style that Hancom Cell writes twice counts once', async () => {
  const twice = `<mc:AlternateContent><mc:Choice Requires="hs"><xf numFmtId="0"/></mc:Choice><mc:Fallback><xf numFmtId="0"/></mc:Fallback></mc:AlternateContent>`;
  const styles = `<styleSheet><cellXfs>${twice}${twice}<xf numFmtId="46"/></cellXfs></styleSheet>`;
  expect((await readLives(workbook(oneLife(2, 10), { 'xl/styles.xml': styles }))).lives).toBe('240F');
});

test('parts are found through the relationships, under any name', async () => {
  const book = workbook(oneLife(0, 10), {
    '_rels/.rels': relationships([['officeDocument', '/book/main.xml']]),
    'book/main.xml': '<workbook><sheets><sheet name="A" r:id="r0"/></sheets></workbook>',
    'book/_rels/main.xml.rels': relationships([
      ['worksheet', '../XL/S0.xml'],
      ['styles', 'my%20styles.xml'],
    ]),
    'book/my styles.xml': '<styleSheet><cellXfs><xf numFmtId="46"/></cellXfs></styleSheet>',
  });
  expect((await readLives(book)).lives).toBe('240F');
});

test('styles that are referred to and missing are refused, since a duration would pass for a number', async () => {
  const list = relationships([
    ['worksheet', 's0.xml'],
    ['styles', 'lost.xml'],
  ]);
  const book = workbook(oneLife(3, 10), { 'xl/_rels/workbook.xml.rels': list });
  expect((await refusalOf(readLives(book))).code).toBe('damaged_file');
});

test('a part that fails its checksum is refused', async () => {
  const book = Buffer.from(workbook({ A: LIVES }));
  book[book.lastIndexOf('PK\x01\x02') + 16] ^= 1;
  expect((await refusalOf(readLives(book))).code).toBe('damaged_file');
});

test("a later Excel's extension leaves dates from 1904 as they are", async () => {
  const index = `<workbook><workbookPr date1904="1"/><sheets><sheet name="A" r:id="r0"/></sheets><extLst><ext><x15:workbookPr chartTrackingRefBase="1"/></ext></extLst></workbook>`;
  const rows = [
    ['When', 'winding [°C]'],
    [styled(2, 44255), 90],
    [styled(2, 44255.5), 91],
  ];
  const { samples } = await readSamples(workbook({ A: rows }, { 'xl/workbook.xml': index }));
  expect(samples[0][0]).toBe(Date.UTC(2025, 2, 1) / 1000);
});

test.each([
  ['#,##0.0_ &quot;일&quot;;[Red]-0', '1500F days'],
  ['General\\ \\k\\m', '1500F km'],
  ['0&quot; Zyklen&quot;', '1500F cycles'],
  ['0&quot;+&quot;', '1500S h'],
  ['#,##0,&quot;K&quot;', '1500F h'],
  ['0 &quot;approx.&quot;', '1500F h'],
])('a number in the format %s is read as it is shown', async (code, expected) => {
  const styles = `<styleSheet><numFmts><numFmt numFmtId="170" formatCode="${code}"/></numFmts><cellXfs><xf numFmtId="170"/></cellXfs></styleSheet>`;
  const { lives, timeUnit } = await readLives(
    workbook({ A: [['Life'], [styled(0, 1500)]] }, { 'xl/styles.xml': styles }),
  );
  expect(`${lives} ${timeUnit}`).toBe(expected);
});
