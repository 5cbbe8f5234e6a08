import { getTableName } from 'drizzle-orm';
import type { Connection } from '../../platform/database/driver.ts';
import { TABLES } from '../../schema/tables.ts';

/** The names of each table's columns, by the table's name. */
export type Catalogue = Readonly<Record<string, readonly string[]>>;

const BACKED_UP = new Set(TABLES.filter(({ isBackedUp }) => isBackedUp).map(({ table }) => getTableName(table)));

const STORED_COLUMNS = `select relname::text, attname::text from pg_class join pg_attribute on attrelid = pg_class.oid
  where relnamespace = to_regnamespace(quote_ident(current_schema())) and relkind = 'r' and attnum > 0 and not attisdropped
  and attgenerated = '' order by relname, attnum`;

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Every table, with the columns that are not derived. The database is asked, since it may be an older release's. */
export async function tablesOf({ query }: Pick<Connection, 'query'>): Promise<Catalogue> {
  const tables: Record<string, string[]> = {};
  for (const [table, column] of (await query(STORED_COLUMNS, [], true)) as [string, string][]) {
    tables[table] ??= [];
    tables[table].push(column);
  }
  return tables;
}

export async function backedUpTablesOf(connection: Connection): Promise<Catalogue> {
  const tables = Object.entries(await tablesOf(connection));
  return Object.fromEntries(tables.filter(([name]) => BACKED_UP.has(name)));
}
