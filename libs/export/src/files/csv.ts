export type Cell = string | number | null;

/** Rows under named columns: the source of both a CSV file and a sheet. `rows` can be called again. */
export interface DataTable {
  readonly columns: readonly string[];
  rows(): Iterable<readonly Cell[]>;
}

/** Without it, Excel reads a CSV file in the machine's legacy encoding. */
export const BYTE_ORDER_MARK = '\ufeff';

const CHUNK_LENGTH = 1 << 16;
/** What a spreadsheet would run as a formula, and what the reader would take for such text already escaped. */
const NEEDS_APOSTROPHE = /^(?:[=+\-@\t\r]|'['=+\-@])/;
/** Semicolons and tabs too, since a spreadsheet in another locale splits at them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#]|\s$/;

function field(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  const text = NEEDS_APOSTROPHE.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** In pieces, since ten million rows do not fit in one string. Numbers keep their full precision. */
export function* csvChunks({ columns, rows }: DataTable, prefix = ''): Generator<string> {
  let chunk = `${prefix}${columns.join(',')}\n`;
  for (const row of rows()) {
    chunk += `${row.map(field).join(',')}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

export function tableOf<Key extends string>(
  columns: readonly Key[],
  rows: readonly Readonly<Record<Key, Cell>>[],
): DataTable {
  return { columns, rows: () => rows.map((row) => columns.map((column) => row[column])) };
}

/** Tables of the same columns, one under another. */
export function stacked(tables: readonly DataTable[]): DataTable {
  return {
    columns: tables[0]!.columns,
    *rows() {
      for (const table of tables) yield* table.rows();
    },
  };
}
