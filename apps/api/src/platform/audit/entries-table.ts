import { sql } from 'drizzle-orm';
import { bigint, index, pgTable, text } from 'drizzle-orm/pg-core';
import { declareTable } from '../database/table-declaration.ts';

/** A canonical entry begins `{"at":"`, and times in one ISO 8601 form sort as text. */
export const ENTRY_TIME = sql`(substr("entry", 8, 24) collate "C")`;

/** Append-only. The canonical texts are `text`, since `jsonb` would rewrite them. */
export const auditEntries = pgTable(
  'audit_entries',
  {
    sequence: bigint({ mode: 'number' }).primaryKey(),
    hash: text().notNull(),
    entry: text().notNull(),
    details: text().notNull(),
    /** What it can be found by, such as `dataset:ID`. The migration that makes `audit_keys` lists them. */
    keys: text()
      .array()
      .generatedAlwaysAs(sql`audit_keys("details")`),
  },
  (table) => [index('audit_entries_keys').using('gin', table.keys), index('audit_entries_time').on(ENTRY_TIME)],
);

export const AUDIT_ENTRIES_TABLE = declareTable(auditEntries, { isBackedUp: true, audit: null });
