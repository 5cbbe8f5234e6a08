import { changed } from '../audit/fields.ts';
import type { Writing } from '../audit/write.ts';
import { lock } from '../database/database.ts';
import type { Sql } from '../database/database.ts';
import { checkedReason } from '../graphql/inputs.ts';
import { serverSettings } from './tables.ts';
import type { SettingsRow } from './tables.ts';

const DEFAULTS: SettingsRow = { id: 'server', requiresSecondPerson: false };

const storedSettings = async (sql: Sql) => (await sql.select().from(serverSettings))[0] ?? null;
export const settingsOf = async (sql: Sql): Promise<SettingsRow> => (await storedSettings(sql)) ?? DEFAULTS;

export async function updateSettings(writing: Writing, requiresSecondPerson?: boolean | null, why?: string | null) {
  const reason = why?.trim() ? checkedReason(why) : null;
  await lock(writing, 'accounts');
  const stored = await storedSettings(writing.sql);
  const before = stored ?? DEFAULTS;
  const after = { ...before, requiresSecondPerson: requiresSecondPerson ?? before.requiresSecondPerson };
  if (after.requiresSecondPerson === before.requiresSecondPerson) return before;
  await writing.sql.insert(serverSettings).values(after).onConflictDoUpdate({ target: serverSettings.id, set: after });
  writing.log('settings.update', [changed('settings', stored, after)], reason);
  return after;
}
