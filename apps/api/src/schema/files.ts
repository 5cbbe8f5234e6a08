import { bigint, pgTable, text } from 'drizzle-orm/pg-core';
import { createdAt } from '../platform/database/columns.ts';
import { declareTable } from '../platform/database/table-declaration.ts';

export const files = pgTable('files', {
  /** The SHA-256 of its bytes. */
  id: text().primaryKey(),
  /** That of its latest upload. */
  name: text().notNull(),
  size: bigint({ mode: 'number' }).notNull(),
  createdAt: createdAt(),
});

export const FILES_TABLE = declareTable(files, {
  isBackedUp: true,
  audit: { type: 'file', fields: ['name', 'size'], verification: { key: ['id'] } },
});
