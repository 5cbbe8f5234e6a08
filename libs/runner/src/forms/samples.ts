import { Slot, type Block, type Label } from '@motorlife/ingest';

/** Samples whose lines count from the file's start, and whose labels are those of one `LabelTable`. */
export interface Samples {
  readonly values: Float64Array<ArrayBuffer>;
  readonly count: number;
}

/** Numbers the labels of a whole log. Each block numbers only its own. */
export class LabelTable {
  readonly labels: Label[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly sources: number[] = [];

  indexOf(label: Label): number {
    const key = JSON.stringify([label.motor, label.group, label.kept, label.series, label.states, label.factors]);
    let index = this.indexes.get(key);
    if (index === undefined) {
      index = this.labels.length;
      this.labels.push(label);
      this.indexes.set(key, index);
    }
    return index;
  }

  /** The index of the same label without its status and factors, which is the same for all the samples of one motor and series. */
  sourceOf(index: number): number {
    this.sources[index] ??= this.indexOf({ ...this.labels[index]!, states: undefined, factors: undefined });
    return this.sources[index];
  }

  /** Renumbers a block's lines and labels in place, and returns its samples. */
  adopt({ values, samples, labels }: Block, firstLine: number, width: number): Samples {
    const indexes = labels.map((label) => this.indexOf(label));
    for (let at = 0; at < samples * width; at += width) {
      values[at + Slot.Line]! += firstLine;
      values[at + Slot.Label] = indexes[values[at + Slot.Label]!]!;
    }
    return { values, count: samples };
  }
}

/** For the few numbers of one sample, a loop is quicker than making a view to copy. */
export function copySample(from: Float64Array, fromAt: number, to: Float64Array, toAt: number, width: number): void {
  for (let slot = 0; slot < width; slot++) to[toAt + slot] = from[fromAt + slot]!;
}
