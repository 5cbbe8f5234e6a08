import type { ReadingSettings } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import type { Layout, Row } from '../rows/layout.ts';
import type { Reader } from './reader.ts';
import type { Source } from './source.ts';

/** Where a table starts among a file's first rows that are not blank. */
export interface Header {
  readonly names: readonly string[];
  /** The index of the header's row, or of the first data row if there is no header. */
  readonly row: number;
  /** The index of the first row after the header. */
  readonly next: number;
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
  /** One entry for each place in the file that may hold the table, such as a sheet: what it holds, or why it is refused. */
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
