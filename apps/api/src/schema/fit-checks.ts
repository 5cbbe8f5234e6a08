import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { declareTable } from '../platform/database/table-declaration.ts';

/** A cache of whether a release gives the same fit as the release that made it. It can be emptied at any time. */
export const fitChecks = pgTable(
  'fit_checks',
  {
    fitId: text().notNull(),
    /** The release that checked. */
    engineVersion: text().notNull(),
    outcome: text({ enum: ['same', 'changed'] }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.fitId, table.engineVersion] })],
);

export const FIT_CHECKS_TABLE = declareTable(fitChecks, { isBackedUp: false, audit: null });
