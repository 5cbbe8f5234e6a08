import { count, getTableColumns, sql } from 'drizzle-orm';
import type { SQL } from 'drizzle-orm';
import { unionAll } from 'drizzle-orm/pg-core';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { BatchRead, Scope } from './scope.ts';

// Queries that no `in (…)` can join, since each has a condition, an order and a limit of its own. The items of a list ask
// them through a DataLoader, which sends them as one `union all`.

/** Some rows of a table. */
export interface Selection {
  readonly where: SQL | undefined;
  readonly orderBy?: readonly (SQL | PgColumn)[];
  readonly limit?: number;
  readonly offset?: number;
}

/** PostgreSQL's parser goes one level deeper for each. */
const MOST_IN_A_UNION = 250;

type Branch = Parameters<typeof unionAll>[0] & PromiseLike<unknown[]>;

/** The rows of all the queries, in no order. Each query must select the same fields. */
async function unionOf<Row>(queries: readonly PromiseLike<Row[]>[]): Promise<Row[]> {
  const lists: Row[][] = [];
  for (let from = 0; from < queries.length; from += MOST_IN_A_UNION) {
    const [first, second, ...others] = queries.slice(from, from + MOST_IN_A_UNION) as Branch[];
    const statement = second ? unionAll(first!, second as never, ...(others as [])) : first!;
    lists.push((await statement) as Row[]);
  }
  return lists.flat();
}

/** Tells which of the queries a row of their union is from. */
const slotColumn = (slot: number) => sql<number>`${sql.raw(String(slot))}`.as('slot');

function rowsReader(table: PgTable): BatchRead<Selection, object[]> {
  const keys = Object.keys(getTableColumns(table));
  return async (scope, selections) => {
    const queries = selections.map(({ where, orderBy = [], limit, offset }, slot) => {
      const query = scope.sql
        .select()
        .from(table)
        .where(where)
        .orderBy(...orderBy)
        .$dynamic();
      if (limit !== undefined) query.limit(limit);
      if (offset !== undefined) query.offset(offset);
      const chosen = query.as('chosen');
      const row = Object.fromEntries(keys.map((key) => [key, (chosen as unknown as Record<string, PgColumn>)[key]!]));
      return scope.sql
        .select({ slot: slotColumn(slot), place: sql<number>`row_number() over ()`.as('place'), row })
        .from(chosen);
    });
    const lists = selections.map((): object[] => []);
    for (const { slot, place, row } of await unionOf(queries)) lists[slot]![place - 1] = row;
    return lists;
  };
}

/** A scope knows its loaders by their functions, so each table keeps one. */
const rowsReaders = new Map<PgTable, BatchRead<Selection, object[]>>();

export function loadRows<Table extends PgTable>(
  scope: Scope,
  table: Table,
  selection: Selection,
): Promise<Table['$inferSelect'][]> {
  const reader = rowsReaders.get(table) ?? rowsReader(table);
  rowsReaders.set(table, reader);
  return scope.load(reader, selection) as Promise<Table['$inferSelect'][]>;
}

export async function loadFirst<Table extends PgTable>(
  scope: Scope,
  table: Table,
  selection: Selection,
): Promise<Table['$inferSelect'] | undefined> {
  const [row] = await loadRows(scope, table, { ...selection, limit: 1 });
  return row;
}

const readCounts: BatchRead<{ table: PgTable; where: SQL | undefined }, number> = async (scope, selections) => {
  const queries = selections.map(({ table, where }, slot) =>
    scope.sql
      .select({ slot: slotColumn(slot), total: count() })
      .from(table)
      .where(where),
  );
  const totals: number[] = [];
  for (const { slot, total } of await unionOf(queries)) totals[slot] = total;
  return totals;
};

export const loadCount = (scope: Scope, table: PgTable, where: SQL | undefined): Promise<number> =>
  scope.load(readCounts, { table, where });
