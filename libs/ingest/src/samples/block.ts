import type { Message } from '@motorlife/messages';
import type { BenchState } from '../values/statuses.ts';

/** A sample is `width` numbers: its time in seconds, its row's locator, the index of its label, then channels. */
export enum Slot {
  Time,
  Line,
  Label,
  FirstChannel,
}

/** What a sample's text columns say. A block holds only numbers, so each sample has the index of its label. */
export interface Label {
  readonly motor: string | null;
  readonly group: string | null;
  /** Whether `--where` keeps it. */
  readonly kept: boolean;
  /** What each of the plan's `statuses` says. A sample's label has one state, which is that of its strand. */
  readonly states?: readonly BenchState[] | undefined;
  /** What each of the plan's `factors` holds, by its column. Null where it is empty. */
  readonly factors?: Readonly<Record<number, string | null>> | undefined;
  /** The sensor or the time axis that it comes from, in a log that has rows or axes for each. */
  readonly series?: string | undefined;
  /** Whether a historian calls its quality bad. */
  readonly isBad?: boolean;
}

/** Rows that were left out: how many, and the line of the first. */
export interface Omitted {
  rows: number;
  line: number;
}

/** When a label's samples were taken, in seconds since 1970, in a log whose ages come from a counter. */
export interface CalendarSpan {
  readonly label: number;
  readonly first: number;
  readonly last: number;
  /** The counter at `last`, and when it reached that value. A logger may go on writing after its motor has stopped. */
  readonly counter: number;
  readonly reached: number;
}

/** Consecutive samples of a log. Lines count from 0 at its start, since its place in the file is not yet known. */
export interface Block {
  /** A channel is `NOT_SAMPLED` where it has no reading, and `FAULT` where its sensor was faulty. */
  readonly values: Float64Array<ArrayBuffer>;
  readonly samples: number;
  readonly labels: readonly Label[];
  /** How many lines of the file it covers. */
  readonly lines: number;
  /** The rows of data, where that is not the number of samples. */
  readonly rows?: number;
  readonly calendar?: readonly CalendarSpan[];
  readonly cut: Omitted;
  readonly skipped: Omitted;
  /** Why the scan stopped early. */
  readonly error: Message | null;
}

export const NOT_SAMPLED = NaN;
export const FAULT = Infinity;
