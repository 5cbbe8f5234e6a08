import { bigint, pgTable, text } from 'drizzle-orm/pg-core';

/** Append-only. The canonical texts are `text`, since `jsonb` would rewrite them. */
export const auditEntries = pgTable('audit_entries', {
  sequence: bigint({ mode: 'number' }).primaryKey(),
  hash: text().notNull(),
  entry: text().notNull(),
  details: text().notNull(),
});
