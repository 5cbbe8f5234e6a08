import { batchOf, listedRecordsOf, type Change, type ChangedRecord } from '@motorlife/evidence';

/** The fields that name another row, each with the prefix of its key. */
const REFERENCES = { datasetId: 'dataset', designId: 'design', fitId: 'fit', subjectId: 'record' };

/** A first revision is found by the version that added it, so that a long table makes one key. */
function keysOfRevision(id: string, revision: number | null): string[] {
  const [dataset, addedIn] = id.split('.');
  return [`dataset:${dataset}`, revision === 1 ? `record:${dataset}.${addedIn}` : `record:${id}`];
}

function keysOfRecord({ type, id, revision, after }: ChangedRecord): string[] {
  if (type === 'failure_record' || type === 'motor_event') return keysOfRevision(id, revision);
  const keys = [`${type}:${id}`];
  for (const [field, prefix] of Object.entries(REFERENCES)) {
    const value = (after as Record<string, unknown> | null)?.[field];
    if (typeof value === 'string') keys.push(`${prefix}:${value}`);
  }
  return keys;
}

function searchKeys(change: Change): string[] {
  const { actor, action } = change;
  const keys = [`actor:${actor.id ?? 'server'}`, `action:${action}`, `action:${action.split('.')[0]}`];
  if (actor.token) keys.push(`actor:${actor.token.id}`);
  const batch = batchOf(change);
  if (batch) keys.push(...keysOfRevision(batch.batch.split(':')[1] ?? '', 1));
  return [...keys, ...listedRecordsOf(change).flatMap(keysOfRecord)];
}

/**
 * Whether an entry has exactly the keys that it must be found by. The database derives them in `audit_keys`. They are
 * derived again here, since an entry that lost its keys would drop out of a fit's trace and report.
 */
export function hasRightKeys(change: Change, storedKeys: readonly string[] | null): boolean {
  const wanted = new Set(searchKeys(change));
  const found = new Set(storedKeys);
  return wanted.size === found.size && [...wanted].every((key) => found.has(key));
}
