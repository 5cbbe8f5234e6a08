import type { Batch, Change, ChangedRecord } from './chain.ts';

/** Null for anything that is not a JSON text. */
export function parseObject(text: unknown): Readonly<Record<string, unknown>> | null {
  try {
    return typeof text === 'string' ? Object(JSON.parse(text)) : null;
  } catch {
    return null;
  }
}

/** Reads a line's details. Null if they do not have the form of a change. */
export function changeOf(details: string): Change | null {
  const change = parseObject(details);
  const isWhole = typeof change?.action === 'string' && change.actor && typeof change.records === 'object';
  return isWhole && change.records ? (change as unknown as Change) : null;
}

/** The records that a change lists. There are none if it names a batch, or if its details cannot be seen. */
export const listedRecordsOf = (change: Change | null): readonly ChangedRecord[] =>
  !change || 'digest' in change.records ? [] : change.records;

/** The batch that stands for a change's records, where they were too many to list. */
export const batchOf = (change: Change | null): Batch | null =>
  change && 'digest' in change.records ? change.records : null;
