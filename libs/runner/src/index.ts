/**
 * Files to records to a result, on worker threads, with progress and cancelling.
 *
 *     findInputs → readRecords | readGroups | readEach → runAnalysis
 */
export { fileSource, readRefusal, systemReason } from './inputs/file-source.ts';
export { findInputs } from './inputs/find-inputs.ts';
export type { Input } from './inputs/find-inputs.ts';
export { labelsOf } from './inputs/names.ts';
export type { Progress, RunOptions } from './options.ts';
export { readEach, readGroups, readRecords } from './read-records.ts';
export type { Refused } from './read-records.ts';
export { runAnalysis } from './run-analysis.ts';
export { MOST_THREADS, ThreadPool } from './threads/pool.ts';
