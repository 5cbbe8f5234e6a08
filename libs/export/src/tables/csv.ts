import type { Cell, DataTable } from './table.ts';

/** Without it, Excel reads a CSV file in the machine's legacy encoding. */
export const BYTE_ORDER_MARK = '\ufeff';

const CHUNK_LENGTH = 1 << 16;
/**
 * Text that a spreadsheet would run as a formula, and text whose own apostrophe our reader would strip. Evidence
 * bundles are verified by writing their CSV again, so a change here would fail those that exist.
 */
const NEEDS_APOSTROPHE = /^(?:[=+\-@\t\r]|'['=+\-@])/;
/** Semicolons and tabs too, since a spreadsheet in another locale splits at them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#]|\s$/;

function field(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  const text = NEEDS_APOSTROPHE.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Writes CSV in pieces, since ten million rows do not fit in one string. Numbers keep their full precision. */
export function* csvChunks({ columns, rows }: DataTable, prefix = ''): Generator<string> {
  let chunk = `${prefix}${columns.map(field).join(',')}\n`;
  for (const row of rows()) {
    chunk += `${row.map(field).join(',')}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}
