import { Slot, type Block, type ScanPlan } from '@motorlife/ingest';
import { Gatherer } from '../forms/gather.ts';
import { Merger, Reverser, type Reorderer } from '../forms/reorder.ts';
import { LabelTable, type Samples } from '../forms/samples.ts';
import { Spill } from '../forms/spill.ts';
import type { Log } from './open-logs.ts';
import type { PlacedBlock } from './placed-block.ts';

const NONE = { rows: 0, line: 0 };

/** Whether a log's blocks, as they are scanned, are not yet its samples in the order of time. */
const needsArranging = ({ order = 'oldest_first', lineSlots, rowAxis }: ScanPlan): boolean =>
  order !== 'oldest_first' || lineSlots !== undefined || Boolean(rowAxis);

/** Puts a log's samples in the order of time, one for each motor and time. Lines count from the file's start. */
class Arranger {
  private readonly table = new LabelTable();
  private readonly spill: Spill;
  private readonly reorderer: Reorderer | undefined;
  private readonly gatherer: Gatherer | undefined;
  private rows = 0;

  constructor(private readonly plan: ScanPlan) {
    const { file, order, width, lineSlots } = plan;
    this.spill = new Spill(file);
    if (order === 'newest_first') this.reorderer = new Reverser(this.spill, width);
    if (order === 'by_series') this.reorderer = new Merger(this.spill, width, file, this.table);
    if (lineSlots !== undefined) this.gatherer = new Gatherer(this.table, width, lineSlots);
  }

  /** Takes the next block of the file, and gives the samples that are ready, if any can be before its end. */
  async add(block: Block, firstLine: number): Promise<Block | undefined> {
    const { width, rowAxis } = this.plan;
    const samples = this.table.adopt(block, firstLine, width);
    if (rowAxis) {
      const start = rowAxis.origin + rowAxis.step * this.rows;
      for (let at = 0; at < samples.count * width; at += width) samples.values[at + Slot.Time]! += start;
      this.rows += block.rows ?? 0;
    }
    await this.reorderer?.add(samples);
    return this.reorderer ? undefined : this.gathered(samples);
  }

  /** The samples that are left at the file's end. */
  async *finish(): AsyncGenerator<Block> {
    for await (const samples of this.reorderer?.inOrder() ?? []) yield this.gathered(samples);
    if (this.gatherer) yield this.asBlock(this.gatherer.finish());
  }

  close(): Promise<void> {
    return this.spill.close();
  }

  private gathered(samples: Samples): Block {
    return this.asBlock(this.gatherer?.add(samples) ?? samples);
  }

  private asBlock({ values, count }: Samples): Block {
    return { values, samples: count, labels: this.table.labels, lines: 0, cut: NONE, skipped: NONE, error: null };
  }
}

/** The blocks of logs as they are written, turned into blocks of their samples in the order of time. */
export async function* arranged(blocks: AsyncIterable<PlacedBlock>): AsyncGenerator<PlacedBlock> {
  let current: { log: Log; arranger: Arranger; samples: number } | undefined;
  function place(block: Block): PlacedBlock {
    const firstSample = current!.samples;
    current!.samples += block.samples;
    return { log: current!.log, block, firstLine: 0, firstSample };
  }
  async function* finish(): AsyncGenerator<PlacedBlock> {
    if (current === undefined) return;
    for await (const block of current.arranger.finish()) yield place(block);
    await current.arranger.close();
    current = undefined;
  }

  try {
    for await (const placed of blocks) {
      const { log, block, firstLine } = placed;
      if (log !== current?.log) yield* finish();
      if (!needsArranging(log.plan.scan)) {
        yield placed;
        continue;
      }
      current ??= { log, arranger: new Arranger(log.plan.scan), samples: 0 };
      // An empty block still reports the rows that were left out.
      yield { ...placed, block: { ...block, samples: 0 } };
      const ready = await current.arranger.add(block, firstLine);
      if (ready) yield place(ready);
    }
    yield* finish();
  } finally {
    await current?.arranger.close();
  }
}
