import { sql } from 'drizzle-orm';
import { boolean, check, doublePrecision, index, integer, json, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { declareTable } from '../platform/database/table-declaration.ts';
import { datasetId } from './datasets.ts';

/**
 * Records and events are append-only. One is known by the version that added it and its position among that version's
 * rows. A revision is valid from `validFrom` until the next revision is, or its import is retired.
 */
const revised = () => ({
  datasetId: datasetId(),
  addedIn: integer().notNull(),
  position: integer().notNull(),
  revision: integer().notNull().default(1),
  validFrom: integer().notNull(),
  isExcluded: boolean().notNull().default(false),
  reason: text(),
  /** In the file that it was imported from. */
  line: integer(),
  /** For a revision that was taken over when its file grew: the `addedIn` of the row that it was made to. */
  carriedFrom: integer(),
});

const REVISION_KEY = ['datasetId', 'addedIn', 'position', 'revision'] as const;

export const failureRecords = pgTable(
  'failure_records',
  {
    ...revised(),
    motorSerial: text(),
    time: doublePrecision().notNull(),
    status: text({ enum: ['failed', 'suspended', 'interval'] }).notNull(),
    start: doublePrecision(),
    count: doublePrecision().notNull(),
    mode: text(),
    temperature: doublePrecision(),
    attributes: json().$type<Record<string, string>>(),
    /** A suspension of a unit that runs no further. */
    isRemoved: boolean().notNull().default(false),
    /** The age before which the unit was not watched. Null for one that was watched from new. */
    entry: doublePrecision(),
  },
  (table) => [
    primaryKey({
      name: 'failure_records_key',
      columns: [table.datasetId, table.addedIn, table.position, table.revision],
    }),
    index('failure_records_revised')
      .on(table.datasetId, table.addedIn, table.position)
      .where(sql`${table.revision} > 1`),
    index('failure_records_grouped')
      .on(table.datasetId)
      .where(sql`${table.count} > 1`),
    index('failure_records_motor')
      .on(table.datasetId, table.motorSerial)
      .where(sql`${table.motorSerial} is not null`),
    check('failure_records_positive', sql`${table.time} > 0 and ${table.count} > 0`),
  ],
);
export type RecordRow = typeof failureRecords.$inferSelect;

export const FAILURE_RECORDS_TABLE = declareTable(failureRecords, {
  isBackedUp: true,
  audit: {
    type: 'failure_record',
    fields: [
      'validFrom',
      'isExcluded',
      'motorSerial',
      'time',
      'status',
      'start',
      'count',
      'mode',
      'temperature',
      'line',
      'attributes',
      'reason',
      'carriedFrom',
      'isRemoved',
      'entry',
    ],
    verification: { key: REVISION_KEY },
  },
});

export const motorEvents = pgTable(
  'motor_events',
  {
    ...revised(),
    motorSerial: text().notNull(),
    event: text({ enum: ['failed', 'removed', 'running', 'ignore'] }).notNull(),
    time: doublePrecision(),
    until: doublePrecision(),
    channel: text(),
    mode: text(),
    /**
     * For a mark that was given no age: the moment of the motor's last sample then, on its logs' own axis. It stands
     * for `time`, since the criteria decide what age a sample has. Release 0.1.0 left both null.
     */
    moment: doublePrecision(),
  },
  (table) => [
    primaryKey({ name: 'motor_events_key', columns: [table.datasetId, table.addedIn, table.position, table.revision] }),
  ],
);
export type EventRow = typeof motorEvents.$inferSelect;

export const MOTOR_EVENTS_TABLE = declareTable(motorEvents, {
  isBackedUp: true,
  audit: {
    type: 'motor_event',
    fields: [
      'validFrom',
      'isExcluded',
      'motorSerial',
      'event',
      'time',
      'until',
      'channel',
      'mode',
      'line',
      'reason',
      'carriedFrom',
      'moment',
    ],
    verification: { key: REVISION_KEY },
  },
});
