import { startOf, type Language } from '@motorlife/messages';
import { workbookLabels } from '@motorlife/messages/labels';
import writeXlsxFile, { type Cell as SheetCell } from 'write-excel-file/universal';
import type { Cell } from '../tables/table.ts';
import { widthOf } from '../text/terminal.ts';
import type { Sheet } from './sheets.ts';

/** Well inside Excel's 1,048,576, since the workbook is built in memory. */
export const MOST_SHEET_ROWS = 100_000;
/** Excel calls a workbook damaged if a cell holds more. */
const LONGEST_TEXT = 32_767;
const NARROWEST = 11;
const WIDEST = 70;

function cellOf(cell: Cell): SheetCell {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? cell : null;
  // Excel reads _x0041_ as "A", unless its first underscore is itself written in that form.
  return startOf(cell, LONGEST_TEXT).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** A table that is too long is replaced by a note, since a part of it could be mistaken for the whole. */
function fill({ name, table }: Sheet, language: Language) {
  const rows: (readonly Cell[])[] = [];
  for (const row of table.rows()) {
    if (rows.length === MOST_SHEET_ROWS) {
      return { sheet: name, data: [[workbookLabels[language].tooManyRows(MOST_SHEET_ROWS)]] };
    }
    rows.push(row);
  }
  const top = [table.columns, ...rows.slice(0, 100)];
  const widthAt = (column: number) =>
    Math.max(...top.map((row) => (typeof row[column] === 'string' ? widthOf(row[column]) : 0)));
  return {
    sheet: name,
    data: [
      table.columns.map((value): SheetCell => ({ value, fontWeight: 'bold' })),
      ...rows.map((row) => row.map(cellOf)),
    ],
    columns: table.columns.map((_, column) => ({ width: 2 + Math.min(WIDEST, Math.max(NARROWEST, widthAt(column))) })),
    stickyRowsCount: 1,
  };
}

/** Numbers are stored as numbers and text as text, never as a formula. */
export async function workbookOf(sheets: readonly Sheet[], language: Language): Promise<Uint8Array> {
  const blob = await writeXlsxFile(sheets.map((sheet) => fill(sheet, language))).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
