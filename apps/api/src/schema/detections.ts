import type { JudgedGroup } from '@motorlife/runner';
import { json, pgTable, text } from 'drizzle-orm/pg-core';
import { createdAt } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';

/** A cache: what the logs of a motor, or of motors that share files, come to. It can be emptied at any time. */
export const detections = pgTable('detections', {
  /** The digest of the files' hashes in order, their reading settings, the events, the criteria and the engine. */
  key: text().primaryKey(),
  judged: json().$type<JudgedGroup>().notNull(),
  createdAt: createdAt(),
});

export const DETECTIONS_TABLE = declareTable(detections, { isBackedUp: false, audit: null });
