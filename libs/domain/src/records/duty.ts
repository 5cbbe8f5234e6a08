/** The value of a stress: a number, or for a factor any text. */
export type Level = number | string;

/** Levels by their columns, which are spelt as the setting `stress` has them. */
export type Levels = Readonly<Record<string, Level>>;

/** The unit of each column's levels, where its file names one. */
export type LevelUnits = Readonly<Record<string, string | null>>;

/** Time under one set of levels. In a log it is a bin, and its levels are their means over that time. */
export interface Spell {
  readonly levels: Levels;
  readonly hours: number;
  /** The row of a mission's table. */
  readonly line?: number;
}

/** The hours at each combination of some columns' levels. */
export interface HoursByLevel {
  readonly columns: readonly string[];
  readonly spells: readonly Spell[];
}

/** Rainflow cycles of about one range, in the unit of their column. A half cycle counts ½. */
export interface Cycles {
  readonly range: number;
  readonly count: number;
}

/** What a motor went through, or will. It is plain JSON. */
export interface Duty {
  /** All its time. A table of shares sums to any number here. */
  readonly hours: number;
  /**
   * For each of `stressSetsOf(settings)`, one that has all of that set's columns which the file has, but those that are
   * only counted in cycles. Its spells leave out the hours in which one of them had no reading.
   */
  readonly byLevel: readonly HoursByLevel[];
  /** For each column that has the relation `cycling`. */
  readonly cycles: Readonly<Record<string, readonly Cycles[]>>;
}

/** A logged motor's duty up to an age. */
export interface Exposure extends Duty {
  /** Each column's reading in the last step before that age. */
  readonly last: Levels;
}

/** How a log gives one of the stresses that the settings name. */
export interface StressSource {
  /** As the settings spell it. */
  readonly column: string;
  /** If so, its channels are in °C. Otherwise they are as the file has them. */
  readonly isTemperature: boolean;
  /** The unit in which the file has it, and the one in which its levels are wanted. */
  readonly writtenIn: string | null;
  readonly unit: string | null;
}

/** The column of a drive's log that tells how far it went. */
export interface TravelSource {
  readonly kind: 'speed' | 'odometer';
  readonly column: string;
  /** Brings its numbers to km/h, or to km. */
  readonly scale: number;
}
