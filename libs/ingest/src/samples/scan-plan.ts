import type { Derived, SensorRows, UnitColumn } from '../rows/derived.ts';
import type { EvenAxis, Frame } from '../rows/layout.ts';
import type { DecimalMark } from '../values/numbers.ts';
import type { DateOrder } from '../values/timestamps.ts';
import type { Unit } from '../values/units.ts';
import type { Wanted } from '../values/wanted.ts';
import { Slot } from './block.ts';

/** What a sensor that is not judged is held against: see `rival-check.ts`. */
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
  /** Whether it is read only as a stress. */
  readonly isStress?: boolean;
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
interface Strand {
  readonly motor: string | null;
  readonly series: string | null;
}

/** All that a reader needs to turn any rows of one log into samples. It is plain data, which goes to worker threads. */
export interface ScanPlan {
  readonly file: string;
  readonly encoding: string;
  readonly frame: Frame;
  /** How many cells a complete row has. */
  readonly fullWidth: number;
  /** Whether the writer leaves out empty cells at the end of a row. */
  readonly ragged: boolean;
  /** Whether a last row without a line end is read, even where its last cell is shorter than those above it. */
  readonly keepsLastRow?: boolean;
  readonly fields: readonly Field[];
  readonly motor: number | null;
  readonly group: number | null;
  /** The columns of words in which the bench may say that the motor failed: each strand's, or else the log's own. */
  readonly statuses?: readonly (readonly number[])[];
  /** The columns of words that are stresses. */
  readonly factors?: readonly number[] | undefined;
  readonly filters: readonly (Wanted & { readonly column: number })[];
  readonly dateOrder: DateOrder;
  readonly axis: EvenAxis | null;
  /** How many numbers a sample has. */
  readonly width: number;
  readonly strands?: readonly Strand[];
  /** In place of `axis` where there are strands: it steps with the rows, not with the samples. */
  readonly rowAxis?: EvenAxis | null;
  readonly derived?: readonly Derived[];
  /** The unit columns of the columns that are read. */
  readonly unitColumns?: readonly UnitColumn[];
  /** With `by_series`, each series is in the order of time or its reverse, and together they are in none. */
  readonly order?: 'oldest_first' | 'newest_first' | 'by_series';
  /**
   * Where a sample is gathered from several rows: how many channels it has. They are followed by as many slots, for the
   * line of each.
   */
  readonly lineSlots?: number | undefined;
  /** The timestamps beside a counter. Their values add up to seconds since 1970. */
  readonly calendar?: readonly Field[] | undefined;
}

/** In a log with a row for each sensor, the columns that say whose a row is and how good. */
export const sensorRowsOf = ({ derived = [] }: ScanPlan): SensorRows | undefined =>
  derived.find((column) => column.kind === 'sensor');

/** The columns that are read as text. */
export function labelColumnsOf(plan: ScanPlan): number[] {
  const { motor, group, statuses = [], factors = [], filters, unitColumns = [] } = plan;
  const { nameColumn = null, qualityColumn = null } = sensorRowsOf(plan) ?? {};
  const others = [...filters, ...unitColumns].map(({ column }) => column);
  const columns = [motor, group, ...new Set(statuses.flat()), nameColumn, qualityColumn, ...factors, ...others];
  return columns.filter((column) => column !== null);
}

export const isTimeField = ({ slot }: Field): boolean => slot === Slot.Time;
