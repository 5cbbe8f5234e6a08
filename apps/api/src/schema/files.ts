import { bigint, boolean, pgTable, text } from 'drizzle-orm/pg-core';
import { createdAt } from '../platform/database/columns.ts';

export const files = pgTable('files', {
  /** The SHA-256 of its bytes. */
  id: text().primaryKey(),
  /** That of its latest upload. */
  name: text().notNull(),
  size: bigint({ mode: 'number' }).notNull(),
  createdAt: createdAt(),
});

/** Has one row at most: see mark.ts. It belongs to where the files are now, and so to no backup. */
export const storeMarks = pgTable('store_marks', {
  isOnly: boolean().primaryKey().default(true),
  fileId: text().notNull(),
});
