import { expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import type { Cell } from '../tables/table.ts';
import { MOST_SHEET_ROWS, workbookOf } from './workbook.ts';

async function partsOf(rows: Cell[][]): Promise<{ sheet: string; strings: string }> {
  const parts = unzipSync(
    await workbookOf([{ name: 'Records', table: { columns: ['a', 'b'], rows: () => rows } }], 'en'),
  );
  return { sheet: strFromU8(parts['xl/worksheets/sheet1.xml']!), strings: strFromU8(parts['xl/sharedStrings.xml']!) };
}

test('numbers are numbers, and text is text as it was given', async () => {
  const { sheet, strings } = await partsOf([
    ['=1+1', 0.1 + 0.2],
    ['007 모터_x0041_', null],
  ]);
  expect(sheet).toMatch(/<c r="B2"( t="n")?><v>0\.30000000000000004<\/v>/);
  expect(sheet).toMatch(/<c r="A2" t="s">/);
  expect(sheet).not.toContain('<f>');
  expect(strings).toContain('>=1+1<');
  expect(strings).toContain('>007 모터_x005F_x0041_<');
});

test('a table that is too long is left out whole, with a note', async () => {
  const { sheet, strings } = await partsOf(new Array<Cell[]>(MOST_SHEET_ROWS + 1).fill([1, 2]));
  expect(sheet.match(/<row /g)).toHaveLength(1);
  expect(strings).toContain('over 100,000 rows');
});
