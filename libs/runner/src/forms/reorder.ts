import { Slot } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import { copySample, type LabelTable, type Samples } from './samples.ts';
import type { Spill } from './spill.ts';

/** Samples that are in order among themselves, and where they lie in the spill. */
interface Run {
  readonly position: number;
  readonly count: number;
  readonly firstTime: number;
}

/** A run that is being merged, and the part of it that has been read back. */
interface Cursor {
  readonly run: Run;
  values: Float64Array;
  at: number;
  read: number;
}

const NUMBERS_READ = 8192;

/** Takes all of a log's samples, and then gives them in the order of time. */
export interface Reorderer {
  add(samples: Samples): Promise<void>;
  inOrder(): AsyncGenerator<Samples>;
}

/** Gives the last sample first. Unlike sorting, that leaves a restart or a midnight where it was. */
export class Reverser implements Reorderer {
  private readonly runs: Omit<Run, 'firstTime'>[] = [];

  constructor(
    private readonly spill: Spill,
    private readonly width: number,
  ) {}

  async add({ values, count }: Samples): Promise<void> {
    if (count === 0) return;
    this.runs.push({ position: this.spill.length, count });
    await this.spill.add(values.slice(0, count * this.width));
  }

  async *inOrder(): AsyncGenerator<Samples> {
    const { width } = this;
    for (const { position, count } of this.runs.toReversed()) {
      const written = await this.spill.read(position, 0, count * width);
      const values = new Float64Array(written.length);
      for (let at = 0; at < values.length; at += width) {
        copySample(written, values.length - width - at, values, at, width);
      }
      yield { values, count };
    }
  }
}

/** Merges series that each run one way: sorts each block, and then reads a little of those that overlap at a time. */
export class Merger implements Reorderer {
  private readonly runs: Run[] = [];
  private readonly series = new Map<number, { time: number; direction: number }>();

  constructor(
    private readonly spill: Spill,
    private readonly width: number,
    private readonly file: string,
    private readonly table: LabelTable,
  ) {}

  async add({ values, count }: Samples): Promise<void> {
    if (count === 0) return;
    const { width } = this;
    const starts = Array.from({ length: count }, (_, sample) => sample * width);
    for (const at of starts) this.checkDirection(values, at);
    starts.sort((a, b) => values[a + Slot.Time]! - values[b + Slot.Time]!);
    const sorted = new Float64Array(count * width);
    starts.forEach((at, sample) => copySample(values, at, sorted, sample * width, width));
    this.runs.push({ position: this.spill.length, count, firstTime: sorted[Slot.Time]! });
    await this.spill.add(sorted);
  }

  async *inOrder(): AsyncGenerator<Samples> {
    const { width } = this;
    const waiting = this.runs.toSorted((a, b) => a.firstTime - b.firstTime).reverse();
    const open: Cursor[] = [];
    const timeOf = ({ values, at }: Cursor): number => values[at + Slot.Time]!;
    const values = new Float64Array(width * Math.ceil((8 * NUMBERS_READ) / width));
    let count = 0;
    while (open.length > 0 || waiting.length > 0) {
      let next = open[0];
      for (const cursor of open) if (timeOf(cursor) < timeOf(next!)) next = cursor;
      if (next === undefined || (waiting.at(-1)?.firstTime ?? Infinity) < timeOf(next)) {
        next = { run: waiting.pop()!, values, at: 0, read: 0 };
        await this.readOn(next);
        open.push(next);
      }
      copySample(next.values, next.at, values, count * width, width);
      count++;
      next.at += width;
      if (next.at === next.values.length) {
        if (next.read < next.run.count) await this.readOn(next);
        else open.splice(open.indexOf(next), 1);
      }
      if (count * width < values.length) continue;
      yield { values, count };
      count = 0;
    }
    yield { values, count };
  }

  private async readOn(cursor: Cursor): Promise<void> {
    const { width } = this;
    const count = Math.min(Math.ceil(NUMBERS_READ / width), cursor.run.count - cursor.read);
    cursor.values = await this.spill.read(cursor.run.position, cursor.read * width, count * width);
    cursor.at = 0;
    cursor.read += count;
  }

  /** Sorting would shuffle the samples from before and after a restart. */
  private checkDirection(values: Float64Array, at: number): void {
    const label = this.table.sourceOf(values[at + Slot.Label]!);
    const time = values[at + Slot.Time]!;
    const last = this.series.get(label);
    if (last === undefined) {
      this.series.set(label, { time, direction: 0 });
      return;
    }
    const direction = Math.sign(time - last.time);
    if (direction * last.direction < 0) {
      const series = this.table.labels[label]!.series ?? '';
      throw refusal('series_turns_back', { file: this.file, line: values[at + Slot.Line]!, series });
    }
    last.time = time;
    last.direction ||= direction;
  }
}
