import type { Chunk } from '../../../reader/reader.ts';
import { Slot } from '../../../samples/block.ts';
import { magnitudeLimit } from '../../../samples/read-cell.ts';
import { labelColumnsOf, type ScanPlan } from '../../../samples/scan-plan.ts';
import { Byte } from '../bytes/byte.ts';
import type { BlockBuilder } from './block-builder.ts';
import { cellEnd, CellScanner } from './cell-scanner.ts';
import { CHUNK_AT, ENTRY_BYTES, Kernel, SAMPLES_AT, SAMPLES_END, TABLE_AT, type Callbacks } from './kernel.ts';
import { LabelKeys } from './label-keys.ts';

enum Kind {
  Skipped,
  /** A channel or a time that is its column's only use. The kernel reads its short decimals itself. */
  Number,
  Other,
}

/**
 * The fast path: parses the columns in use straight from the bytes, and stops at any row that is not a plain sample.
 * An odd cell goes to `readCell` and an odd row to `BlockBuilder.addRow`, so those two decide every doubtful case.
 */
export class Scanner implements Callbacks {
  /** The line, within the chunk, of the row at which the scan stands. */
  line = 0;
  /** Stands for the label columns of the current row. */
  private key = 0;
  /** The key that stopped the scan, since it has no label yet. */
  private unknownKey: number | null = null;
  /** The label of each key that the general path has accepted. */
  private readonly labels = new Map<number, number>();
  private readonly keys = new LabelKeys();
  private readonly isLabel: Uint8Array;
  private readonly cells: CellScanner[][];
  /** The kernel's arguments that hold for the whole chunk. */
  private readonly chunkArguments: number[];
  private readonly kernel = Kernel.shared();
  private readonly delimiter: number;
  private readonly width: number;

  constructor(
    plan: ScanPlan,
    chunk: Chunk,
    private readonly builder: BlockBuilder,
  ) {
    const { bytes, integers, reals } = this.kernel;
    this.width = plan.width;
    this.delimiter = chunk.delimiter.charCodeAt(0);
    this.kernel.callbacks = this;
    bytes.set(chunk.bytes, CHUNK_AT);
    bytes[CHUNK_AT + chunk.bytes.length] = Byte.LineFeed;

    const columns = plan.frame.names.length;
    const labelColumns = labelColumnsOf(plan);
    this.isLabel = Uint8Array.from({ length: columns + 1 }, (_, column) => Number(labelColumns.includes(column)));
    this.cells = Array.from(this.isLabel, () => []);
    for (const [column, isLabel] of this.isLabel.entries()) {
      integers[(TABLE_AT + ENTRY_BYTES * column) / 4] = isLabel ? Kind.Other : Kind.Skipped;
    }
    for (const field of plan.fields) {
      const { column, slot, mark, unit } = field;
      const scanners = this.cells[column]!;
      scanners.push(new CellScanner(field, bytes, this.delimiter, plan.dateOrder));
      const isPlainNumber = scanners.length === 1 && field.kind !== 'stamp' && !this.isLabel[column];
      const markByte = mark === null || mark === chunk.delimiter ? -1 : mark.charCodeAt(0);
      const entry = TABLE_AT + ENTRY_BYTES * column;
      integers.set([isPlainNumber ? Kind.Number : Kind.Other, 8 * slot, markByte], entry / 4);
      reals.set([magnitudeLimit(field), unit?.scale ?? 1, unit?.offset ?? 0], entry / 8 + 2);
    }
    const lastColumnRead = Math.max(...labelColumns, ...plan.fields.map(({ column }) => column));
    const fewestCells = Math.max(plan.fullWidth, lastColumnRead + 1);
    this.chunkArguments = [TABLE_AT, columns, fewestCells, this.delimiter, Number(labelColumns.length > 0)];
  }

  /** Adds the plain rows from `from` up to `end`, and returns the start of the first row that it left. */
  scan(from: number, end: number): number {
    const { exports, reals } = this.kernel;
    const stride = 8 * this.width;
    for (let at = from + CHUNK_AT; ;) {
      this.key = 0;
      this.unknownKey = null;
      at = exports.scan(at, end + CHUNK_AT, SAMPLES_AT, SAMPLES_END, stride, this.line, ...this.chunkArguments);
      const samples = exports.samples.value;
      this.builder.addSamples(reals.subarray(SAMPLES_AT / 8, SAMPLES_AT / 8 + samples * this.width));
      this.line += samples;
      if (SAMPLES_AT + samples * stride < SAMPLES_END) return at - CHUNK_AT;
    }
  }

  /** Takes the general path's label for the row that stopped the scan. Rows like it then stay on this path. */
  learnLabel(label: number): void {
    if (this.unknownKey !== null) this.labels.set(this.unknownKey, label);
  }

  cell(column: number, start: number, sample: number): number {
    const { bytes, reals } = this.kernel;
    const cells = this.cells[column]!;
    let end = cells.length > 0 ? start : cellEnd(bytes, start, this.delimiter);
    for (let index = 0; index < cells.length && end >= 0; index++) {
      const cell = cells[index]!;
      end = cell.read(start);
      // A date and a time of day add up.
      if (cell.field.slot === Slot.Time) reals[sample >> 3]! += cell.value;
      else reals[(sample >> 3) + cell.field.slot] = cell.value;
    }
    if (this.isLabel[column] === 1) this.addToKey(start, end);
    return end;
  }

  label(textAt: number): number {
    if (textAt >= 0) this.addToKey(textAt, cellEnd(this.kernel.bytes, textAt, this.delimiter));
    const label = this.labels.get(this.key);
    if (label === undefined) this.unknownKey = this.key;
    this.key = 0;
    return label ?? -1;
  }

  private addToKey(start: number, end: number): void {
    this.key = this.keys.extend(this.key, this.kernel.bytes, start, end);
  }
}
