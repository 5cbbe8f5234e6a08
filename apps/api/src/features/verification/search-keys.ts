import type { Change } from '@motorlife/evidence';

const REFERENCES = { datasetId: 'dataset', designId: 'design', fitId: 'fit', subjectId: 'record' };

/**
 * What an entry must be found by. The database derives the same in `audit_keys`; this is the second opinion, since an
 * entry that lost its keys would drop out of a fit's trace and report.
 */
function searchKeys({ actor, action, records }: Change): string[] {
  const keys = [`actor:${actor.id ?? 'server'}`, `action:${action}`, `action:${action.split('.')[0]}`];
  if (actor.token) keys.push(`actor:${actor.token.id}`);
  const ofRecord = (id: string, revision: number | null) => {
    const [dataset, addedIn] = id.split('.');
    keys.push(`dataset:${dataset}`, `record:${revision === 1 ? `${dataset}.${addedIn}` : id}`);
  };
  if ('digest' in records) ofRecord(records.batch.split(':')[1] ?? '', 1);
  for (const { type, id, revision, after } of 'digest' in records ? [] : records) {
    if (type === 'failure_record' || type === 'motor_event') {
      ofRecord(id, revision);
      continue;
    }
    keys.push(`${type}:${id}`);
    for (const [field, prefix] of Object.entries(REFERENCES)) {
      const value = (after as Record<string, unknown> | null)?.[field];
      if (typeof value === 'string') keys.push(`${prefix}:${value}`);
    }
  }
  return keys;
}

export function isFoundRightly(change: Change, stored: readonly string[] | null): boolean {
  const [wanted, found] = [new Set(searchKeys(change)), new Set(stored)];
  return wanted.size === found.size && [...wanted].every((key) => found.has(key));
}
