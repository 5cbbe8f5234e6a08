import type { Levels, LevelUnits } from '../records/duty.ts';
import type { RelationName } from '../stress/relations.ts';
import type { Estimate, SampleCounts, TestResult } from './estimates.ts';

export interface TermName {
  readonly column: string;
  readonly relation: RelationName;
}

/** A term with a coefficient that was given, or one that is tried in its place. */
export interface GivenTerm extends TermName {
  readonly coefficient: number;
  /** Where modes have models of their own: the one whose term it is. */
  readonly mode?: string;
}

/** One term of ln η. A factor has one for each of its values but the first. */
export interface TermResult extends TermName {
  /** For a factor: the value whose life this term sets against that of `baseline`. */
  readonly level?: string;
  readonly baseline?: string;
  /** One that was given has no bounds. */
  readonly coefficient: Estimate;
  readonly assumed: boolean;
  /** Of the likelihood-ratio test against no effect. Null where it was assumed. */
  readonly p_value: number | null;
}

/** A part of a mission's time. Those of a log or a long table are joined into bands. */
export interface ConditionResult {
  /** For a band, their means. */
  readonly levels: Levels;
  /** For a band: the lowest and highest level of each column. */
  readonly spans?: Readonly<Record<string, readonly [lowest: number, highest: number]>>;
  /** Its row in the mission's table. */
  readonly line?: number;
  readonly share: number;
  /** Its share of the life that the mission uses up. */
  readonly damage_share: number;
}

/** A mission's cycles whose ranges lie in one band. */
export interface CyclesResult {
  readonly column: string;
  readonly span: readonly [lowest: number, highest: number];
  readonly per_hour: number;
  readonly damage_share: number;
}

/** The conditions in service, in the units of the data. */
export interface MissionResult {
  /** `use` is one steady condition from the settings. Its `name` and `sha256` are null. */
  readonly kind: 'use' | 'table' | 'log';
  readonly name: string | null;
  readonly sha256: string | null;
  readonly km_per_hour: number | null;
  readonly hours_per_year: number | null;
  /** Empty where cycles are the only stress. */
  readonly conditions: readonly ConditionResult[];
  readonly cycles: readonly CyclesResult[];
}

/** The units that were tested under one set of levels, or one logged motor. */
export interface TestedResult {
  /** Null unless it is of one named motor. */
  readonly motor: string | null;
  /** Where a log has them, their means over its age. A column of cycles has the range that did the most damage. */
  readonly levels: Levels;
  readonly is_logged: boolean;
  readonly sample: SampleCounts;
  /** The greatest age among them, as it was recorded. */
  readonly time: number;
  /** The hours of the mission that one hour of this test stands for. */
  readonly acceleration_factor: number;
  /** The hours of its log in which a stress had no reading. They count at the mean rate of the others. */
  readonly unread_hours?: number;
}

/** The temperature at which the median life is `hours`, by the lognormal fit. Temperatures are in °C. */
export interface TemperatureIndex {
  readonly hours: number;
  readonly estimate: number;
  /** One-sided, at the result's confidence level. Null where the data set none. */
  readonly lower: number | null;
  /** In K: how much hotter the median life is half as long. */
  readonly halving_interval: number;
}

/** How the ages of a test were carried to the conditions in service. */
export interface StressResult {
  readonly terms: readonly TermResult[];
  readonly units: LevelUnits;
  readonly mission: MissionResult;
  /** The mildest first. Past `MOST_TESTS_LISTED`, evenly chosen ones stand for all `test_count`. */
  readonly tests: readonly TestedResult[];
  readonly test_count: number;
  /** Null unless two steady tests have a shape of their own. */
  readonly common_shape: TestResult | null;
  /** The terms against a free scale for each test. Null unless more tests have failures than the terms need. */
  readonly linearity: TestResult | null;
  /** Given where the one term is an estimated Arrhenius term, and ages are times. */
  readonly temperature_index?: TemperatureIndex;
}

export const MOST_TESTS_LISTED = 200;

/** A fit across temperatures, all of whose lives hold at `use_temperature`. Temperatures are in °C. */
export interface ArrheniusResult extends Pick<StressResult, 'common_shape' | 'linearity'> {
  readonly use_temperature: number;
  readonly activation_energy_ev: Estimate;
  readonly temperatures: readonly {
    readonly temperature: number;
    readonly sample: SampleCounts;
    /** η on the fitted line. */
    readonly scale: number | null;
    /** The life at the use temperature over that at this one. */
    readonly acceleration_factor: number;
  }[];
}
