// Queries that no `in (…)` can join, since each has a condition, an order and a limit of its own. The items of a list ask
// them through a DataLoader, which sends them as one `union all`.
import { groupBy } from '@motorlife/domain';
import { count, getTableName, sql, type Query, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { BatchRead, Scope } from './scope.ts';

/** Some rows of a table. */
interface Selection {
  readonly where: SQL | undefined;
  readonly orderBy?: readonly (SQL | PgColumn)[];
  readonly limit?: number;
  readonly offset?: number;
}

/** PostgreSQL's parser goes one level deeper for each. */
const MOST_IN_A_UNION = 250;
/** A statement's parameters are counted in 16 bits, and a row of a file that grew each night brings hundreds. */
const MOST_PARAMETERS = 30_000;

/**
 * Gives each query's rows. Equal queries are sent once.
 * @param read runs a union, whose rows also have their query's `slot` and their `place` among its rows
 */
async function readTogether<Row extends { slot: number }>(
  queries: readonly (SQLWrapper & { toSQL(): Query })[],
  read: (union: SQL) => Promise<Row[]>,
): Promise<Row[][]> {
  const statements = queries.map((query) => query.toSQL());
  const keys = statements.map((statement) => JSON.stringify(statement));
  const slots = new Map(keys.map((key, slot) => [key, slot]));
  const branches = [...slots.values()].map(
    (slot) => sql`select ${sql.raw(`${slot}`)} as slot, row_number() over () as place, * from ${queries[slot]} chosen`,
  );
  const parametersEach = Math.max(...statements.map(({ params }) => params.length));
  const step = Math.min(MOST_IN_A_UNION, Math.ceil(MOST_PARAMETERS / parametersEach));
  const lists: Row[][] = [];
  for (let from = 0; from < branches.length; from += step)
    lists.push(await read(sql.join(branches.slice(from, from + step), sql` union all `)));
  const bySlot = groupBy(lists.flat(), ({ slot }) => slot);
  return keys.map((key) => bySlot.get(slots.get(key)!) ?? []);
}

function rowsReader(table: PgTable): BatchRead<Selection, object[]> {
  return async ({ sql: database }, selections) => {
    // A bare `*` spares drizzle from listing the columns again for each item.
    const queries = selections.map(({ where, orderBy = [], limit, offset = 0 }) => {
      const query = database
        .select({ all: sql`*` })
        .from(table)
        .where(where)
        .orderBy(...orderBy)
        .offset(offset);
      return limit === undefined ? query : query.limit(limit);
    });
    // The union takes the table's name, so that drizzle decodes its rows as it does the table's.
    const lists = await readTogether(queries, (union) =>
      database
        .with(database.$with(getTableName(table), {}).as(union))
        .select({ slot: sql<number>`slot`, row: table })
        .from(table)
        .orderBy(sql`place`),
    );
    return lists.map((list) => list.map(({ row }) => row));
  };
}

/** A scope knows its loaders by their functions, so each table keeps one. */
const rowsReaders = new Map<PgTable, BatchRead<Selection, object[]>>();

export function loadRows<Table extends PgTable>(scope: Scope, table: Table, selection: Selection) {
  const reader = rowsReaders.get(table) ?? rowsReader(table);
  rowsReaders.set(table, reader);
  return scope.load(reader, selection) as Promise<Table['$inferSelect'][]>;
}

export async function loadFirst<Table extends PgTable>(scope: Scope, table: Table, selection: Selection) {
  const [row] = await loadRows(scope, table, { ...selection, limit: 1 });
  return row;
}

const readCounts: BatchRead<{ table: PgTable; where: SQL | undefined }, number> = async (scope, selections) => {
  const queries = selections.map(({ table, where }) => scope.sql.select({ count: count() }).from(table).where(where));
  const lists = await readTogether(queries, (union) => scope.sql.execute<{ slot: number; count: number }>(union));
  return lists.map(([row]) => row!.count);
};

export const loadCount = (scope: Scope, table: PgTable, where: SQL | undefined): Promise<number> =>
  scope.load(readCounts, { table, where });
