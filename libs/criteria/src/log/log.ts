import type { Criteria, Range, StressSource, TravelSource, WithStresses } from '@motorlife/domain';

/** A number in each sample. Sensors are in °C, g, A or fractions; NaN is "not sampled" and Infinity a sensor fault. */
export interface Channel {
  readonly role: 'temperature' | 'vibration' | 'current' | 'current_imbalance' | 'efficiency' | 'condition' | 'stress';
  /** Its header; for a `condition`, the `column` of the ranges that look at it. */
  readonly name: string;
  /** Its position within a sample. */
  readonly slot: number;
  /** The motor that it belongs to, in a log of motors side by side. */
  readonly motor?: string;
  /** The position of the line on which it was read, where a sample is gathered from several lines. */
  readonly lineSlot?: number;
  /** For a `stress`. */
  readonly stress?: StressSource;
}

/** A column of words that is a stress. */
interface Factor extends Pick<Channel, 'motor'> {
  /** As the settings spell it. */
  readonly column: string;
  /** Its key among a row's `FactorCells`. */
  readonly index: number;
}

export type FactorCells = Readonly<Record<number, string | null>>;

/** A log, as plain data. */
export interface LogFile {
  /** Tells it from the motor's other logs, whose names may be the same. */
  readonly id: number;
  readonly name: string;
  /** A `counter` is an age as it stands. A `clock` gives ages by its differences; a `time_of_day` wraps at midnight. */
  readonly timeKind: 'counter' | 'clock' | 'time_of_day';
  /** Whether its clock is known to be in UTC, and not in some local time. */
  readonly isUtc?: boolean | undefined;
  readonly channels: readonly Channel[];
  readonly factors?: readonly Factor[] | undefined;
}

/** One motor's channels in a file. */
export const channelsOf = ({ channels }: LogFile, motor: string): Channel[] =>
  channels.filter((channel) => (channel.motor ?? motor) === motor);

export const stressChannelsOf = (file: LogFile, motor: string): Channel[] =>
  channelsOf(file, motor).filter(({ role }) => role === 'stress');

export const factorsOf = ({ factors = [] }: LogFile, motor: string): Factor[] =>
  factors.filter((factor) => (factor.motor ?? motor) === motor);

/** A line of a log. */
export interface Place {
  readonly file: LogFile;
  readonly line: number;
}

/** What the lab knows of a motor and the sensors do not. Times are ages in hours. */
export interface MotorEvent {
  readonly event: 'failed' | 'removed' | 'running' | 'ignore';
  readonly time: number | null;
  /** Names a sample, by the `Detection.lastMoment` that it once was. That sample's age then replaces `time`. */
  readonly moment?: number | null | undefined;
  readonly until: number | null;
  /** The headers of the ignored channels, or null for all. */
  readonly channels: readonly string[] | null;
  readonly mode: string | null;
}

export interface Rules extends WithStresses {
  readonly failure_criteria: Criteria;
  readonly running_when: readonly Range[];
  readonly rated_efficiency?: number | undefined;
  readonly min_current: number;
  readonly max_gap?: number | undefined;
  readonly restarts: 'error' | 'add';
  /** Whether to keep each condition's thinned values, for a chart. */
  readonly traces?: boolean | undefined;
  /** The ages, in hours, between which to keep them. By default all. */
  readonly trace_ages?: readonly [from: number, until: number] | undefined;
  /** For the log of a drive. Its column is a `condition` channel. */
  readonly travel?: TravelSource | undefined;
}

/** What is known of a motor before its logs are read. */
export interface Motor {
  readonly name: string;
  readonly rules: Rules;
  readonly events: readonly MotorEvent[];
  /** That of its first log. The others must agree. */
  readonly timeKind: LogFile['timeKind'];
}

/** Ages are in seconds within this library. Two that differ by less than this are the same. */
export const SAME_AGE = 1e-6;

/** Converts to hours, and drops the last digits, which hold only the rounding of unit conversions. */
export const toHours = (seconds: number): number => Number((seconds / 3600).toPrecision(13));
