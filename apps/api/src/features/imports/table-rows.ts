import type { NewEvent, NewRecord } from '@motorlife/evidence';
import { sql } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { failureRecords, motorEvents } from '../../schema/records.ts';
import { isAsAdded } from '../records/validity.ts';

const RECORD_FIELDS = [
  'motorSerial',
  'time',
  'status',
  'start',
  'entry',
  'count',
  'mode',
  'temperature',
  'isRemoved',
  'line',
  'attributes',
] as const;
const EVENT_FIELDS = ['motorSerial', 'time', 'event', 'until', 'channel', 'mode', 'line'] as const;
/** A page takes some tens of milliseconds, for which PGlite serves nobody else. */
const ROWS_IN_A_PAGE = 10_000;

/** A table's rows as they were read, in JSON texts that only the comparing thread parses. */
export type Pages = readonly string[];

const pagesOf = <Row>(rows: readonly Row[], fields: readonly (keyof Row)[]): Pages => [
  JSON.stringify(rows.map((row) => fields.map((field) => row[field]))),
];

function rowsIn<Row>(pages: Pages, fields: readonly (keyof Row)[]): Row[] {
  const rowOf = (values: unknown[]) => {
    const row = {} as Record<keyof Row, unknown>;
    for (const [index, field] of fields.entries()) row[field] = values[index];
    return row as Row;
  };
  return pages.flatMap((page) => (JSON.parse(page) as unknown[][]).map(rowOf));
}

export const recordPages = (records: readonly NewRecord[]): Pages => pagesOf(records, RECORD_FIELDS);
export const eventPages = (events: readonly NewEvent[]): Pages => pagesOf(events, EVENT_FIELDS);
export const recordsIn = (pages: Pages) => rowsIn<NewRecord>(pages, RECORD_FIELDS);
export const eventsIn = (pages: Pages) => rowsIn<NewEvent>(pages, EVENT_FIELDS);

/** An import's rows before anybody corrected them. They come from the database, so its stored file is not needed. */
export async function storedPages(database: Sql, file: ImportRow, signal: AbortSignal): Promise<Pages> {
  const table = file.kind === 'events' ? motorEvents : failureRecords;
  const isAsRead = isAsAdded(table, file);
  if (file.kind === 'events') {
    const events = await database.select().from(motorEvents).where(isAsRead).orderBy(motorEvents.position);
    // A row with a moment had a blank time in its file.
    return eventPages(events.map((event) => (event.moment === null ? event : { ...event, time: null })));
  }
  const values = sql.join(
    RECORD_FIELDS.map((field) => failureRecords[field]),
    sql`, `,
  );
  const pages: string[] = [];
  for (let from = 0; from < file.recordCount; from += ROWS_IN_A_PAGE) {
    signal.throwIfAborted();
    const [page] = await database.execute<{ text: string | null }>(sql`
      select json_agg(json_build_array(${values}) order by position)::text as text from ${failureRecords}
      where ${isAsRead} and position >= ${from} and position < ${from + ROWS_IN_A_PAGE}`);
    pages.push(page?.text ?? '[]');
  }
  return pages;
}
