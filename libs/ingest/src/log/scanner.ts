import { Byte } from '../bytes/byte.ts';
import type { BlockBuilder } from './block-builder.ts';
import { cellEnd, CellScanner, POWERS } from './cell-scanner.ts';
import { magnitudeLimit } from './cells.ts';
import { Slot } from './scan-plan.ts';
import type { ScanPlan } from './scan-plan.ts';

enum Kind {
  Skipped,
  /** A channel or a time that is a column's only use, so that a short decimal needs no call. */
  Number,
  Other,
}

/**
 * The fast path: parses the columns in use straight from the bytes, and stops at any row that is not a plain sample.
 * An odd cell goes to `readCell` and an odd row to `BlockBuilder.addRow`, so those two decide every doubtful case.
 */
export class Scanner {
  /** The line, within the chunk, of the row at which the scan stands. */
  line = 0;
  /** The row's label columns as one key, and the label of each key that the general path has accepted. */
  private key: number | string = 0;
  private readonly labels = new Map<number | string, number>();
  private readonly kinds: Uint8Array;
  /** For each column: its slot and decimal mark; then its limit, scale and offset. */
  private readonly integers: Int32Array;
  private readonly reals: Float64Array;
  private readonly cells: CellScanner[][];
  private readonly labelColumns: number[];
  private readonly fewestCells: number;
  private readonly delimiter: number;
  private readonly width: number;
  private readonly bytes: Buffer;
  private readonly builder: BlockBuilder;

  /** @param bytes a chunk, which must end in a line feed */
  constructor(plan: ScanPlan, bytes: Buffer, builder: BlockBuilder) {
    const { fields, frame } = plan;
    [this.width, this.bytes, this.builder, this.delimiter] = [
      plan.width,
      bytes,
      builder,
      frame.delimiter.charCodeAt(0),
    ];
    this.labelColumns = [plan.motor, plan.group, ...plan.filters.map(({ column }) => column)].filter(
      (one) => one !== null,
    );
    this.fewestCells = Math.max(
      plan.fullWidth,
      ...[...this.labelColumns, ...fields.map(({ column }) => column)].map((at) => at + 1),
    );
    this.kinds = new Uint8Array(frame.names.length + 1);
    this.integers = new Int32Array(2 * this.kinds.length);
    this.reals = new Float64Array(3 * this.kinds.length);
    this.cells = Array.from(this.kinds, () => []);
    for (const field of fields) {
      const { column, slot, mark, unit } = field;
      const alone = this.cells[column]!.push(new CellScanner(field, bytes, this.delimiter, plan.dateOrder)) === 1;
      this.kinds[column] = alone && field.kind !== 'stamp' ? Kind.Number : Kind.Other;
      this.integers.set([slot, mark === frame.delimiter ? -1 : (mark?.charCodeAt(0) ?? -1)], 2 * column);
      this.reals.set([magnitudeLimit(field), unit?.scale ?? 1, unit?.offset ?? 0], 3 * column);
    }
    for (const column of this.labelColumns) this.kinds[column] = Kind.Other;
    if (this.labelColumns.length === 0) this.labels.set(0, 0);
  }

  /** Tells that the general path took the row whose label stopped the scan, so that its like can be taken here. */
  accept(): void {
    if (this.key !== 0) this.labels.set(this.key, this.builder.lastLabel());
  }

  /** Adds the plain rows from `from` up to `end`, and gives the start of the first row that it left. */
  scan(from: number, end: number): number {
    const { builder, width } = this;
    let lastKey: number | string = -1;
    let label: number | undefined;
    let at = from;
    this.key = 0;
    while (at < end) {
      builder.reserve();
      const { values } = builder;
      const base = builder.samples * width;
      const next = this.scanRow(at, values, base);
      if (next < 0) {
        this.key = 0;
        break;
      }
      if (this.key !== lastKey) label = this.labels.get((lastKey = this.key));
      if (label === undefined) break;
      this.key = 0;
      values[base + Slot.Line] = this.line++;
      values[base + Slot.Label] = label;
      builder.samples++;
      at = next;
    }
    return at;
  }

