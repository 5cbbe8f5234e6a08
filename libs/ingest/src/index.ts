/**
 * Bytes to life records or blocks of samples.
 *
 *     Source → openTable (bytes/, workbook/, layout/, forms/, columns/) → kindOf
 *       life: readLifeTable
 *       log:  planLogFile, then scanChunk on each of chunksOf, on any thread
 */
export { chunksOf } from './bytes/chunks.ts';
export type { Chunk } from './bytes/chunks.ts';
export { afterLines } from './bytes/line-ends.ts';
export { linesOf } from './bytes/lines.ts';
export { memorySource } from './bytes/source.ts';
export type { Source } from './bytes/source.ts';
export type { Text } from './bytes/text.ts';
export { dateOrder, settledOrder } from './columns/date-order.ts';
export { decimalMark } from './columns/decimal-mark.ts';
export { answersTo, parseHeading } from './columns/heading.ts';
export { kindOf } from './columns/kind.ts';
export { openEvents, readEvents } from './life/events.ts';
export type { EventRow } from './life/events.ts';
export { readLifeTable } from './life/life-table.ts';
export { LIMITS } from './limits.ts';
export { planLogFile } from './log/plan-file.ts';
export type { LogNeeds, LogPlan } from './log/plan.ts';
export { scanChunk } from './log/scan-chunk.ts';
export { sensorRowsOf, Slot } from './log/scan-plan.ts';
export type { Block, CalendarSpan, Label, ScanPlan } from './log/scan-plan.ts';
export { previewFile } from './preview.ts';
export type { Preview } from './preview.ts';
export { eachRow, hashing, openTable } from './table.ts';
export type { Table } from './table.ts';
export { ageUnit, convert } from './values/units.ts';
export { noRowsMatch } from './columns/selection.ts';
export { decodeText } from './bytes/encoding.ts';
export { assumesHours } from './life/life-columns.ts';
