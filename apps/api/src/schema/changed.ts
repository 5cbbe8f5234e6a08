import type { ChangedRecord } from '@motorlife/evidence';
import { TABLES } from './tables.ts';

/** The trail counts failed sign-ins in records that are rows of no table. */
const FAILED_SIGN_INS = { type: 'failed_sign_ins', fields: ['count'] } as const;
const AUDITS = [...TABLES.flatMap(({ audit }) => audit ?? []), FAILED_SIGN_INS];

/** What an entry holds of each type of row. */
export const AUDITED_FIELDS = new Map(AUDITS.map(({ type, fields }) => [type, fields]));

export type RecordType = (typeof AUDITS)[number]['type'];
type Row = { readonly id: string; readonly revision?: number };

function auditedFields(type: RecordType, row: Readonly<Record<string, unknown>> | null) {
  return row && Object.fromEntries(AUDITED_FIELDS.get(type)!.map((field) => [field, row[field] ?? null]));
}

/** A change to a row, as an entry lists it. `before` is null for a new row, and `after` for a deleted one. */
export function changed<R extends Row>(type: RecordType, before: R | null, after: R | null): ChangedRecord {
  const { id, revision = null } = (after ?? before)!;
  return { type, id, revision, before: auditedFields(type, before), after: auditedFields(type, after) };
}
