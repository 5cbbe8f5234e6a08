import type { Connection } from '../../platform/database/driver.ts';

/** What a backup holds. The other tables are caches, or belong to running servers, as sessions do. */
const LASTING = `api_tokens attachment_revisions attachments
  audit_entries dataset_versions datasets designs failure_records files fits
  idempotency_keys imports jobs motor_events motors reviews server_settings test_run_logs test_runs users`.split(/\s+/);

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Every table, with the columns that are not derived. The database is asked, since it may be an older release's. */
export async function tablesOf({ query }: Pick<Connection, 'query'>): Promise<Record<string, string[]>> {
  const columns = `select relname::text, attname::text from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = current_schema()::regnamespace and relkind = 'r' and attnum > 0 and not attisdropped
    and attgenerated = '' order by relname, attnum`;
  const tables: Record<string, string[]> = {};
  for (const [table, column] of (await query(columns, [], true)) as [string, string][])
    (tables[table] ??= []).push(column);
  return tables;
}

export const lasting = (tables: Record<string, string[]>): Record<string, string[]> =>
  Object.fromEntries(Object.entries(tables).filter(([name]) => LASTING.includes(name)));
