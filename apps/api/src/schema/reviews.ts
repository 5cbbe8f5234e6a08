import type { AuditActor } from '@motorlife/evidence';
import type { Language } from '@motorlife/messages';
import { index, json, pgTable, text } from 'drizzle-orm/pg-core';
import { createdAt, id, sequence } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';
import { datasetId } from './datasets.ts';
import { fits } from './fits.ts';

/** Append-only. A fit's status is its latest review's decision, or `draft`. */
export const reviews = pgTable(
  'reviews',
  {
    id: id(),
    sequence: sequence(),
    fitId: text()
      .notNull()
      .references(() => fits.id),
    datasetId: datasetId(),
    decision: text({ enum: ['approved', 'withdrawn'] }).notNull(),
    reason: text().notNull(),
    reviewer: json().$type<AuditActor>().notNull(),
    /** The codes of the warnings that the reviewer acknowledged. */
    acknowledged: json().$type<readonly string[]>().notNull().default([]),
    /** The stored files that hold the report as it was approved. */
    reports: json('report').$type<Readonly<Record<Language, string>>>(),
    createdAt: createdAt(),
  },
  (table) => [index().on(table.fitId, table.sequence), index().on(table.datasetId)],
);
export type ReviewRow = typeof reviews.$inferSelect;

export const REVIEWS_TABLE = declareTable(reviews, {
  isBackedUp: true,
  audit: {
    type: 'review',
    fields: [
      'fitId',
      'datasetId',
      'sequence',
      'decision',
      'reason',
      'reviewer',
      'acknowledged',
      'reports',
      'createdAt',
    ],
    verification: { key: ['id'] },
  },
});
export type Decision = Pick<ReviewRow, 'decision' | 'reason' | 'reviewer' | 'acknowledged' | 'createdAt'>;
