import { evidenceOf, type CompoundDistribution } from '@motorlife/domain';
import type { UsedRecord } from '../dataset/snapshot.ts';

export interface Difference {
  readonly path: string;
  readonly stored: unknown;
  readonly reproduced: unknown;
}

/** Releases of Node, and processors, differ in the last digits of exp and log. */
const TOLERANCE = 1e-9;
/** A search along a nearly flat likelihood magnifies those digits, and so does the difference of two likelihoods. */
export const SEARCH_TOLERANCE = 1e-5;
const SEARCHED: readonly unknown[] = ['weibull3', 'defective', 'mixture'] satisfies CompoundDistribution[];
const BOUNDS = /\.(lower|upper|demonstrated_reliability|further_time)$/;
/** Where the data show no effect, these are 0, or a p-value 1, but for rounding: no share of them would cover that. */
const EFFECTS = /\.(statistic|p_value|(activation_energy_ev|coefficient)\.\w+)$/;
/** A later release may rank further distributions. If one of them matters, it raises a caution. */
const GROWING = /model_check\.distributions$/;
/** These say how a result came about, in words that a later release may improve, or follow from that ranking. */
const NOT_COMPARED = new Set(['warnings', 'provenance', 'message', 'best']);

/** What to call an item of a list in a path: a B-life by its percent, a mode by its label, else by its index. */
const labelOf = (item: unknown, index: number): string => {
  const { percent, label } = Object(item) as { percent?: number; label?: string };
  return percent === undefined ? (label ?? String(index)) : `B${percent}`;
};

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Whether all the numbers within are found by a search: those of a compound distribution, or of a motor with such a mode. */
function isSearchedFor({ distribution, modes }: Record<string, unknown>): boolean {
  if (Array.isArray(modes)) return modes.some((mode) => isSearchedFor(Object(Object(mode).result)));
  return SEARCHED.includes(distribution);
}

function allowedError(path: string, size: number, isSearched: boolean): number {
  if (EFFECTS.test(path)) return SEARCH_TOLERANCE * Math.max(1, size);
  return (BOUNDS.test(path) || (isSearched && !Number.isInteger(size)) ? SEARCH_TOLERANCE : TOLERANCE) * size;
}

function isSameValue(stored: unknown, reproduced: unknown, path: string, isSearched: boolean): boolean {
  if (stored === reproduced) return true;
  if (typeof stored !== 'number' || typeof reproduced !== 'number') return false;
  return Math.abs(stored - reproduced) <= allowedError(path, Math.abs(stored), isSearched);
}

/** The values in `stored` that `reproduced` does not bear out. A member that a later release adds is no difference. */
export function* differences(
  stored: unknown = null,
  reproduced: unknown = null,
  path = '',
  isSearched = false,
): Generator<Difference> {
  if (Array.isArray(stored) && Array.isArray(reproduced)) {
    const length = GROWING.test(path) ? stored.length : Math.max(stored.length, reproduced.length);
    for (let index = 0; index < length; index++)
      yield* differences(stored[index], reproduced[index], `${path}[${labelOf(stored[index], index)}]`, isSearched);
  } else if (isObject(stored) && isObject(reproduced)) {
    const areSearched = isSearched || isSearchedFor(stored);
    for (const [key, value] of Object.entries(stored)) {
      if (!NOT_COMPARED.has(key))
        yield* differences(value, reproduced[key], path ? `${path}.${key}` : key, areSearched);
    }
  } else if (!isSameValue(stored, reproduced, path, isSearched)) {
    yield { path, stored, reproduced };
  }
}

/** Matches a record of one run with the same record of another. */
export const recordKey = ({ stored, motor }: UsedRecord): string =>
  stored ? `${stored[0]}.${stored[1]}` : `log ${motor}`;

export const recordPath = (record: UsedRecord): string =>
  `records[${record.motor ?? (record.origin ? `${record.origin.name}:${record.line}` : recordKey(record))}]`;

function comparedFields(record: UsedRecord | undefined) {
  if (!record) return null;
  const { motor, time, status, start, entry = null, count, mode, temperature, levels } = record;
  const exposure = record.logged?.exposure;
  return {
    motor,
    time,
    status,
    start,
    entry,
    count,
    mode,
    temperature,
    levels,
    exposure,
    evidence: evidenceOf(record),
  };
}

export function* recordDifferences(stored: readonly UsedRecord[], reproduced: readonly UsedRecord[]) {
  const unmatched = new Map(reproduced.map((record) => [recordKey(record), record]));
  for (const record of stored) {
    yield* differences(comparedFields(record), comparedFields(unmatched.get(recordKey(record))), recordPath(record));
    unmatched.delete(recordKey(record));
  }
  for (const record of unmatched.values()) yield* differences(null, comparedFields(record), recordPath(record));
}
