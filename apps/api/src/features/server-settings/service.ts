import type { Scope } from '../../platform/access/scope.ts';
import { lock, type Sql } from '../../platform/database/database.ts';
import { checkedReason } from '../../platform/errors/input-checks.ts';
import { changed } from '../../schema/changed.ts';
import { serverSettings, type SettingsRow } from '../../schema/server-settings.ts';

const DEFAULTS: SettingsRow = { id: 'server', requiresSecondPerson: false };

const storedSettings = async (sql: Sql) => (await sql.select().from(serverSettings))[0] ?? null;
export const settingsOf = async (sql: Sql): Promise<SettingsRow> => (await storedSettings(sql)) ?? DEFAULTS;

export function updateSettings(scope: Scope, requiresSecondPerson?: boolean | null, why?: string | null) {
  return scope.write(async (writing) => {
    const reason = why?.trim() ? checkedReason(why) : null;
    await lock(writing, 'accounts');
    const stored = await storedSettings(writing.sql);
    const before = stored ?? DEFAULTS;
    const after = { ...before, requiresSecondPerson: requiresSecondPerson ?? before.requiresSecondPerson };
    if (after.requiresSecondPerson === before.requiresSecondPerson) return before;
    await writing.sql
      .insert(serverSettings)
      .values(after)
      .onConflictDoUpdate({ target: serverSettings.id, set: after });
    writing.log('settings.update', [changed('settings', stored, after)], reason);
    return after;
  });
}

export const serverSettingsOf = (scope: Scope): Promise<SettingsRow> => settingsOf(scope.sql);
