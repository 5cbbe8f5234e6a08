import { magnitudeLimit, readCell } from '../../../samples/read-cell.ts';
import type { Field } from '../../../samples/scan-plan.ts';
import type { DateOrder } from '../../../values/timestamps.ts';
import { Byte } from '../bytes/byte.ts';
import { POWERS } from './kernel.ts';
import { StampMemo } from './stamp-memo.ts';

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
  private readonly memo: StampMemo | null;
  /** The last cell that went to `readCell`. A dead sensor writes the same word for months. */
  private readonly lastOdd = { start: 0, length: -1, value: NaN };
  private readonly mark: number;
  private readonly limit: number;

  constructor(
    readonly field: Field,
    private readonly bytes: Buffer,
    private readonly delimiter: number,
    private readonly dateOrder: DateOrder,
  ) {
    this.memo = field.kind === 'stamp' ? new StampMemo(bytes, delimiter) : null;
    this.mark = field.mark?.charCodeAt(0) ?? -1;
    this.limit = magnitudeLimit(field);
  }

  /** Reads the cell at `start` into `value` and returns its end, or returns -1 if the general path must take its row. */
  read(start: number): number {
    const { memo, bytes, delimiter } = this;
    const quickEnd = memo === null ? this.readNumber(start) : memo.read(start);
    const next = quickEnd < 0 ? -1 : bytes[quickEnd];
    if (next === delimiter || next === Byte.LineFeed || next === Byte.Return) {
      if (memo !== null) this.value = memo.seconds;
      return quickEnd;
    }
    const end = cellEnd(bytes, start, delimiter);
    if (end < 0) return -1;
    const value = this.oddValue(start, end);
    if (value === undefined) return -1;
    this.value = value;
    memo?.remember(start, end, value);
    return end;
  }

  /** Reads a number with padding, quotes, an exponent or many digits. */
  private readNumber(start: number): number {
    const { bytes } = this;
    let at = start;
    while (bytes[at] === Byte.Space) at++;
    const isQuoted = bytes[at] === Byte.Quote;
    if (isQuoted) at++;
    const isNegative = bytes[at] === Byte.Minus;
    if (isNegative || bytes[at] === Byte.Plus) {
      at++;
      while (bytes[at] === Byte.Space) at++;
    }
    let value = 0;
    let digits = 0;
    let pointAt = -1;
    for (; ; at++) {
      const byte = bytes[at]!;
      if (byte >= Byte.Zero && byte <= Byte.Nine) {
        value = value * 10 + (byte - Byte.Zero);
        digits++;
      } else if (byte === this.mark && pointAt < 0 && (isQuoted || byte !== this.delimiter)) pointAt = digits;
      else break;
    }
    let exponent = pointAt < 0 ? 0 : pointAt - digits;
    if (bytes[at] === Byte.LowerE || bytes[at] === Byte.UpperE) {
      at++;
      const sign = bytes[at] === Byte.Minus ? -1 : 1;
      if (sign < 0 || bytes[at] === Byte.Plus) at++;
      const firstDigit = at;
      let power = 0;
      for (; bytes[at]! >= Byte.Zero && bytes[at]! <= Byte.Nine && power < 999; at++) {
        power = power * 10 + bytes[at]! - Byte.Zero;
      }
      if (at === firstDigit) return -1;
      exponent += sign * power;
    }
    if (digits === 0 || digits > 23 || Math.abs(exponent) > 22) return -1;
    if (isQuoted && bytes[at] !== Byte.Quote) return -1;
    if (isQuoted) at++;
    value = exponent <= 0 ? value / POWERS[-exponent]! : value * POWERS[exponent]!;
    const { unit } = this.field;
    this.value = (isNegative ? -value : value) * (unit?.scale ?? 1) + (unit?.offset ?? 0);
    return value < this.limit ? at : -1;
  }

  private oddValue(start: number, end: number): number | undefined {
    const { bytes, lastOdd } = this;
    let isSame = lastOdd.length === end - start;
    for (let at = 0; isSame && at < lastOdd.length; at++) isSame = bytes[start + at] === bytes[lastOdd.start + at];
    if (isSame) return lastOdd.value;
    const cell = bytes.toString('utf8', start, end).trim();
    const unquoted = cell.startsWith('"') && cell.endsWith('"') ? cell.slice(1, -1).trim() : cell;
    const value = unquoted.includes('"') ? undefined : readCell(unquoted, this.field, this.dateOrder);
    if (value === undefined) return undefined;
    lastOdd.start = start;
    lastOdd.length = end - start;
    lastOdd.value = value;
    return value;
  }
}
