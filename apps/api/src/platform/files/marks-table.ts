import { boolean, pgTable, text } from 'drizzle-orm/pg-core';
import { declareTable } from '../database/table-declaration.ts';

/** Has one row at most, which mark.ts explains. It describes where the files are now, so no backup holds it. */
export const storeMarks = pgTable('store_marks', {
  isOnly: boolean().primaryKey().default(true),
  fileId: text().notNull(),
});

export const STORE_MARKS_TABLE = declareTable(storeMarks, { isBackedUp: false, audit: null });
