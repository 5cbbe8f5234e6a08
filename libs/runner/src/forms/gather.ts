import { Slot } from '@motorlife/ingest';
import { copySample, type LabelTable, type Samples } from './samples.ts';

/**
 * Makes one sample of a motor's rows that have the same time. Judged one by one, three phases that step together would
 * pass through an imbalance that never was.
 */
export class Gatherer {
  /** The sample that is being gathered, for each motor's label. */
  private readonly open = new Map<number, Float64Array>();
  /** For each label, the index of the same label without its series. */
  private readonly motorLabels: number[] = [];
  private values = new Float64Array(0);
  private count = 0;

  /** @param lineSlots how many channels have a slot for their line */
  constructor(
    private readonly table: LabelTable,
    private readonly width: number,
    private readonly lineSlots: number,
  ) {}

  /** The samples that these rows complete. They are valid until the next call. */
  add({ values, count }: Samples): Samples {
    const { width, lineSlots } = this;
    this.begin(count);
    for (let at = 0; at < count * width; at += width) {
      const sample = this.sampleFor(values, at);
      for (let slot = Slot.FirstChannel; slot < width - lineSlots; slot++) {
        if (Number.isNaN(values[at + slot])) continue;
        sample[slot] = values[at + slot]!;
        if (lineSlots > 0) sample[slot + lineSlots] = values[at + Slot.Line]!;
      }
    }
    return { values: this.values, count: this.count };
  }

  finish(): Samples {
    this.begin(this.open.size);
    for (const sample of this.open.values()) this.emit(sample);
    return { values: this.values, count: this.count };
  }

  private begin(most: number): void {
    if (this.values.length < most * this.width) this.values = new Float64Array(Math.ceil(1.25 * most) * this.width);
    this.count = 0;
  }

  private emit(sample: Float64Array): void {
    copySample(sample, 0, this.values, this.count * this.width, this.width);
    this.count++;
  }

  /** The sample for a row: its motor's open one, unless that has another time or already has the row's channel. */
  private sampleFor(values: Float64Array, at: number): Float64Array {
    const rowLabel = values[at + Slot.Label]!;
    this.motorLabels[rowLabel] ??= this.table.indexOf({ ...this.table.labels[rowLabel]!, series: undefined });
    const label = this.motorLabels[rowLabel];
    const motor = this.table.sourceOf(label);
    let sample = this.open.get(motor);
    if (sample === undefined) {
      sample = new Float64Array(this.width);
      this.open.set(motor, sample);
    } else if (this.fits(sample, values, at)) return sample;
    else this.emit(sample);
    sample.fill(NaN);
    sample[Slot.Time] = values[at + Slot.Time]!;
    sample[Slot.Line] = values[at + Slot.Line]!;
    sample[Slot.Label] = label;
    return sample;
  }

  private fits(sample: Float64Array, values: Float64Array, at: number): boolean {
    if (sample[Slot.Time] !== values[at + Slot.Time]) return false;
    for (let slot = Slot.FirstChannel; slot < this.width - this.lineSlots; slot++) {
      if (!Number.isNaN(sample[slot]) && !Number.isNaN(values[at + slot])) return false;
    }
    return true;
  }
}
