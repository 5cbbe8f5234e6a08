import { afterLines } from '../bytes/line-ends.ts';
import { RowReader } from '../layout/rows.ts';

/** Parses the row at `from`, taking in more lines for as long as a quoted cell is open. */
export function rowAt(bytes: Buffer, from: number, delimiter: string, line: number) {
  for (let lines = 1; ; lines *= 2) {
    const end = afterLines(bytes, from, lines);
    const reader = new RowReader(bytes.toString('utf8', from, end), delimiter, line);
    const row = reader.next()!;
    if (reader.ended || end === bytes.length) return { row, reader, next: afterLines(bytes, from, reader.line - line) };
  }
}
