import { Slot, type Block } from '@motorlife/ingest';
import type { Log } from './open-logs.ts';

/** A block of samples, and where it stands in its log. */
export interface PlacedBlock {
  readonly log: Log;
  /** Valid until the next block is asked for. */
  readonly block: Block;
  /** The line in the file of the block's line 0. */
  readonly firstLine: number;
  readonly firstSample: number;
}

/** The time of a block's sample, in seconds. */
export function timeOf({ log, block, firstSample }: PlacedBlock, sample: number): number {
  const { width, axis } = log.plan.scan;
  return axis === null ? block.values[sample * width + Slot.Time]! : axis.origin + axis.step * (firstSample + sample);
}
