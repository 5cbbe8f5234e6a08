import { parseSettings, type InputSummary, type LifeRecord, type LogFacts, type RecordSet } from '@motorlife/domain';
import { InputError, message, type Message } from '@motorlife/messages';
import { analyzeFit } from '../analyze.ts';

export const OPTIONS = { version: '1.2.3' };

function record(time: number, status: LifeRecord['status'], overrides: Partial<LifeRecord>): LifeRecord {
  const blank = { motor: null, start: null, mode: null, temperature: null, group: null, origin: null, line: null };
  return { ...blank, reading: null, count: 1, time, status, ...overrides };
}

export const failures = (times: readonly number[], overrides: Partial<LifeRecord> = {}): LifeRecord[] =>
  times.map((time) => record(time, 'failed', overrides));
export const survivors = (time: number, count: number, overrides: Partial<LifeRecord> = {}): LifeRecord =>
  record(time, 'suspended', { count, ...overrides });
export const found = (start: number, time: number, overrides: Partial<LifeRecord> = {}): LifeRecord =>
  record(time, 'interval', { start, ...overrides });

/** A logged motor's record, with what its log says besides. */
export function logged(motor: string, time: number, status: 'failed' | 'suspended', facts: Partial<LogFacts> = {}) {
  const blank = { worst: null, best: null, operatingTemperature: null, clock: null };
  return record(time, status, { motor, logged: { hours: time, ...blank, ...facts } });
}

/** A suspension whose log ended early. */
export const suspect = (motor: string, hours: number): LifeRecord =>
  logged(motor, hours, 'suspended', { worst: { code: 'ended_early', status: 'failed', hours, mode: null } });

/** A failure on a single sample, of a motor that ran on until `hours`. */
export const spiked = (motor: string, time: number, hours: number): LifeRecord =>
  logged(motor, time, 'failed', { best: { code: 'single_sample', status: 'suspended', hours, mode: null } });

export const deadUnits = (units: number, mode: string | null = null): Message =>
  message('dead_on_arrival', { file: 'lives.csv', line: 2, motor: null, channel: null, units, mode });

export const LOG_INPUT: InputSummary = { name: 'M1.csv', sha256: '', kind: 'log', columns: [] };

export const setOf = (records: readonly LifeRecord[], overrides: Partial<RecordSet> = {}): RecordSet => ({
  records,
  timeUnit: 'h',
  inputs: [],
  warnings: [],
  ...overrides,
});

/** A made-up wear-out test of eight motors. */
export const WORN = [...failures([620, 780, 850, 930, 1010, 1120]), survivors(1200, 2, { motor: 'M7' })];

export const fitted = (
  records: readonly LifeRecord[],
  raw: Record<string, unknown> = {},
  overrides: Partial<RecordSet> = {},
) => analyzeFit(setOf(records, overrides), parseSettings(raw), OPTIONS);

export const codesOf = ({ warnings }: { warnings: readonly { code: string }[] }): string[] =>
  warnings.map(({ code }) => code);

/** The code with which `action` is refused. */
export function refusalOf(action: () => unknown): string | undefined {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.detail.code;
    throw error;
  }
  return undefined;
}
