import { CR, LF, QUOTE, SPACE } from '../bytes/chunks.ts';
import type { BlockBuilder } from './block-builder.ts';
import { magnitudeLimit, readCell } from './cells.ts';
import { LABEL_SLOT, LINE_SLOT, TIME_SLOT } from './scan-plan.ts';
import type { Field, ScanPlan } from './scan-plan.ts';
import { StampMemo } from './stamp-memo.ts';

const [SKIP, CHANNEL, TIME, STAMP, LABEL] = [0, 1, 2, 3, 4];
const [PLUS, MINUS, ZERO, LOWER_E] = [43, 45, 48, 101];
/** The powers of ten that a double holds exactly, so that up to 15 digits are read as `Number` reads them. */
const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/**
 * The fast path: parses the columns in use straight from the bytes, and stops at any row that is not a plain sample.
 * An odd cell goes to `readCell` and an odd row to `BlockBuilder.addRow`, so those two decide every doubtful case.
 */
export class Scanner {
  /** The line, within the chunk, of the row at which the scan stands. */
  line = 0;
  /** The label of each text in the label columns that the general path has accepted. */
  private readonly labels = new Map<number | string, number>();
  private stoppedAtLabel: number | string = 0;
  private readonly kinds: Uint8Array;
  private readonly slots: Int32Array;
  private readonly marks: Int32Array;
  /** Limit, scale and offset of each column. */
  private readonly conversions: Float64Array;
  private readonly fields: (Field | undefined)[] = [];
  private readonly memos: (StampMemo | undefined)[] = [];
  /** For each column, the last odd cell and its value: a dead sensor writes the same word for months. */
  private readonly odd: ({ start: number; length: number; value: number | undefined } | undefined)[] = [];
  /** Fields on a column that another field or a label already reads. */
  private readonly seconds: Field[] = [];
  private readonly cellBounds: Int32Array;
  private readonly plan: ScanPlan;
  private readonly bytes: Buffer;
  private readonly builder: BlockBuilder;

  /** @param bytes a chunk, which must end in a line feed */
  constructor(plan: ScanPlan, bytes: Buffer, builder: BlockBuilder) {
    [this.plan, this.bytes, this.builder] = [plan, bytes, builder];
    const count = plan.frame.names.length + 1;
    this.kinds = new Uint8Array(count);
    this.slots = new Int32Array(count);
    this.marks = new Int32Array(count);
    this.conversions = new Float64Array(3 * count);
    this.cellBounds = new Int32Array(count + 1);
    for (const column of [plan.motor, plan.group, ...plan.filters.map((filter) => filter.column)]) {
      if (column !== null) this.kinds[column] = LABEL;
    }
    for (const field of plan.fields) {
      const { column, kind, unit } = field;
      if (this.kinds[column] !== SKIP) {
        this.seconds.push(field);
        continue;
      }
      this.kinds[column] = kind === 'stamp' ? STAMP : kind === 'time' ? TIME : CHANNEL;
      this.slots[column] = field.slot;
      this.marks[column] = field.mark?.charCodeAt(0) ?? -1;
      this.conversions.set([magnitudeLimit(field), unit?.scale ?? 1, unit?.offset ?? 0], 3 * column);
      this.fields[column] = field;
      if (kind === 'stamp') this.memos[column] = new StampMemo(bytes, plan.frame.delimiter.charCodeAt(0));
    }
    if (!this.kinds.includes(LABEL)) this.labels.set(0, 0);
  }

  /** Tells that the general path took the row at which the scan stopped, so that its like can be taken here. */
  accept(): void {
    if (this.stoppedAtLabel !== 0) this.labels.set(this.stoppedAtLabel, this.builder.lastLabel());
  }

