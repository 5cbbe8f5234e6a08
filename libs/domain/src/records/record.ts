import type { Message, WordedMessage } from '@motorlife/messages';
import type { Duty, Levels, LevelUnits } from './duty.ts';
import type { LogFacts, Trace } from './log-facts.ts';

export type Status = 'failed' | 'suspended' | 'interval';

/** An input file. All records of a file share one such object. */
export interface Origin {
  readonly name: string;
  readonly sha256: string;
}

/** The sensor value that decided a record, in the unit of its threshold. */
export interface Reading {
  readonly channel: string;
  readonly value: number;
  readonly threshold: number;
}

/** The speed and load of a motor's test runs. Each is null unless all its runs have the same value. */
export interface RunConditions {
  readonly speed: number | null;
  readonly load: number | null;
}

/** One motor, or `count` equal units. It is flat because a table may hold ten million of them. */
export interface LifeRecord {
  readonly motor: string | null;
  /** Above 0, in the time unit of its set. */
  readonly time: number;
  readonly status: Status;
  /** For `interval` only: the last time at which the unit was seen working, or 0. */
  readonly start: number | null;
  /** The age before which the unit was not watched. It is left out for one that was watched from new. */
  readonly entry?: number | undefined;
  readonly count: number;
  readonly mode: string | null;
  /** The test temperature of a life table's row, in °C. */
  readonly temperature: number | null;
  /** The row's value in the `by` column. */
  readonly group: string | null;
  readonly origin: Origin | null;
  readonly line: number | null;
  readonly reading: Reading | null;
  /** A suspension that its status or an event calls removed. It runs no further, so nothing is forecast for it. */
  readonly isRemoved?: true | undefined;
  /** For a record from a log. */
  readonly logged?: LogFacts | undefined;
  /** What the lab recorded of a logged motor's test runs. Its temperature is the record's. */
  readonly conditions?: RunConditions | undefined;
  /**
   * The stresses that the settings name, where they held for its whole life: from its row, its test runs or its motor's
   * attributes. Those that its log has are in `logged.exposure`. Equal rows share one such object.
   */
  readonly levels?: Levels | undefined;
  /** A life table's other cells by their headers, when they were asked for. */
  readonly attributes?: Readonly<Record<string, string>>;
}

export const ROLES = [
  'time',
  'start',
  'entry',
  'status',
  'count',
  'mode',
  'motor',
  'temperature',
  'vibration',
  'current',
  'current_imbalance',
  'efficiency',
  'stress',
] as const;
export type Role = (typeof ROLES)[number];

/** A column that was used, and the unit in which it was read. */
export interface ColumnUse {
  readonly role: Role | 'failures' | 'suspensions' | 'condition';
  readonly header: string;
  readonly unit: string | null;
}

/** How one file was understood. */
export interface InputSummary extends Origin {
  readonly kind: 'life' | 'log' | 'events';
  readonly columns: readonly ColumnUse[];
  /** The headers of the columns that hold values and have no role. Absent from what release 0.1.0 stored. */
  readonly unused_columns?: readonly string[] | undefined;
}

/** The conditions in service, from a table of them or from the log of a drive. It is plain JSON. */
export interface Mission extends Duty {
  readonly origin: Origin;
  readonly kind: 'table' | 'log';
  readonly units: LevelUnits;
  /** The mean over all its time, if it has a column of the vehicle's speed or distance. */
  readonly kmPerHour: number | null;
  /** If its table gives the hours of a year. */
  readonly hoursPerYear: number | null;
}

/** Life records with all that is known of where they came from: what an analysis takes. */
export interface RecordSet {
  readonly records: readonly LifeRecord[];
  readonly timeUnit: string;
  readonly inputs: readonly InputSummary[];
  /** What reading and failure detection had to say. */
  readonly warnings: readonly Message[];
  /** Those of the records' `levels` and exposures. All records have a column in one unit. */
  readonly levelUnits?: LevelUnits | undefined;
  /** What the setting `mission` names. */
  readonly mission?: Mission | undefined;
  /** For records from logs, when they were asked for. */
  readonly traces?: readonly Trace[];
  /** Whether each spelling is a mode of its own, as in the fits that release 0.1.0 stored. */
  readonly hasExactModes?: boolean;
}

export const isFromLogs = ({ inputs }: Pick<RecordSet, 'inputs'>): boolean => inputs.some(({ kind }) => kind === 'log');

/** The place in a file, and the sensor value, that a record rests on. */
export interface Evidence {
  readonly file: string;
  readonly sha256: string;
  readonly line: number | null;
  readonly channel: string | null;
  readonly value: number | null;
  readonly threshold: number | null;
}

/** What `records --json` prints. */
export interface RecordsDocument {
  readonly time_unit: string;
  readonly records: readonly (Pick<
    LifeRecord,
    'motor' | 'time' | 'status' | 'start' | 'count' | 'mode' | 'temperature'
  > & {
    readonly entry: number | null;
    /** Where the settings name stresses. */
    readonly levels?: Levels | undefined;
    readonly evidence: Evidence | null;
  })[];
  readonly inputs: readonly InputSummary[];
  readonly warnings: readonly WordedMessage[];
}

export function evidenceOf({ origin, line, reading }: LifeRecord): Evidence | null {
  if (origin === null) return null;
  return {
    file: origin.name,
    sha256: origin.sha256,
    line,
    channel: reading?.channel ?? null,
    value: reading?.value ?? null,
    threshold: reading?.threshold ?? null,
  };
}

/** The failures at age 0 as records, by their warnings. No fit can take them, so a set holds them only as warnings. */
export function arrivalsOf({ warnings, inputs }: Pick<RecordSet, 'warnings' | 'inputs'>): Map<Message, LifeRecord> {
  const hashes = new Map(inputs.map(({ name, sha256 }) => [name, sha256]));
  const arrivals = new Map<Message, LifeRecord>();
  for (const warning of warnings) {
    if (warning.code !== 'dead_on_arrival') continue;
    const { file, line, motor, units: count = 1, mode = null, group = null } = warning.params;
    const origin = file === null ? null : { name: file, sha256: hashes.get(file) ?? '' };
    const life = { time: 0, status: 'failed', start: null, temperature: null, reading: null } as const;
    arrivals.set(warning, { ...life, motor, count, mode, group, origin, line });
  }
  return arrivals;
}
