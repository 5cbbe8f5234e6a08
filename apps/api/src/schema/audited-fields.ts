import type { ChangedRecord } from '@motorlife/evidence';

/**
 * What the trail holds of each kind of row, in format 1. The lists are fixed, so that a column added later neither
 * breaks the check of old rows nor brings a secret into the trail.
 */
const FIELDS = {
  user: 'name role isDisabled',
  session: 'userId expiresAt',
  api_token: 'userId name isReadOnly expiresAt revokedAt',
  failed_sign_ins: 'count',
  settings: 'requiresSecondPerson',
  file: 'name size',
  design: 'name predecessorId ratedEfficiency defaultCriteria requirements attributes referenceDatasetId isArchived',
  dataset: 'designId name timeUnit version recordCount isArchived',
  motor: 'designId serial attributes',
  test_run: 'datasetId motorId bench temperature speed load',
  test_run_log: 'testRunId importId',
  import:
    'datasetId fileId name size kind reading columns warnings log recordCount addedIn retiredIn retirement unusedColumns carried',
  failure_record:
    'validFrom isExcluded motorSerial time status start count mode temperature line attributes reason carriedFrom isRemoved',
  motor_event: 'validFrom isExcluded motorSerial event time until channel mode line reason carriedFrom moment',
  job: 'kind datasetId actor request status failure fitId',
  fit: 'datasetId datasetVersion series ordinal author settings engineVersion recordsDigest snapshot resultDigest covariance changes createdAt',
  review: 'fitId datasetId sequence decision reason reviewer acknowledged reports createdAt',
  attachment: 'datasetId subjectType subjectId fitId fileId name note author createdAt',
  attachment_revision: 'attachmentId datasetId subjectId fitId note isWithdrawn reason author createdAt',
} as const;

export type RecordType = keyof typeof FIELDS;
const LISTS = new Map(Object.entries(FIELDS).map(([type, fields]) => [type, fields.split(' ')]));

type Row = { readonly id: string; readonly revision?: number };

/** A row as an entry lists it. `before` is null for a new row, and `after` for a deleted one. */
export function changed<R extends Row>(type: RecordType, before: R | null, after: R | null): ChangedRecord {
  const pick = (row: Readonly<Record<string, unknown>> | null) =>
    row && Object.fromEntries(LISTS.get(type)!.map((field) => [field, row[field] ?? null]));
  const { id, revision = null } = (after ?? before)!;
  return { type, id, revision, before: pick(before), after: pick(after) };
}
