import type { PgTable } from 'drizzle-orm/pg-core';

type AnyRow = Readonly<Record<string, unknown>>;

export interface RowVerification<Row = AnyRow> {
  /** The columns whose values, joined by dots, are a row's name in the trail. */
  readonly key: readonly (keyof Row & string)[];
  /** An audited field that stands for a large column, as the SHA-256 of its canonical JSON. */
  readonly digest?: { readonly field: keyof Row & string; readonly of: keyof Row & string };
  /** The row as its last entry should have it, where that is not the row itself. */
  asAudited?(row: Row): AnyRow;
}

/** What the audit trail, verification and backups need to know of a table. */
interface TableDeclaration<Row = AnyRow, Type extends string = string> {
  readonly table: PgTable;
  /** False for a cache, and for what belongs to running servers. */
  readonly isBackedUp: boolean;
  /** Null if changes to its rows leave no entry in the trail. */
  readonly audit: {
    /** What the trail calls a row. */
    readonly type: Type;
    /**
     * What an entry holds of a row. The list is part of the trail's format, so a column that is added later neither
     * breaks the check of old rows nor brings a secret into the trail.
     */
    readonly fields: readonly (keyof Row & string)[];
    /** How verification compares the rows with their entries. Null if rows may change without an entry. */
    readonly verification: RowVerification<Row> | null;
  } | null;
}

/** Has the compiler check a declaration's names against the table's columns. */
export const declareTable = <Table extends PgTable, Type extends string = never>(
  table: Table,
  declaration: Omit<TableDeclaration<Table['$inferSelect'], Type>, 'table'>,
) => ({ table, ...declaration }) as TableDeclaration<AnyRow, Type>;