  /** Writes a row's numbers from `base` on, and gives the start of the next row, or -1 if this one is not plain. */
  private scanRow(from: number, values: Float64Array, base: number): number {
    const { bytes, kinds, integers, reals, delimiter } = this;
    const powers = POWERS;
    const lastColumn = kinds.length - 1;
    let at = from;
    let byte = bytes[at]!;
    let column = 0;
    values[base + Slot.Time] = 0;
    // An unread first cell that is no number may begin a comment, a total or a header block.
    if ((byte < Byte.Zero || byte > Byte.Zero + 9) && kinds[0] === Kind.Skipped && byte !== delimiter) {
      this.addToKey(at, cellEnd(bytes, at, delimiter));
    }
    for (; ; column++) {
      const kind = kinds[column];
      const start = at;
      let plain = false;
      if (kind === Kind.Number) {
        const negative = byte === Byte.Minus;
        if (negative) byte = bytes[++at]!;
        const first = at;
        let digits = 0;
        let decimals = 0;
        for (; byte >= Byte.Zero && byte <= Byte.Zero + 9; byte = bytes[++at]!)
          digits = (Math.imul(digits, 10) + byte - Byte.Zero) | 0;
        const whole = at - first;
        if (byte === integers[2 * column + 1]) {
          for (byte = bytes[++at]!; byte >= Byte.Zero && byte <= Byte.Zero + 9; byte = bytes[++at]!) {
            digits = (Math.imul(digits, 10) + byte - Byte.Zero) | 0;
          }
          decimals = at - first - whole - 1;
        }
        // Nine digits fit 32 bits.
        if (
          whole > 0 &&
          whole + decimals <= 9 &&
          (byte === delimiter || byte === Byte.LineFeed || byte === Byte.Return)
        ) {
          const size = digits / powers[decimals]!;
          plain = size < reals[3 * column]!;
          if (plain)
            values[base + integers[2 * column]!] =
              (negative ? -size : size) * reals[3 * column + 1]! + reals[3 * column + 2]!;
        }
      } else if (kind === Kind.Skipped && byte !== Byte.Quote && byte !== Byte.Space) {
        while (byte !== delimiter && (byte > Byte.Return || (byte !== Byte.LineFeed && byte !== Byte.Return)))
          byte = bytes[++at]!;
        plain = true;
      }
      if (!plain) {
        at = this.scanCell(column, start, values, base);
        if (at < 0) return -1;
        byte = bytes[at]!;
      }
      if (column === lastColumn && (at > start || byte === delimiter)) return -1;
      if (byte !== delimiter) break;
      byte = bytes[++at]!;
    }
    if (column + 1 < this.fewestCells) return -1;
    return byte === Byte.Return && bytes[at + 1] === Byte.LineFeed ? at + 2 : at + 1;
  }

  private scanCell(column: number, start: number, values: Float64Array, base: number): number {
    const cells = this.cells[column]!;
    let end = cells.length > 0 ? start : cellEnd(this.bytes, start, this.delimiter);
    for (let index = 0; index < cells.length && end >= 0; index++) {
      const cell = cells[index]!;
      end = cell.read(start);
      // A date and a time of day add up.
      if (cell.field.slot === Slot.Time) values[base + Slot.Time]! += cell.value;
      else values[base + cell.field.slot] = cell.value;
    }
    if (this.labelColumns.length > 0 && this.labelColumns.includes(column)) this.addToKey(start, end);
    return end;
  }

  /** Up to six bytes pack into a number, which spares making a string. */
  private addToKey(start: number, end: number): void {
    const { bytes } = this;
    if (this.key !== 0 || end - start > 6) this.key = `${this.key}\n${bytes.toString('latin1', start, end)}`;
    else {
      let packed = 1;
      for (let at = start; at < end; at++) packed = packed * 256 + bytes[at]!;
      this.key = packed;
    }
  }
}
