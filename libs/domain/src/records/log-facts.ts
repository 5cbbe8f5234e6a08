import type { ConditionType } from '../criteria/criteria.ts';
import type { Exposure } from './duty.ts';

/** What a record would be if a guess that it rests on were wrong. */
export interface OtherOutcome {
  /** The warning that tells of the guess. */
  readonly code:
    | 'ended_early'
    | 'sensors_lost'
    | 'unjudged_time'
    | 'not_judged_at_end'
    | 'status_says_failed'
    | 'log_missing'
    | 'late_start'
    | 'time_jump'
    | 'single_sample';
  readonly status: 'failed' | 'suspended';
  readonly hours: number;
  /** The mode of a failure. Null where the log does not tell it. */
  readonly mode: string | null;
  /** Up to `hours`, where the record has one. */
  readonly exposure?: Exposure;
}

/** When a motor's first sample was taken, and when its age last grew, in seconds since 1970. */
export interface RunningTimes {
  readonly first: number;
  readonly last: number;
}

/** How a motor's age relates to the calendar. */
export interface RunningClock {
  /** When its age last grew, in seconds since 1970. */
  readonly last: number;
  /** The hours of age that it has gained for each hour of the clock. */
  readonly pace: number;
  /** The mean time between its samples, in seconds. */
  readonly step: number;
}

/** What a log says of its motor beyond the life record. It is plain JSON. */
export interface LogFacts {
  /** The record's age in hours. Its ratio to the record's `time` converts the other hours here into the record's unit. */
  readonly hours: number;
  /** The record at its worst and at its best. Each is null where nothing is in doubt, or the lab has settled it. */
  readonly worst: OtherOutcome | null;
  readonly best: OtherOutcome | null;
  /** In °C: the median of the judged temperature over the first half of the age. */
  readonly operatingTemperature: number | null;
  readonly clock: RunningClock | null;
  /** Up to `hours`, of the stresses that the settings name and the log has. */
  readonly exposure?: Exposure;
}

/** The value that one condition compares, over a motor's whole log, thinned so that no spike is lost. */
export interface Trace {
  readonly motor: string;
  readonly condition: ConditionType;
  readonly threshold: number;
  /** `age` is in hours, at the maximum. `min` and `max` are null where nothing could be judged. */
  readonly points: readonly { readonly age: number; readonly min: number | null; readonly max: number | null }[];
}
