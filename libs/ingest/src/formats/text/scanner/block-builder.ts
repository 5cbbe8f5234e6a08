import { refusal, type Message } from '@motorlife/messages';
import type { ColumnsRead, CutTest } from '../../../reader/reader.ts';
import type { Row } from '../../../rows/layout.ts';
import { checkWidth, isComment, isTotals, strayKind } from '../../../rows/row-kinds.ts';
import { NOT_SAMPLED, Slot, type Block, type Label, type Omitted } from '../../../samples/block.ts';
import { readLabel, seriesOf } from '../../../samples/labels.ts';
import { problemWith, readCell } from '../../../samples/read-cell.ts';
import { labelColumnsOf, sensorRowsOf, type Field, type ScanPlan } from '../../../samples/scan-plan.ts';
import { isValue } from '../../../values/is-value.ts';
import { excerpt } from '../../../values/text.ts';

function omit(omitted: Omitted, line: number): void {
  if (omitted.rows === 0) omitted.line = line;
  omitted.rows++;
}

const columnsReadBy = (plan: ScanPlan): ColumnsRead => ({
  values: plan.fields.filter(({ rival }) => !rival).map(({ column }) => column),
  names: labelColumnsOf(plan),
  seriesColumn: sensorRowsOf(plan)?.nameColumn,
});

/** Collects a chunk's samples. `addRow` is the general path, which takes any row. */
export class BlockBuilder {
  private values: Float64Array<ArrayBuffer>;
  private samples = 0;
  private readonly labels: Label[] = [];
  private readonly labelIndexes = new Map<string, number>();
  private readonly cut = { rows: 0, line: 0 };
  private readonly skipped = { rows: 0, line: 0 };

  constructor(
    private readonly plan: ScanPlan,
    reuse: ArrayBuffer | undefined,
  ) {
    this.values = new Float64Array(reuse ?? new ArrayBuffer(32 * 1024));
    if (labelColumnsOf(plan).length === 0) this.labelOf({ line: 0, cells: [] });
  }

  /** Adds samples that the scanner has read. */
  addSamples(values: Float64Array): void {
    this.reserve(values.length);
    this.values.set(values, this.samples * this.plan.width);
    this.samples += values.length / this.plan.width;
  }

  /** Adds a row if it is a sample, and returns the index of its label. Returns undefined for any other row. */
  addRow(row: Row, looksCut: CutTest | undefined): number | undefined {
    const { plan } = this;
    const { file, frame, fields, dateOrder } = plan;
    const { cells, line } = row;
    const series = seriesOf(plan, cells);
    const numbers = fields.map((field) =>
      (field.sensor ?? series) === series ? readCell(cells[field.column] ?? '', field, dateOrder) : NOT_SAMPLED,
    );
    const unreadable = fields.filter((_, index) => numbers[index] === undefined);
    const reason = this.reasonToLeaveOut(row, unreadable, looksCut);
    if (reason === 'cut' || reason === 'skipped') omit(this[reason], line);
    if (reason !== null) return undefined;
    checkWidth(file, frame, row);
    const [badField] = unreadable;
    if (badField) {
      const cell = cells[badField.column] ?? '';
      throw refusal(problemWith(cell, badField), { file, line, column: badField.header, value: excerpt(cell) });
    }

    this.reserve(plan.width);
    const at = this.samples * plan.width;
    const label = this.labelOf(row);
    this.values[at + Slot.Label] = label;
    this.values[at + Slot.Line] = line;
    this.values[at + Slot.Time] = 0;
    fields.forEach(({ slot }, index) => {
      // A date and a time of day add up.
      if (slot === Slot.Time) this.values[at + slot]! += numbers[index]!;
      else this.values[at + slot] = numbers[index]!;
    });
    this.samples++;
    return label;
  }

  omitCut(line: number): void {
    omit(this.cut, line);
  }

  finish(lines: number, error: Message | null): Block {
    const { values, samples, labels, cut, skipped } = this;
    return { values, samples, labels, lines, cut, skipped, error };
  }

  private reasonToLeaveOut(row: Row, unreadable: readonly Field[], looksCut: CutTest | undefined) {
    const { file, frame, axis, fullWidth, ragged, keepsLastRow } = this.plan;
    const { cells } = row;
    const hasLineEnd = looksCut === undefined;
    const hasTime = axis
      ? cells[0] === '' && cells.some(isValue)
      : !unreadable.some(({ kind }) => kind === 'time' || kind === 'stamp');
    const isShort = cells.length < fullWidth;
    if (!hasTime || isShort || isTotals(cells) || isComment(cells, frame.names.length)) {
      const stray = strayKind(file, frame, row);
      if (stray === 'filler') return 'filler';
      if (stray === 'totals' || (hasLineEnd && !cells.some(isValue))) return 'skipped';
      if (isShort && !(ragged && hasLineEnd)) return 'cut';
    }
    if (hasLineEnd) return null;
    // A cut may leave a last cell that is no value, such as `1.5e` or `2025-06-17 09:`.
    const endsUnreadably = unreadable.some(({ column }) => column === cells.length - 1);
    return endsUnreadably || (!keepsLastRow && looksCut(columnsReadBy(this.plan))) ? 'cut' : null;
  }

  private reserve(more: number): void {
    const needed = this.samples * this.plan.width + more;
    if (needed <= this.values.length) return;
    const larger = new Float64Array(Math.ceil(needed * 1.5));
    larger.set(this.values);
    this.values = larger;
  }

  private labelOf(row: Row): number {
    const label = readLabel(this.plan, row);
    const key = JSON.stringify(label);
    if (!this.labelIndexes.has(key)) {
      this.labelIndexes.set(key, this.labels.length);
      this.labels.push(label);
    }
    return this.labelIndexes.get(key)!;
  }
}
