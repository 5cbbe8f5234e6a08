import type { CriteriaSettings } from '@motorlife/domain';
import type { JudgedGroup, LogGroup } from '@motorlife/runner';
import { doublePrecision, integer, json, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { createdAt, moment } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';

/** A cache: what the logs of a motor, or of motors that share files, come to. It can be emptied at any time. */
export const detections = pgTable('detections', {
  /** The digest of the files' hashes in order, their reading settings, the events, the criteria and the engine. */
  key: text().primaryKey(),
  judged: json().$type<JudgedGroup>().notNull(),
  createdAt: createdAt(),
});

export const DETECTIONS_TABLE = declareTable(detections, { isBackedUp: false, audit: null });

/** The groups of a running analysis that any worker may judge into the cache. It too can be emptied at any time. */
export const judgingOffers = pgTable(
  'judging_offers',
  {
    jobId: text().notNull(),
    attempt: integer().notNull(),
    /** Among the analysis's groups. */
    position: integer().notNull(),
    engineVersion: text().notNull(),
    task: json().$type<{ group: LogGroup; criteria: CriteriaSettings }>().notNull(),
    /** Null until another worker takes it. */
    leaseEndsAt: moment(),
    /** That worker's, from 0 to 1. */
    progress: doublePrecision().notNull().default(0),
  },
  (table) => [primaryKey({ columns: [table.jobId, table.attempt, table.position] })],
);
export type OfferRow = typeof judgingOffers.$inferSelect;

export const JUDGING_OFFERS_TABLE = declareTable(judgingOffers, { isBackedUp: false, audit: null });
