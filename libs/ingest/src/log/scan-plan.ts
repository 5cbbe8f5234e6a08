import type { Message } from '@motorlife/messages';
import type { Wanted } from '../columns/selection.ts';
import type { SensorRows } from '../layout/derived.ts';
import type { Frame, Layout } from '../layout/layout.ts';
import type { DecimalMark } from '../values/numbers.ts';
import type { BenchState } from '../values/statuses.ts';
import type { DateOrder } from '../values/timestamps.ts';
import type { Unit } from '../values/units.ts';

/** A sample is `width` numbers: its time in seconds, its line within the chunk, the index of its label, then channels. */
export enum Slot {
  Time,
  Line,
  Label,
  FirstChannel,
}

/** What a sensor that is not judged is held against: see `rival-channels.ts`. */
interface Rival {
  readonly role: 'temperature' | 'vibration';
  readonly threshold: number;
  readonly judged: readonly { readonly header: string; readonly slot: number }[];
  /** The value at which it stands, if its name says that it may be a limit or a set point. */
  readonly setValue: number | null;
}

/** A column that becomes a number. */
export interface Field {
  readonly kind: 'time' | 'stamp' | 'sensor' | 'condition';
  readonly column: number;
  readonly header: string;
  readonly slot: number;
  readonly rival?: Rival;
  readonly mark: DecimalMark | null;
  readonly unit: Unit | null;
  /** Whether its timestamps give an offset. All must, or none. */
  readonly hasOffset?: boolean;
  /** The one strand that it belongs to; by default it belongs to all. */
  readonly strand?: number;
  /** Whether it is a channel of that strand's motor alone. */
  readonly isOwn?: boolean;
  /** Whether it is a time that ends before the file does. */
  readonly mayBeEmpty?: boolean;
  /** In a log with a row for each sensor, the sensor in whose rows it is read. */
  readonly sensor?: string;
}

/** One of the samples that each row gives: a motor's among motors side by side, or that on one of several time axes. */
export interface Strand {
  readonly motor: string | null;
  readonly series: string | null;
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
  /** The columns of words in which the bench may say that the motor failed: each strand's, or else the log's own. */
  readonly statuses?: readonly (readonly number[])[];
  readonly filters: readonly (Wanted & { readonly column: number })[];
  readonly dateOrder: DateOrder;
  readonly axis: Layout['axis'];
  readonly width: number;
  readonly strands?: readonly Strand[];
  /** In place of `axis` where there are strands: it steps with the rows, not with the samples. */
  readonly rowAxis?: Layout['axis'];
  readonly derived?: Layout['derived'];
  /** Those of the columns that are read. */
  readonly unitColumns?: Layout['unitColumns'];
  /** With `by_series`, each series is in the order of time or its reverse, and together they are in none. */
  readonly order?: 'oldest_first' | 'newest_first' | 'by_series';
  /**
   * Where a sample is gathered from several rows: how many channels it has. They are followed by as many slots, for the
   * line of each.
   */
  readonly lineSlots?: number | undefined;
  /** The timestamps beside a counter: see `plan-calendar.ts`. */
  readonly calendar?: readonly Field[] | undefined;
}

/** In a log with a row for each sensor, the columns that say whose a row is and how good. */
export const sensorRowsOf = ({ derived = [] }: ScanPlan): SensorRows | undefined =>
  derived.find((one) => one.kind === 'sensor');

/** The columns that are read as text. */
export function labelColumnsOf(plan: ScanPlan): number[] {
  const { motor, group, statuses = [], filters, unitColumns = [] } = plan;
  const { nameColumn = null, qualityColumn = null } = sensorRowsOf(plan) ?? {};
  const others = [...filters, ...unitColumns].map(({ column }) => column);
  return [motor, group, ...new Set(statuses.flat()), nameColumn, qualityColumn, ...others].filter(
    (column) => column !== null,
  );
}

/** What a sample's text columns say. */
export interface Label {
  readonly motor: string | null;
  readonly group: string | null;
  /** Whether `--where` keeps it. */
  readonly kept: boolean;
  /** What the plan's `statuses` say. A sample has its own strand's alone. */
  readonly states?: readonly BenchState[] | undefined;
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

/** The samples of one chunk. Lines count from 0 at the chunk's start, since its place in the file is not yet known. */
export interface Block {
  /** A channel is NaN where it was not sampled, and Infinity where its sensor was faulty. */
  readonly values: Float64Array<ArrayBuffer>;
  readonly samples: number;
  readonly labels: readonly Label[];
  readonly lines: number;
  /** The rows of data, where that is not the number of samples. */
  readonly rows?: number;
  readonly calendar?: readonly CalendarSpan[];
  readonly cut: Omitted;
  readonly skipped: Omitted;
  /** Why the scan stopped early. */
  readonly error: Message | null;
}
