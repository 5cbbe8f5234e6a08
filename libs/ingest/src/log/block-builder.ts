import { refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { endsInCutCell } from '../layout/cut-line.ts';
import type { ColumnsRead } from '../layout/cut-line.ts';
import { isComment, isTotals } from '../layout/row-kinds.ts';
import type { Row } from '../layout/rows.ts';
import { checkWidth, strayKind } from '../layout/stray-rows.ts';
import { isValue } from '../values/is-value.ts';
import { excerpt } from '../values/text.ts';
import { NOT_SAMPLED, problemWith, readCell } from './cells.ts';
import { readLabel, seriesOf } from './labels.ts';
import { labelColumnsOf, sensorRowsOf, Slot } from './scan-plan.ts';
import type { Block, Label, Omitted, ScanPlan } from './scan-plan.ts';

function omit(omitted: Omitted, line: number): false {
  if (omitted.rows++ === 0) omitted.line = line;
  return false;
}

const columnsRead = (plan: ScanPlan): ColumnsRead => ({
  values: plan.fields.filter(({ rival }) => !rival).map(({ column }) => column),
  names: labelColumnsOf(plan),
  seriesColumn: sensorRowsOf(plan)?.nameColumn,
});

/** Whether a row's last cell is one that is read, and is no value: `1.5e` or `2025-06-17 09:`. */
const endsUnreadably = ({ fields }: ScanPlan, cells: readonly string[], read: readonly unknown[]): boolean =>
  fields.some(({ column }, index) => column === cells.length - 1 && read[index] === undefined);

/** Collects a chunk's samples. `addRow` is the general path, which takes any row. */
export class BlockBuilder {
  private values: Float64Array<ArrayBuffer>;
  private samples = 0;
  private readonly plan: ScanPlan;
  private readonly labels: Label[] = [];
  private readonly labelIndex = new Map<string, number>();
  private readonly cut = { rows: 0, line: 0 };
  private readonly skipped = { rows: 0, line: 0 };

  constructor(plan: ScanPlan, reuse: ArrayBuffer | undefined) {
    this.plan = plan;
    this.values = new Float64Array(reuse ?? new ArrayBuffer(32 * 1024));
    if (labelColumnsOf(plan).length === 0) this.labelOf({ line: 0, cells: [] });
  }

  /** Adds samples that the scanner has read. */
  addSamples(values: Float64Array): void {
    this.reserve(values.length);
    this.values.set(values, this.samples * this.plan.width);
    this.samples += values.length / this.plan.width;
  }

  private reserve(more: number): void {
    const needed = this.samples * this.plan.width + more;
    if (needed <= this.values.length) return;
    const larger = new Float64Array(Math.ceil(needed * 1.5));
    larger.set(this.values);
    this.values = larger;
  }

  /**
   * Adds a row if it is a sample, and says whether it was.
   * @param tail the end of the text, if no line break follows the row
   */
  addRow(row: Row, tail: Uint8Array | undefined): boolean {
    const { plan } = this;
    const ended = tail === undefined;
    const { file, frame, fields, dateOrder } = plan;
    const { cells, line } = row;
    const series = seriesOf(plan, cells);
    const read = fields.map((field) =>
      (field.sensor ?? series) === series ? readCell(cells[field.column] ?? '', field, dateOrder) : NOT_SAMPLED,
    );
    const timed = plan.axis
      ? cells[0] === '' && cells.some(isValue)
      : fields.every(({ kind }, index) => (kind !== 'time' && kind !== 'stamp') || read[index] !== undefined);
    const short = cells.length < plan.fullWidth;
    if (!timed || short || isTotals(cells) || isComment(cells, frame.names.length)) {
      const stray = strayKind(file, frame, row);
      if (stray === 'filler') return false;
      if (stray === 'totals' || (ended && !cells.some(isValue))) return omit(this.skipped, line);
      if (short && !(plan.ragged && ended)) return omit(this.cut, line);
    }
    if (tail && (endsInCutCell(tail, frame, columnsRead(plan)) || endsUnreadably(plan, cells, read))) {
      return omit(this.cut, line);
    }
    checkWidth(file, frame, row);
    const bad = fields.find((_, index) => read[index] === undefined);
    if (bad) {
      const cell = cells[bad.column] ?? '';
      throw refusal(problemWith(cell, bad), { file, line, column: bad.header, value: excerpt(cell) });
    }

    this.reserve(plan.width);
    const at = this.samples * plan.width;
    this.values[at + Slot.Label] = this.labelOf(row);
    this.values[at + Slot.Line] = line;
    this.values[at + Slot.Time] = 0;
    fields.forEach(({ slot }, index) => {
      this.values[at + slot] = slot === Slot.Time ? this.values[at + slot]! + read[index]! : read[index]!;
    });
    this.samples++;
    return true;
  }

  /** The label of the sample that was added last. */
  lastLabel(): number {
    return this.values[(this.samples - 1) * this.plan.width + Slot.Label]!;
  }

  omitCut(line: number): void {
    omit(this.cut, line);
  }

  finish(lines: number, error: Message | null): Block {
    const { values, samples, labels, cut, skipped } = this;
    return { values, samples, labels, lines, cut, skipped, error };
  }

  private labelOf(row: Row): number {
    const label = readLabel(this.plan, row);
    const key = JSON.stringify(label);
    if (!this.labelIndex.has(key)) this.labelIndex.set(key, this.labels.push(label) - 1);
    return this.labelIndex.get(key)!;
  }
}
