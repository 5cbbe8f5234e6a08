/**
 * Files to records to a result, on worker threads, with progress and cancelling.
 *
 *     findInputs → readRecords | readGroups | readEach | readDesigns → runAnalysis
 *
 * A server keeps logs and judges them often: inspectLog once, then splitLogs → judgeGroup → recordsOfGroups.
 */

export { compareTables } from './copies/compare-tables.ts';
export { repeatsIn, serialKey, serialsOf } from './copies/serials.ts';
export { checkEventUnits, MOST_TIMES_THE_LOG } from './events/event-units.ts';
export { headersNamed } from './events/lab-events.ts';
export type { KnownEvent } from './events/lab-events.ts';
export { findStrayEvents } from './events/stray-events.ts';
export {
  EXPORT_LIST,
  EXPORTED_NAMES,
  EXPORTED_RESULT,
  isExported,
  listedIn,
  listText,
  sha256Of,
} from './inputs/exported-files.ts';
export type { ListedFile } from './inputs/exported-files.ts';
export { fileSource, readRefusal, systemReason } from './inputs/file-source.ts';
export { findInputs } from './inputs/find-inputs.ts';
export type { Input } from './inputs/find-inputs.ts';
export { labelsOf, naturalOrder } from './inputs/names.ts';
export { compareLogs } from './kept-logs/compare-logs.ts';
export {
  continuedLogs,
  isCopyOfLog,
  isOneMotorsLogs,
  mayBeTwoMotors,
  mayNameTwoMotors,
} from './kept-logs/continued-logs.ts';
export { inspectLog, outlineLog } from './kept-logs/inspect-log.ts';
export type { LogFacts } from './kept-logs/inspect-log.ts';
export { judgeGroup, recordsOfGroups } from './kept-logs/judge-group.ts';
export type { JudgedGroup } from './kept-logs/judge-group.ts';
export { openAlike } from './kept-logs/log-outline.ts';
export type { LogOutline } from './kept-logs/log-outline.ts';
export { LogSieve } from './kept-logs/log-sieve.ts';
export { splitLogs } from './kept-logs/split-logs.ts';
export type { KeptLog, LogGroup } from './kept-logs/split-logs.ts';
export { motorOf } from './logs/open-logs.ts';
export { outlineMission, readMission } from './missions/read-mission.ts';
export type { MissionOutline } from './missions/read-mission.ts';
export { baseNameOf, nameKeyOf } from './motor-files/name-marks.ts';
export type { LogSpan } from './motor-files/spans.ts';
export { commonUnit, conversionOf, withCommonLevels } from './levels/level-units.ts';
export type { LevelHolder } from './levels/level-units.ts';
export { inTimeUnit, poolSets } from './records/pool-sets.ts';
export { readDesigns, readEach, readGroups, readRecords } from './records/read-records.ts';
export type { Refused } from './records/read-records.ts';
export { sortTables } from './records/sort-inputs.ts';
export { columnsUnderStresses } from './records/stress-roles.ts';
export type { MotorSpan } from './reducers/motor-spans.ts';
export { runAnalysis } from './run-analysis.ts';
export { Drafts, processExists } from './run/drafts.ts';
export type { Progress, RunOptions } from './run/options.ts';
export { isOutOfMemory } from './run/out-of-memory.ts';
export { MOST_THREADS, ThreadPool } from './threads/pool.ts';
export { startPool } from './threads/start-pool.ts';
