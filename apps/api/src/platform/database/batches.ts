import DataLoader from 'dataloader';
import { inArray } from 'drizzle-orm';
import type { SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { sqlOver } from './database.ts';
import type { Database, Sql } from './database.ts';

export type TableWithId = PgTable & { readonly id: PgColumn };

const BY_ID = { cache: false, maxBatchSize: 10_000 };
const MOST_IN_A_UNION = 250;

/**
 * One request's reads. Those that the items of a list make alike become one statement, so a page takes the same number
 * of statements however long it is. Nothing is cached, so a field that follows a mutation sees it.
 */
export class Batches {
  /** For `select` only. Statements that differ just in their parameters are sent as one `union all`. */
  readonly sql: Sql = sqlOver((text, params) => this.unionFor(text).load(params));
  private readonly unions = new Map<string, DataLoader<readonly unknown[], unknown[]>>();
  private readonly loaders = new Map<TableWithId | SQL, DataLoader<string, unknown>>();
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  async byId<T extends TableWithId>(table: T, id: string | null | undefined): Promise<T['$inferSelect'] | null> {
    if (id === null || id === undefined) return null;
    const load = async (ids: readonly string[]) => {
      const rows = await this.database.sql
        .select()
        .from(table as PgTable)
        .where(inArray(table.id, [...new Set(ids)]));
      const found = new Map(rows.map((row) => [row.id, row]));
      return ids.map((one) => found.get(one) ?? null);
    };
    if (!this.loaders.has(table)) this.loaders.set(table, new DataLoader(load, BY_ID));
    return (await this.loaders.get(table)!.load(id)) as T['$inferSelect'] | null;
  }

  /** An expression's value for one row. */
  async computed(table: TableWithId, expression: SQL, id: string): Promise<unknown> {
    const load = async (ids: readonly string[]) => {
      const rows = await this.database.sql
        .select({ id: table.id, value: expression })
        .from(table)
        .where(inArray(table.id, [...new Set(ids)]));
      const found = new Map(rows.map((row) => [row.id, row.value]));
      return ids.map((one) => found.get(one));
    };
    if (!this.loaders.has(expression)) this.loaders.set(expression, new DataLoader(load, BY_ID));
    return this.loaders.get(expression)!.load(id);
  }

  private unionFor(text: string) {
    const load = async (asked: readonly (readonly unknown[])[]) => {
      const keys = asked.map((params) => JSON.stringify(params));
      const distinct = [...new Map(keys.map((key, index) => [key, asked[index]!]))];
      const lists = await this.union(
        text,
        distinct.map(([, params]) => params),
      );
      const found = new Map(distinct.map(([key], index) => [key, lists[index]!]));
      return keys.map((key) => found.get(key)!);
    };
    if (!this.unions.has(text))
      this.unions.set(text, new DataLoader(load, { cache: false, maxBatchSize: MOST_IN_A_UNION }));
    return this.unions.get(text)!;
  }

  private async union(text: string, sets: readonly (readonly unknown[])[]): Promise<unknown[][]> {
    if (sets.length === 1) return [await this.database.query(text, sets[0]!, true)];
    const parts = sets.map(({ length }, slot) => {
      const renumbered = text.replace(/\$(\d+)/g, (_, position: string) => `$${Number(position) + slot * length}`);
      return `select ${slot}, row_number() over (), part.* from (${renumbered}) part`;
    });
    const rows = await this.database.query(`${parts.join(' union all ')} order by 1, 2`, sets.flat(), true);
    const lists = sets.map((): unknown[] => []);
    for (const [slot, , ...row] of rows as [number, ...unknown[]][]) lists[slot]!.push(row);
    return lists;
  }
}
