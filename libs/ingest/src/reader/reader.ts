import type { ReadingSettings } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import type { Layout, Row } from '../rows/layout.ts';
import type { Block } from '../samples/block.ts';
import type { ScanPlan } from '../samples/scan-plan.ts';
import type { Source, Tap } from './source.ts';

/** The columns that are read. A cut in any other column leaves whole all that is read of the row. */
export interface ColumnsRead {
  readonly values: readonly number[];
  readonly names: readonly number[];
  /** In a log with a row for each sensor, the column of their names. A value is compared with its own sensor's. */
  readonly seriesColumn?: number | undefined;
}

/** Tells whether a last row was cut off in a cell that is read, as in a file that was copied while being written. */
export type CutTest = (read: ColumnsRead) => boolean;

/** Takes a row, and returns true to stop. `looksCut` comes only with a last row that may be incomplete. */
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
 * readers of thousands of logs. A `tap` is shown all of the file's bytes, unless the reading is stopped early.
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

/** Where a table starts among a file's first rows that are not blank. */
export interface Header {
  readonly names: readonly string[];
  /** The index of the header's row, or of the first data row if there is no header. */
  readonly row: number;
  /** The index of the first row after the header. */
  readonly next: number;
  /** The index of a row that is known to be data, however much it looks like units. */
  readonly dataRow?: number;
  /** Whether its names are those of a table that Motorlife reads. */
  readonly recognised: boolean;
}

export interface FormatOptions {
  readonly settings: ReadingSettings;
  /** Finds the header of a table that needs neither a column of times nor any rows, as an events file does not. */
  readonly locate?: ((rows: readonly Row[]) => Header) | undefined;
}

export interface FoundTable {
  readonly layout: Layout;
  readonly reader: Reader;
}

/** A file format. `formats/formats.ts` lists them all. */
export interface Format {
  /** Whether a file with these first bytes is of this format. A file's name plays no part. */
  recognises(head: Buffer): boolean;
  /** For each place in the file that may hold the table, such as a sheet: its table, or why it has none. */
  open(source: Source, head: Buffer, options: FormatOptions): Promise<(FoundTable | InputError)[]>;
}

/** The result of a step, or its refusal. Any other error is thrown on. */
export async function orRefusal<T>(step: () => T | Promise<T>): Promise<T | InputError> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
