/**
 * The format of the audit chain, and its check. Pure: the caller brings the hash function, the salt and the time.
 *
 *     a change → sealDetails → linkEntry, after the chain's head → a line { hash, entry, details } → ChainCheck
 */
export { canonical, GENESIS, lineText, linkEntry, MOST_LISTED_RECORDS, sealDetails } from './chain.ts';
export type { AuditActor, Batch, Change, ChangedRecord, ExportedLine, Head, Line, Sealed, Sha256 } from './chain.ts';
export { ChainCheck, changeOf, parsed } from './check-chain.ts';
export type { ChainProblem, CheckedLine } from './check-chain.ts';
export { CHECKPOINT_FORM, checkpointText, readCheckpoint } from './checkpoint.ts';
