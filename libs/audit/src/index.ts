/**
 * The format of the audit chain. Pure: the caller brings the hash function, the salt and the time.
 *
 *     a change → sealDetails → linkEntry, after the chain's head → a line { hash, entry, details }
 */
export { canonical, FORMAT, GENESIS, linkEntry, MOST_LISTED_RECORDS, sealDetails } from './chain.ts';
export type { AuditActor, Batch, Change, ChangedRecord, Head, Line, Sealed, Sha256 } from './chain.ts';
