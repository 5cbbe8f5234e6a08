import { groupBy } from '@motorlife/domain';
import { inArray, sql, type SQL } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Sql } from '../database/database.ts';
import type { RowOf, TableWithId } from '../database/rows.ts';
import type { BatchRead, Scope } from './scope.ts';

// The DataLoaders' batch functions. With them a page takes the same number of statements, however long it is.

/** Makes a look-up by id from a query for many ids. It gives null for an id that is absent or has no row. */
export function loaderById<Row extends { readonly id: string }>(
  select: (database: Sql, ids: string[]) => Promise<readonly Row[]>,
) {
  const read: BatchRead<string, Row | null> = async (scope, ids) => {
    const rows = await select(scope.sql, [...new Set(ids)]);
    const byId = new Map(rows.map((row) => [row.id, row]));
    return ids.map((id) => byId.get(id) ?? null);
  };
  return async (scope: Scope, id: string | null | undefined): Promise<Row | null> =>
    typeof id === 'string' ? scope.load(read, id) : null;
}

/** Looks up a table's rows by their ids. */
export function rowLoader<Table extends TableWithId>(table: Table) {
  return loaderById(async (database, ids) => {
    const rows = await database.select().from<PgTable>(table).where(inArray(table.id, ids));
    return rows as (RowOf<Table> & { id: string })[];
  });
}

/** Works out an expression for rows that exist. */
export function valueLoader<Value>(table: TableWithId, expression: SQL<Value>) {
  const find = loaderById((database, ids) =>
    database
      .select({ id: sql<string>`${table.id}`, value: expression })
      .from(table)
      .where(inArray(table.id, ids)),
  );
  return async (scope: Scope, id: string): Promise<Value> => (await find(scope, id))!.value;
}

/** Makes a look-up of all the rows that belong to a key, in the order in which `select` gives them. */
export function listLoader<Row>(
  keyOf: (row: Row) => string,
  select: (database: Sql, keys: string[]) => Promise<readonly Row[]>,
) {
  const read: BatchRead<string, Row[]> = async (scope, keys) => {
    const lists = groupBy(await select(scope.sql, [...new Set(keys)]), keyOf);
    return keys.map((key) => lists.get(key) ?? []);
  };
  return (scope: Scope, key: string): Promise<Row[]> => scope.load(read, key);
}
