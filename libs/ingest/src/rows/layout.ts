import type { Unit } from '../values/units.ts';

export interface Row {
  /** Locates the row in its file, for messages and evidence. It is the line on which the row starts, counted from 1. */
  readonly line: number;
  readonly cells: string[];
}

/** The number of cells up to the last one that is filled. */
export const filledWidth = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

/** What is needed to tell a data row from the others. It is plain data, which goes to worker threads. */
export interface Frame {
  readonly names: readonly string[];
  readonly units: readonly string[];
  /** The folded first cells of the rows above the data. A logger writes them again when it restarts. */
  readonly preamble: readonly string[];
  readonly firstLine: number;
  /** Whether each cell has its own address, as in a sheet. No cell can then slip into the wrong column. */
  readonly hasFixedColumns: boolean;
}

/**
 * What the way in which a file is written says about its decimal mark.
 *
 * - `stored_point`: the format stores numbers with a point, whatever the user's locale.
 * - `point`: commas separate the cells, so a point does not group digits.
 * - `likely_point`: a bare list of numbers, which is rarely written with grouped digits.
 * - `likely_comma`: semicolons separate the cells.
 */
export type DecimalHint = 'stored_point' | 'point' | 'likely_point' | 'likely_comma' | 'none';

/** The start and the step of a time axis, in seconds, where a file gives them in place of a column of times. */
export interface EvenAxis {
  readonly origin: number;
  readonly step: number;
}

/** A table's columns and first rows, as its format found them. */
export interface Layout extends Frame {
  /** Whether its names are those of a table that Motorlife reads. */
  readonly recognised: boolean;
  readonly decimalHint: DecimalHint;
  /** The unit of time that a line above the table gives. */
  readonly statedUnit: Unit | undefined;
  /** The text of each line above the header, and of each line with no value among or after the first rows. */
  readonly remarks: readonly string[];
  /** What the lines above the table call each channel that the header only numbers. */
  readonly channelNames: readonly string[];
  /** False where an empty cell leaves no trace, so that a short row does not show which cell is missing. */
  readonly showsEmptyCells: boolean;
  /** The first data rows. */
  readonly sample: readonly Row[];
  /** Whether the sample is all of the data. */
  readonly whole: boolean;
  /** The line of the only data row, if that row may be incomplete. */
  readonly halfRow: number | null;
  readonly axis: EvenAxis | null;
}

/** A row's cells as one text. */
export const remarkOf = ({ cells }: Row): string => cells.filter(Boolean).join(', ');
