/**
 * Bytes to life records or blocks of samples. Each folder imports only those below it:
 *
 *     layouts/    what a table means: a life table, a log, events or a mission
 *     tables/     opens a file's table, and derives the columns that a plain one would have
 *     columns/    columns, and the rule by which they get roles
 *     formats/    text and xlsx, each of which gives a `Reader`
 *     reader/     what a format takes and gives
 *     samples/    the plan of a log's fields, and blocks of samples
 *     rows/       rows, and the layout of a table
 *     headings/   the words and units in headers
 *     values/     numbers, units, timestamps and status words in cells
 */
export { columnsNamed } from './columns/column.ts';
export type { Table } from './columns/column.ts';
export { dateOrder, settledOrder } from './columns/date-order.ts';
export { decimalMark } from './columns/number-reader.ts';
export { noRowsMatch } from './columns/selection.ts';
export { decodeText } from './formats/text/bytes/encoding.ts';
export { runScanJob } from './formats/text/scanner/scan-job.ts';
export { answersTo, parseHeading } from './headings/heading.ts';
export type { BareAge } from './layouts/events/event-ages.ts';
export { openEvents, peekEvents, readEvents } from './layouts/events/events.ts';
export type { EventRow } from './layouts/events/events.ts';
export { kindOf } from './layouts/kind.ts';
export { attributeReader, keptColumn, namesAttribute } from './layouts/life/kept-levels.ts';
export type { KeptColumn } from './layouts/life/kept-levels.ts';
export { readLifeTable } from './layouts/life/life-table.ts';
export { assumesHours } from './layouts/life/roles/life-columns.ts';
export { stressPairs } from './layouts/life/stress-pairs.ts';
export { planLogFile } from './layouts/log/plan-file.ts';
export type { LogNeeds } from './layouts/log/plan-channels.ts';
export type { LogPlan } from './layouts/log/plan.ts';
export { asDrive, travelSourceOf } from './layouts/mission/drive-columns.ts';
export { conditionColumns, offeredColumn } from './layouts/mission/mission-columns.ts';
export type { OfferedColumn } from './layouts/mission/mission-columns.ts';
export { readMissionTable } from './layouts/mission/mission-table.ts';
export { openMission } from './layouts/mission/open-mission.ts';
export { previewFile } from './preview.ts';
export type { Preview } from './preview.ts';
export { orRefusal } from './reader/reader.ts';
export type { Reader, ScanJob, Scanning } from './reader/reader.ts';
export { hashing, memorySource } from './reader/source.ts';
export type { Source } from './reader/source.ts';
export { LIMITS } from './rows/limits.ts';
export { Slot } from './samples/block.ts';
export type { Block, CalendarSpan, Label } from './samples/block.ts';
export { sensorRowsOf } from './samples/scan-plan.ts';
export type { ScanPlan } from './samples/scan-plan.ts';
export { openTable } from './tables/open-table.ts';
export { sum } from './values/lists.ts';
export { ageUnit, convert, findUnit } from './values/units.ts';
