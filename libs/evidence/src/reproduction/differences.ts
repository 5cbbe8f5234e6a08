import { evidenceOf } from '@motorlife/domain';
import type { UsedRecord } from '../dataset/snapshot.ts';

export interface Difference {
  readonly path: string;
  readonly stored: unknown;
  readonly reproduced: unknown;
}

/** Releases of Node, and processors, differ in the last digits of exp and log. */
const TOLERANCE = 1e-9;
/** These say how a result came about, in words that a later release may improve. */
const NOT_COMPARED = new Set(['warnings', 'provenance', 'message']);

const labelOf = (item: unknown, index: number): string => {
  const { percent, label } = Object(item) as { percent?: number; label?: string };
  return percent === undefined ? (label ?? String(index)) : `B${percent}`;
};

/** What `stored` holds and `reproduced` does not bear out. What a later release has added is no difference. */
export function* differences(stored: unknown, reproduced: unknown, path = ''): Generator<Difference> {
  if (typeof stored !== 'object' || stored === null || typeof reproduced !== 'object' || reproduced === null) {
    const isNear =
      typeof stored === 'number' &&
      typeof reproduced === 'number' &&
      Math.abs(stored - reproduced) <= TOLERANCE * Math.abs(stored);
    if (!isNear && (stored ?? null) !== (reproduced ?? null))
      yield { path, stored: stored ?? null, reproduced: reproduced ?? null };
  } else if (Array.isArray(stored) && Array.isArray(reproduced)) {
    for (let index = 0; index < Math.max(stored.length, reproduced.length); index++)
      yield* differences(stored[index], reproduced[index], `${path}[${labelOf(stored[index], index)}]`);
  } else {
    for (const [key, value] of Object.entries(stored)) {
      const other = (reproduced as Record<string, unknown>)[key];
      if (!NOT_COMPARED.has(key)) yield* differences(value, other, path === '' ? key : `${path}.${key}`);
    }
  }
}

export const recordKey = ({ stored, motor }: UsedRecord): string =>
  stored ? `${stored[0]}.${stored[1]}` : `log ${motor}`;

export const recordPath = (record: UsedRecord): string =>
  `records[${record.motor ?? (record.origin ? `${record.origin.name}:${record.line}` : recordKey(record))}]`;

function facts(record: UsedRecord | undefined) {
  if (!record) return null;
  const { motor, time, status, start, count, mode, temperature } = record;
  return { motor, time, status, start, count, mode, temperature, evidence: evidenceOf(record) };
}

export function* recordDifferences(stored: readonly UsedRecord[], reproduced: readonly UsedRecord[]) {
  const unmatched = new Map(reproduced.map((record) => [recordKey(record), record]));
  for (const record of stored) {
    yield* differences(facts(record), facts(unmatched.get(recordKey(record))), recordPath(record));
    unmatched.delete(recordKey(record));
  }
  for (const record of unmatched.values()) yield* differences(null, facts(record), recordPath(record));
}
