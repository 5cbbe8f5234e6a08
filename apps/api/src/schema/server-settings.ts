import { boolean, pgTable, text } from 'drizzle-orm/pg-core';
import { declareTable } from '../platform/database/table-declaration.ts';

/** At most one row, which the first change makes. */
export const serverSettings = pgTable('server_settings', {
  id: text().primaryKey(),
  requiresSecondPerson: boolean().notNull(),
});
export type SettingsRow = typeof serverSettings.$inferSelect;

export const SERVER_SETTINGS_TABLE = declareTable(serverSettings, {
  isBackedUp: true,
  audit: { type: 'settings', fields: ['requiresSecondPerson'], verification: { key: ['id'] } },
});
