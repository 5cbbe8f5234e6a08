import { InputError } from '@motorlife/messages';
import { analyzeFit } from '../analyze-fit.ts';
import type { LifeRecord, RecordSet } from '../record.ts';
import { parseSettings } from '../settings/index.ts';

export const OPTIONS = { version: '1.2.3' };

function record(time: number, status: LifeRecord['status'], rest: Partial<LifeRecord>): LifeRecord {
  const blank = { motor: null, start: null, mode: null, temperature: null, group: null, origin: null, line: null };
  return { ...blank, reading: null, count: 1, time, status, ...rest };
}

export const failures = (times: readonly number[], rest: Partial<LifeRecord> = {}): LifeRecord[] =>
  times.map((time) => record(time, 'failed', rest));
export const survivors = (time: number, count: number, rest: Partial<LifeRecord> = {}): LifeRecord =>
  record(time, 'suspended', { count, ...rest });
export const found = (start: number, time: number, rest: Partial<LifeRecord> = {}): LifeRecord =>
  record(time, 'interval', { start, ...rest });

export const setOf = (records: readonly LifeRecord[], rest: Partial<RecordSet> = {}): RecordSet => ({
  records,
  timeUnit: 'h',
  inputs: [],
  warnings: [],
  ...rest,
});

/** A made-up wear-out test of eight motors. */
export const WORN = [...failures([620, 780, 850, 930, 1010, 1120]), survivors(1200, 2, { motor: 'M7' })];

export const fitted = (records: readonly LifeRecord[], raw: Record<string, unknown> = {}) =>
  analyzeFit(setOf(records), parseSettings(raw), OPTIONS);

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
