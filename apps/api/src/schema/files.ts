import { bigint, pgTable, text } from 'drizzle-orm/pg-core';
import { createdAt } from '../platform/database/columns.ts';

export const files = pgTable('files', {
  /** The SHA-256 of its bytes. */
  id: text().primaryKey(),
  /** That of its latest upload. */
  name: text().notNull(),
  size: bigint({ mode: 'number' }).notNull(),
  createdAt: createdAt(),
});
