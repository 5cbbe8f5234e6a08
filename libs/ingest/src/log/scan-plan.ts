import type { Message } from '@motorlife/messages';
import type { Frame, Layout } from '../layout/layout.ts';
import type { DecimalMark } from '../values/numbers.ts';
import type { DateOrder } from '../values/timestamps.ts';
import type { Unit } from '../values/units.ts';

/** A sample is `width` numbers: its time in seconds, its line within the chunk, the index of its label, then channels. */
export enum Slot {
  Time,
  Line,
  Label,
  FirstChannel,
}

/** A column that becomes a number. */
export interface Field {
  readonly kind: 'time' | 'stamp' | 'sensor' | 'condition';
  readonly column: number;
  readonly header: string;
  readonly slot: number;
  readonly mark: DecimalMark | null;
  readonly unit: Unit | null;
}

/** All that a thread needs to turn any chunk of one log into samples. It is plain data. */
export interface ScanPlan {
  readonly file: string;
  readonly encoding: string;
  readonly frame: Frame;
  readonly fullWidth: number;
  readonly ragged: boolean;
  readonly fields: readonly Field[];
  readonly motor: number | null;
  readonly group: number | null;
  readonly filters: readonly { readonly column: number; readonly values: readonly string[] }[];
  readonly dateOrder: DateOrder;
  readonly axis: Layout['axis'];
  readonly width: number;
}

/** The columns that are read as text. */
export function labelColumnsOf({ motor, group, filters }: ScanPlan): number[] {
  return [motor, group, ...filters.map(({ column }) => column)].filter((column) => column !== null);
}

/** What a sample's text columns say. */
export interface Label {
  readonly motor: string | null;
  readonly group: string | null;
  /** Whether `--where` keeps it. */
  readonly kept: boolean;
}

/** Rows that were left out: how many, and the line of the first. */
export interface Omitted {
  rows: number;
  line: number;
}

/** The samples of one chunk. Lines count from 0 at the chunk's start, since its place in the file is not yet known. */
export interface Block {
  /** A channel is NaN where it was not sampled, and Infinity where its sensor was faulty. */
  readonly values: Float64Array<ArrayBuffer>;
  readonly samples: number;
  readonly labels: readonly Label[];
  readonly lines: number;
  readonly cut: Omitted;
  readonly skipped: Omitted;
  /** Why the scan stopped early. */
  readonly error: Message | null;
}