  /** Adds the plain rows from `from` up to `end`, and gives the start of the first row that it left. */
  scan(from: number, end: number): number {
    const { bytes, kinds, slots, marks, conversions, cellBounds, builder, plan } = this;
    const { width, fullWidth } = plan;
    const delimiter = plan.frame.delimiter.charCodeAt(0);
    const columns = plan.frame.names.length;
    const fewest = Math.max(
      fullWidth,
      1 + Math.max(...plan.fields.map(({ column }) => column), kinds.lastIndexOf(LABEL)),
    );
    const hasSeconds = this.seconds.length > 0;
    let lastKey: number | string = -1;
    let label = 0;
    let rowStart = from;
    this.stoppedAtLabel = 0;

    while (rowStart < end) {
      builder.reserve();
      const { values } = builder;
      const base = builder.samples * width;
      let at = rowStart;
      let time = 0;
      let key: number | string = 0;
      let column = 0;
      let byte = bytes[at]!;
      // An unread first cell that is no number may be a comment, a total or a header block.
      if (kinds[0] === SKIP && (byte - ZERO) >>> 0 > 9 && byte !== delimiter)
        key = this.keyOf(key, at, this.cellEnd(at));

      for (; ; column++) {
        const kind = kinds[column]!;
        const start = at;
        if (hasSeconds) cellBounds[column] = at;
        byte = bytes[at]!;
        if (kind === CHANNEL || kind === TIME) {
          while (byte === SPACE) byte = bytes[++at]!;
          const negative = byte === MINUS;
          if (negative || byte === PLUS) byte = bytes[++at]!;
          let digits = -at;
          let value = 0;
          let exponent = 0;
          for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]!) value = value * 10 + (byte - ZERO);
          if (byte === marks[column] && byte !== delimiter) {
            exponent = ++at;
            digits--;
            for (byte = bytes[at]!; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]!) value = value * 10 + (byte - ZERO);
            exponent -= at;
          }
          digits += at;
          if ((byte | 32) === LOWER_E && digits > 0) {
            byte = bytes[++at]!;
            const sign = byte === MINUS ? -1 : 1;
            if (byte === MINUS || byte === PLUS) byte = bytes[++at]!;
            let power = (byte - ZERO) >>> 0 < 10 ? 0 : 999;
            for (; (byte - ZERO) >>> 0 < 10 && power < 999; byte = bytes[++at]!) power = power * 10 + (byte - ZERO);
            exponent += sign * power;
          }
          const plain = (byte === delimiter || byte === LF || byte === CR) && exponent >= -22 && exponent <= 22;
          if (plain && digits > 0 && digits < 24)
            value = exponent <= 0 ? value / POWERS[-exponent]! : value * POWERS[exponent]!;
          else value = Infinity;

          if (value < conversions[3 * column]!) {
            value = (negative ? -value : value) * conversions[3 * column + 1]! + conversions[3 * column + 2]!;
          } else if (plain && at === start && kind === CHANNEL) value = NaN;
          else {
            at = this.cellEnd(start);
            const read = at < 0 ? undefined : this.readOdd(column, start, at);
            if (read === undefined) return rowStart;
            value = read;
            byte = bytes[at]!;
          }
          if (kind === TIME) time += value;
          else values[base + slots[column]!] = value;
        } else if (kind === STAMP) {
          const memo = this.memos[column]!;
          at = memo.read(start);
          if (at < 0 || ((byte = bytes[at]!) !== delimiter && byte !== LF && byte !== CR)) {
            at = this.cellEnd(start);
            const read = at < 0 ? undefined : this.readOdd(column, start, at);
            if (read === undefined) return rowStart;
            memo.remember(start, at, read);
            byte = bytes[at]!;
          }
          time += memo.seconds;
        } else {
          if (byte === QUOTE || byte === SPACE) {
            at = this.cellEnd(start);
            if (at < 0) return rowStart;
            byte = bytes[at]!;
          } else while (byte !== delimiter && (byte > CR || (byte !== LF && byte !== CR))) byte = bytes[++at]!;
          if (kind === LABEL) key = this.keyOf(key, start, at);
          else if (column === columns && (at > start || byte === delimiter)) return rowStart;
        }
        at++;
        if (byte !== delimiter) break;
      }

      if (column + 1 < fewest) return rowStart;
      if (key !== lastKey) {
        const known = this.labels.get(key);
        this.stoppedAtLabel = known === undefined ? key : 0;
        if (known === undefined) return rowStart;
        lastKey = key;
        label = known;
      }
      values[base + TIME_SLOT] = time;
      cellBounds[column + 1] = at;
      if (hasSeconds && !this.readSeconds(values, base)) return rowStart;
      values[base + LINE_SLOT] = this.line++;
      values[base + LABEL_SLOT] = label;
      builder.samples++;
      rowStart = byte === CR && bytes[at] === LF ? at + 1 : at;
    }
    return rowStart;
  }

  /** Adds a cell's bytes to a row's key. Up to six bytes pack into a number, which spares making a string. */
  private keyOf(key: number | string, start: number, end: number): number | string {
    const { bytes } = this;
    if (key !== 0 || end - start > 6) return `${key}\n${bytes.toString('latin1', start, end)}`;
    let packed = 1;
    for (let at = start; at < end; at++) packed = packed * 256 + bytes[at]!;
    return packed;
  }

  /** Where the cell at `start` ends, or -1 if it is quoted and holds a line break. */
  private cellEnd(start: number): number {
    const { bytes } = this;
    const delimiter = this.plan.frame.delimiter.charCodeAt(0);
    let at = start;
    while (bytes[at] === SPACE) at++;
    while (bytes[at] === QUOTE) {
      for (at++; bytes[at] !== QUOTE; at++) if (bytes[at] === LF || bytes[at] === CR) return -1;
      at++;
    }
    while (bytes[at] !== delimiter && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  private readOdd(column: number, start: number, end: number): number | undefined {
    const { bytes } = this;
    const last = this.odd[column];
    let same = last?.length === end - start;
    for (let at = 0; same && at < end - start; at++) same = bytes[start + at] === bytes[last!.start + at];
    if (same) return last!.value;
    const value = this.readText(this.fields[column]!, start, end);
    this.odd[column] = { start, length: end - start, value };
    return value;
  }

  private readText(field: Field, start: number, end: number): number | undefined {
    const cell = this.bytes.toString('utf8', start, end).trim();
    const bare = cell.startsWith('"') && cell.endsWith('"') ? cell.slice(1, -1).trim() : cell;
    return bare.includes('"') ? undefined : readCell(bare, field, this.plan.dateOrder);
  }

  private readSeconds(values: Float64Array, base: number): boolean {
    return this.seconds.every((field) => {
      const value = this.readText(field, this.cellBounds[field.column]!, this.cellBounds[field.column + 1]! - 1);
      values[base + field.slot] = (field.slot === TIME_SLOT ? values[base + TIME_SLOT]! : 0) + (value ?? NaN);
      return value !== undefined;
    });
  }
}
