import type { Tap } from '../../../reader/source.ts';

/** A text file, or one sheet of a workbook, as UTF-8. */
export interface Text {
  /** The encoding of the file itself. */
  readonly encoding: string;
  /** A sheet comes as tab-separated text with a line for each row, so that line numbers are row numbers. */
  readonly sheet: string | null;
  open(tap?: Tap): AsyncIterable<Uint8Array>;
}
