/**
 * The audit trail, and all that can be checked against it without a database. The server and the command's offline
 * `verify` run this same code. Each folder imports only those above it.
 *
 *     chain/          the format of the trail's hash chain, its check, and checkpoints
 *     trail/          the plain types of the rows that the trail holds, and their ids
 *     dataset/        from a dataset's files and rows to the records of a fit, and the snapshot that keeps them
 *     replay/         from the trail to a `Basis`: what one version of a dataset consists of
 *     reproduction/   from a basis and its files to the fit again, and how that differs from the stored one
 *     bundle/         the format of an evidence bundle
 *     verification/   the checks of an exported trail and of a bundle
 */
export * from './bundle/config-file.ts';
export * from './bundle/layout.ts';
export {
  canonical,
  canonicalIfAny,
  hasDigest,
  GENESIS,
  lineText,
  linkEntry,
  MOST_LISTED_RECORDS,
  sealDetails,
} from './chain/chain.ts';
export type { AuditActor, Batch, Change, ChangedRecord, ExportedLine, Head, Line, Sealed } from './chain/chain.ts';
export * from './chain/changes.ts';
export * from './chain/check-chain.ts';
export * from './chain/checkpoint.ts';
export * from './chain/sha256.ts';
export { checkedPieces } from './dataset/checked-pieces.ts';
export * from './dataset/dataset-set.ts';
export * from './dataset/judge-stored.ts';
export * from './dataset/life-records.ts';
export * from './dataset/offered-stresses.ts';
export * from './dataset/pinned-mission.ts';
export { conditionsOf } from './dataset/run-conditions.ts';
export * from './dataset/snapshot.ts';
export type * from './dataset/stored-files.ts';
export * from './replay/basis.ts';
export * from './replay/replay.ts';
export * from './reproduction/damaged-file.ts';
export * from './reproduction/differences.ts';
export * from './reproduction/new-doubts.ts';
export * from './reproduction/read-again.ts';
export * from './reproduction/refit.ts';
export { reproduce } from './reproduction/reproduce.ts';
export type { Reproduction } from './reproduction/reproduce.ts';
export * from './trail/file-names.ts';
export * from './trail/places.ts';
export type * from './trail/rows.ts';
export * from './verification/findings.ts';
export * from './verification/verify-file.ts';
