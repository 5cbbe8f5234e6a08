import { boolean, pgTable, text } from 'drizzle-orm/pg-core';

/** At most one row, which the first change makes. */
export const serverSettings = pgTable('server_settings', {
  id: text().primaryKey(),
  requiresSecondPerson: boolean().notNull(),
});
export type SettingsRow = typeof serverSettings.$inferSelect;
