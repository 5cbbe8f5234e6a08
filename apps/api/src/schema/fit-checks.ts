import type { Refit } from '@motorlife/evidence';
import { integer, json, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { moment } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';

/** A cache: what a release makes of a fit that another made. It can be emptied at any time. */
export const fitChecks = pgTable(
  'fit_checks',
  {
    fitId: text().notNull(),
    /** The release that checks. */
    engineVersion: text().notNull(),
    /** Null until a try has come to an end. */
    outcome: text({ enum: ['same', 'changed'] }),
    refit: json().$type<Refit>(),
    tries: integer().notNull().default(1),
    /** Renewed while a worker is at it. */
    leaseEndsAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.fitId, table.engineVersion] })],
);

export const FIT_CHECKS_TABLE = declareTable(fitChecks, { isBackedUp: false, audit: null });
