import type { Row } from '../../../rows/layout.ts';
import { Byte } from '../bytes/byte.ts';
import { afterLines } from '../bytes/lines.ts';

/** The delimiter of a table of one column: the unit separator, which no text holds. */
export const NO_DELIMITER = '\x1f';

/**
 * The general CSV parser: RFC 4180 with any line ending, rows of any width, and spaces around cells.
 * It is written here because evidence needs each row's line, which the fast CSV libraries do not give.
 */
export class RowParser {
  /** Whether a line break followed the last row. */
  ended = true;
  /** Whether a quote in the last row never closed, or closed only after lines that look like rows themselves. */
  runaway = false;
  private at = 0;

  /** @param line the line on which the next row starts */
  constructor(
    private readonly text: string,
    private readonly delimiter: string,
    public line = 1,
  ) {}

  next(): Row | null {
    const { text, line } = this;
    const delimiter = this.delimiter.charCodeAt(0);
    if (this.at >= text.length) return null;
    const cells: string[] = [];
    let at = this.at;
    let code: number;
    do {
      while (text.charCodeAt(at) === Byte.Space) at++;
      let quoted = '';
      if (text.charCodeAt(at) === Byte.Quote) {
        quoted = this.quoted(at);
        at = this.at;
      }
      const start = at;
      for (code = Byte.LineFeed; at < text.length; at++) {
        const next = text.charCodeAt(at);
        if (next !== delimiter && next !== Byte.LineFeed && next !== Byte.Return) continue;
        code = next;
        break;
      }
      cells.push((quoted + text.slice(start, at)).trim());
      at++;
    } while (code === delimiter);

    this.runaway = at > text.length + 1 || (this.line > line && cells.some((cell) => this.holdsRows(cell, cells)));
    this.ended = at <= text.length;
    this.at = code === Byte.Return && text.charCodeAt(at) === Byte.LineFeed ? at + 1 : at;
    this.line++;
    return { line, cells };
  }

  /** Reads the quoted part of a cell. Without a closing quote, it leaves the position past the end. */
  private quoted(open: number): string {
    const { text } = this;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === Byte.Quote) close = text.indexOf('"', close + 2);
    if (close < 0) close = text.length;
    this.at = close + 1;
    const content = text.slice(open + 1, close);
    this.line += content.match(/\r\n?|\n/g)?.length ?? 0;
    return content.replaceAll('""', '"');
  }

  /** Whether a quoted cell seems to hold rows. Two ditto marks among notes would swallow all between them. */
  private holdsRows(cell: string, row: readonly string[]): boolean {
    const looksLikeRow = (line: string): boolean => {
      const cells = line.split(this.delimiter);
      return cells.length === row.length && cells.some((text) => /^[\d.]+$/.test(text));
    };
    const lines = cell.split(/[\r\n]+/);
    return lines.length > 1 ? lines.slice(1).some(looksLikeRow) : row.length > 1 && looksLikeRow(cell);
  }
}

export function firstRows(text: string, delimiter: string, most: number): Row[] {
  const parser = new RowParser(text, delimiter);
  const rows: Row[] = [];
  while (rows.length < most) {
    const row = parser.next();
    if (row === null) break;
    rows.push(row);
  }
  return rows;
}

/** Parses the row at the position `from`, taking in more lines for as long as a quoted cell is open. */
export function rowAt(bytes: Buffer, from: number, delimiter: string, line: number): { row: Row; parser: RowParser } {
  for (let lines = 1; ; lines *= 2) {
    const end = afterLines(bytes, from, lines);
    const parser = new RowParser(bytes.toString('utf8', from, end), delimiter, line);
    const row = parser.next()!;
    if (parser.ended || end === bytes.length) return { row, parser };
  }
}
