import { hasDigest } from '@motorlife/evidence';
import { count, getTableColumns, sql, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Sql } from '../../platform/database/database.ts';
import type { RowVerification } from '../../platform/database/table-declaration.ts';
import { TABLES } from '../../schema/tables.ts';

export type Row = Readonly<Record<string, unknown>>;

const KEYS_IN_A_PAGE = 5000;

const tupleOf = (values: (SQL | PgColumn)[]): SQL => sql`(${sql.join(values, sql`, `)})`;

/** A table whose rows are compared with the trail. A row's name is the values of its key, joined by dots. */
export class VerifiedTable {
  private readonly keyColumns: PgColumn[];

  constructor(
    readonly type: string,
    private readonly table: PgTable,
    private readonly verification: RowVerification,
  ) {
    const columns: Record<string, PgColumn> = getTableColumns(table);
    this.keyColumns = verification.key.map((name) => columns[name]!);
  }

  nameOf(row: Row): string {
    return this.verification.key.map((name) => row[name]).join('.');
  }

  /** The row as its last entry should have it. A digest that its column does not bear out is given as null. */
  asAudited(row: Row): Row {
    const { digest, asAudited } = this.verification;
    const audited = asAudited?.(row) ?? row;
    if (!digest || hasDigest(row[digest.of], row[digest.field])) return audited;
    return { ...audited, [digest.field]: null };
  }

  async countRows(database: Sql): Promise<number> {
    const [total] = await database.select({ count: count() }).from(this.table);
    return total!.count;
  }

  /** The rows that have these names, by name. */
  async rowsNamed(database: Sql, names: readonly string[]): Promise<Map<string, Row>> {
    const wantedKey = this.keyColumns.map(
      (column, index) =>
        sql`split_part(wanted.name, '.', ${sql.raw(String(index + 1))})::${sql.raw(column.getSQLType())}`,
    );
    // OFFSET keeps each look-up on the index, whatever the planner believes of a table that it has never sampled.
    const found = sql`select found.ctid from json_array_elements_text(${JSON.stringify(names)}::text::json) wanted(name),
      lateral (select ctid from ${this.table} where ${tupleOf(this.keyColumns)} = ${tupleOf(wantedKey)} offset 0) found`;
    const rows = await database
      .select()
      .from(this.table)
      .where(sql`ctid = any(array(${found}))`);
    return new Map(rows.map((row) => [this.nameOf(row), row]));
  }

  async *pagesOfKeys(database: Sql): AsyncGenerator<Row[]> {
    const selection = Object.fromEntries(this.verification.key.map((name, index) => [name, this.keyColumns[index]!]));
    let isAfterLastPage: SQL | undefined;
    while (true) {
      const rows = await database
        .select(selection)
        .from(this.table)
        .where(isAfterLastPage)
        .orderBy(...this.keyColumns)
        .limit(KEYS_IN_A_PAGE);
      const last = rows.at(-1);
      if (!last) return;
      yield rows;
      isAfterLastPage = sql`${tupleOf(this.keyColumns)} > ${tupleOf(this.verification.key.map((name) => sql`${last[name]}`))}`;
    }
  }
}

export const VERIFIED_TABLES = TABLES.flatMap(({ table, audit }) =>
  audit?.verification ? new VerifiedTable(audit.type, table, audit.verification) : [],
);
