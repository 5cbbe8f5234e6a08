import { createHash } from 'node:crypto';
import type { ReadingSettings } from '@motorlife/domain';
import { InputError, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { chunksOf } from './bytes/chunks.ts';
import type { Chunk } from './bytes/chunks.ts';
import { asBuffer } from './bytes/source.ts';
import type { Source } from './bytes/source.ts';
import { openTexts } from './bytes/text.ts';
import type { Tap, Text } from './bytes/text.ts';
import { describeColumns } from './columns/column.ts';
import type { Columns } from './columns/column.ts';
import { plainColumns } from './forms/plain-columns.ts';
import type { RowWalk } from './forms/sensor-rows.ts';
import { findTable } from './layout/find-table.ts';
import type { Layout, LayoutOptions } from './layout/layout.ts';
import { RowReader } from './layout/rows.ts';
import type { Row } from './layout/rows.ts';
import { LIMITS } from './limits.ts';

/** A file whose start has been read: its text, where the table is, and its columns. */
export interface Table extends Columns {
  readonly text: Text;
  readonly layout: Layout;
  /** What a log's times of the form h:mm:ss have proved to be, past its first rows. */
  readonly hoursAre?: 'elapsed' | 'time_of_day' | undefined;
}

interface OpenOptions extends Pick<LayoutOptions, 'locate'> {
  /** How far to look for sensors in a log that has a row for each. By default to its end. */
  readonly mostRows?: number;
}

/** Opens a file's table. Of a workbook's sheets, the one that holds a table of times is taken. */
export async function openTable(
  source: Source,
  settings: ReadingSettings,
  { locate, mostRows = Infinity }: OpenOptions = {},
): Promise<Table> {
  const file = source.name;
  const tables: Table[] = [];
  let refused: InputError | undefined;
  for (const text of await openTexts(source, settings)) {
    try {
      const found = await findTable(text, { file, sheet: text.sheet !== null, settings, locate });
      const walk: RowWalk = (visit) =>
        eachRow({ ...found, file }, (row, tail) => {
          visit(row, tail);
          return row.line > mostRows;
        });
      const columns = locate
        ? describeColumns(file, found.layout, settings)
        : await plainColumns(file, found.layout, settings, walk);
      tables.push({ ...found, ...columns });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused ??= error;
    }
  }
  const recognised = tables.filter(({ layout }) => layout.recognised);
  const found = recognised.length > 0 ? recognised : tables;
  if (found.length > 1) throw refusal('ambiguous_sheet', { file, sheets: found.map(({ text }) => text.sheet!) });
  if (!found[0]) throw refused ?? refusal('no_data', { file });
  return found[0];
}

export function overlongRow(file: string, line: number, { bytes }: Chunk): Message {
  const spansLines = bytes.subarray(0, -1).some((byte) => byte === 10 || byte === 13);
  return spansLines
    ? { code: 'unclosed_quote', params: { file, line } }
    : { code: 'line_too_long', params: { file, line, limit_bytes: LIMITS.lineBytes } };
}

/**
 * Hands every row from the first data line on to `visit`, until that returns true.
 * A last row that has no line end comes with the tail of the text, for `endsInCutCell`.
 */
export async function eachRow(
  table: Pick<Table, 'file' | 'text' | 'layout'>,
  visit: (row: Row, tail?: Uint8Array) => unknown,
  tap?: Tap,
): Promise<void> {
  const { file, text, layout } = table;
  const spare: ArrayBuffer[] = [];
  let line = 1;
  for await (const chunk of chunksOf(text.open(tap), layout.delimiter, { spare })) {
    if (chunk.overlong) throw new InputError(overlongRow(file, line, chunk));
    const reader = new RowReader(asBuffer(chunk.bytes).toString(), layout.delimiter, line);
    spare.push(chunk.bytes.buffer);
    for (let row; (row = reader.next());) {
      if (row.line < layout.firstLine) continue;
      if (reader.runaway) throw refusal('unclosed_quote', { file, line: row.line });
      if (visit(row, reader.ended ? undefined : chunk.tail) === true) return;
    }
    line = reader.line;
  }
}

/** Hashes the very bytes that are parsed, so that a file that changes meanwhile cannot get another's hash. */
export function hashing(also?: Tap): { tap: Tap; digest: () => string } {
  const hash = createHash('sha256');
  const tap: Tap = (piece) => {
    hash.update(piece);
    also?.(piece);
  };
  return { tap, digest: () => hash.digest('hex') };
}
