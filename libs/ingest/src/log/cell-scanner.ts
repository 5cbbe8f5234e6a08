import { Byte } from '../bytes/byte.ts';
import type { DateOrder } from '../values/timestamps.ts';
import { magnitudeLimit, readCell } from './cells.ts';
import type { Field } from './scan-plan.ts';
import { StampMemo } from './stamp-memo.ts';

/** The powers of ten that a double holds exactly, so that up to 15 digits are read as `Number` reads them. */
export const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Where the cell at `start` ends, or -1 if it is quoted and holds a line break. */
export function cellEnd(bytes: Uint8Array, start: number, delimiter: number): number {
  let at = start;
  while (bytes[at] === Byte.Space) at++;
  while (bytes[at] === Byte.Quote) {
    for (at++; bytes[at] !== Byte.Quote; at++) if (bytes[at] === Byte.LineFeed || bytes[at] === Byte.Return) return -1;
    at++;
  }
  while (bytes[at] !== delimiter && bytes[at] !== Byte.LineFeed && bytes[at] !== Byte.Return) at++;
  return at;
}

/** Reads one field's cells from a chunk, where they are more than a short decimal. */
export class CellScanner {
  /** The value of the last cell read. */
  value = NaN;
  readonly field: Field;
  private readonly memo: StampMemo | null;
  /** The last cell that went to `readCell`: a dead sensor writes the same word for months. */
  private readonly odd = { start: 0, length: -1, value: NaN };
  private readonly mark: number;
  private readonly limit: number;
  private readonly bytes: Buffer;
  private readonly delimiter: number;
  private readonly dateOrder: DateOrder;

  constructor(field: Field, bytes: Buffer, delimiter: number, dateOrder: DateOrder) {
    [this.field, this.bytes, this.delimiter, this.dateOrder] = [field, bytes, delimiter, dateOrder];
    this.memo = field.kind === 'stamp' ? new StampMemo(bytes, delimiter) : null;
    this.mark = field.mark?.charCodeAt(0) ?? -1;
    this.limit = magnitudeLimit(field);
  }

  /** Reads the cell at `start` into `value` and gives its end, or gives -1 if the general path must take its row. */
  read(start: number): number {
    const { memo, bytes, delimiter } = this;
    const quick = memo === null ? this.readNumber(start) : memo.read(start);
    const next = quick < 0 ? -1 : bytes[quick];
    if (next === delimiter || next === Byte.LineFeed || next === Byte.Return) {
      if (memo !== null) this.value = memo.seconds;
      return quick;
    }
    const end = cellEnd(bytes, start, delimiter);
    if (end < 0 || !this.readOdd(start, end)) return -1;
    memo?.remember(start, end, this.value);
    return end;
  }

  /** A number with padding, quotes, an exponent or many digits. */
  private readNumber(start: number): number {
    const { bytes } = this;
    let at = start;
    while (bytes[at] === Byte.Space) at++;
    const quoted = bytes[at] === Byte.Quote;
    if (quoted) at++;
    const negative = bytes[at] === Byte.Minus;
    if (negative || bytes[at] === Byte.Plus) {
      at++;
      while (bytes[at] === Byte.Space) at++;
    }
    let value = 0;
    let digits = 0;
    let pointAt = -1;
    for (; ; at++) {
      const byte = bytes[at]!;
      if (byte >= Byte.Zero && byte <= Byte.Zero + 9) {
        value = value * 10 + (byte - Byte.Zero);
        digits++;
      } else if (byte === this.mark && pointAt < 0 && (quoted || byte !== this.delimiter)) pointAt = digits;
      else break;
    }
    let exponent = pointAt < 0 ? 0 : pointAt - digits;
    if ((bytes[at]! | 32) === Byte.LowerE) {
      const sign = bytes[++at] === Byte.Minus ? -1 : 1;
      if (sign < 0 || bytes[at] === Byte.Plus) at++;
      const first = at;
      let power = 0;
      while (bytes[at]! >= Byte.Zero && bytes[at]! <= Byte.Zero + 9 && power < 999)
        power = power * 10 + bytes[at++]! - Byte.Zero;
      if (at === first) return -1;
      exponent += sign * power;
    }
    if (digits === 0 || digits > 23 || Math.abs(exponent) > 22 || (quoted && bytes[at++] !== Byte.Quote)) return -1;
    value = exponent <= 0 ? value / POWERS[-exponent]! : value * POWERS[exponent]!;
    const { unit } = this.field;
    this.value = (negative ? -value : value) * (unit?.scale ?? 1) + (unit?.offset ?? 0);
    return value < this.limit ? at : -1;
  }

  private readOdd(start: number, end: number): boolean {
    const { bytes, odd } = this;
    let same = odd.length === end - start;
    for (let at = 0; same && at < odd.length; at++) same = bytes[start + at] === bytes[odd.start + at];
    if (!same) {
      const cell = bytes.toString('utf8', start, end).trim();
      const bare = cell.startsWith('"') && cell.endsWith('"') ? cell.slice(1, -1).trim() : cell;
      const value = bare.includes('"') ? undefined : readCell(bare, this.field, this.dateOrder);
      if (value === undefined) return false;
      [odd.start, odd.length, odd.value] = [start, end - start, value];
    }
    this.value = odd.value;
    return true;
  }
}
