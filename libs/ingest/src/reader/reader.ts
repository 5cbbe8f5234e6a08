import type { Row } from '../rows/layout.ts';
import type { Block } from '../samples/block.ts';
import type { ScanPlan } from '../samples/scan-plan.ts';
import type { Tap } from './source.ts';

/** The columns that are read. A cut in any other column leaves whole all that is read of the row. */
export interface ColumnsRead {
  readonly values: readonly number[];
  readonly names: readonly number[];
  /** In a log with a row for each sensor, the column of their names. A value is compared with its own sensor's. */
  readonly seriesColumn?: number | undefined;
}

/** Tells whether a last row was cut off in a cell that is read, as in a file that was copied while being written. */
export type CutTest = (read: ColumnsRead) => boolean;

/** Takes a row, and returns true to stop. `looksCut` comes only with a last row that the file does not show to be whole. */
export type RowVisitor = (row: Row, looksCut?: CutTest) => unknown;

/** Whole rows that are still bytes. They can be parsed on any thread, without the rows before them. */
export interface Chunk {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly delimiter: string;
  /** Whether the row that starts here passes the limit on a line. No chunk follows such a one. */
  readonly overlong: boolean;
  /** On the last chunk of a text that has no last line end: the text's last bytes, wherever the chunks were cut. */
  readonly tail?: Uint8Array;
}

/** Parsing that a reader hands to another thread, where `runScanJob` does it. It is plain data. */
export interface ScanJob {
  readonly plan: ScanPlan;
  readonly chunk: Chunk;
  /** How many of the chunk's lines come before the data. */
  readonly skipLines: number;
  /** A spare buffer for the block's values. */
  readonly reuse: ArrayBuffer | undefined;
}

export interface ScanResult {
  readonly block: Block;
  /** The buffer of the job's bytes, which is free again. */
  readonly spent: ArrayBuffer;
}

/** What a caller lends to the readers of all its logs. A fixed number of buffers goes round, so memory stays flat. */
export interface Scanning {
  /** Runs a job on any thread. The buffers in `transfer` may be moved there. */
  run(job: ScanJob, transfer: ArrayBuffer[]): Promise<ScanResult>;
  /** The reader takes buffers from here for the file's bytes, and puts them back. */
  readonly spareInputs: ArrayBuffer[];
  /** The reader takes buffers from here for blocks, and the caller puts them back. */
  readonly spareValues: ArrayBuffer[];
  /** Makes blocks of fewer bytes than usual, so that a test can show that their size changes nothing. */
  readonly chunkBytes?: number | undefined;
}

/**
 * Reads one table of a file, as often as it is asked. It holds none of the table's rows, since a run may keep the
 * readers of thousands of logs. A method that takes a `tap` shows it all of the file's bytes, unless it is stopped early.
 */
export interface Reader {
  /** How the file is written, as a user is shown it. */
  readonly description: {
    readonly encoding: string;
    readonly sheet: string | null;
    readonly delimiter: string | null;
  };
  /** Visits every row from the first data row on. */
  eachRow(visit: RowVisitor, tap?: Tap): Promise<void>;
  /** Starts work on each block of a log's samples in turn. The caller decides how many are under way at once. */
  blocks(plan: ScanPlan, scanning: Scanning, tap?: Tap): AsyncIterable<{ readonly block: Promise<Block> }>;
  /** Counts the rows without taking memory for them. */
  hasRowsAtLeast(count: number): Promise<boolean>;
  /** The rows at some locators, as evidence shows them: the text of each, with `delimiter` between its cells. */
  linesAt(lines: readonly number[], tap?: Tap): Promise<{ delimiter: string; texts: Map<number, string> }>;
}
