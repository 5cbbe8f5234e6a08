import { and, desc, getTableColumns, sql, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { refusalOf } from '../errors/faults.ts';
import { demand } from '../errors/input-checks.ts';
import { cursorOf, valuesOf } from './cursors.ts';
import type { Scope } from './scope.ts';
import { loadCount, loadRows } from './selections.ts';

export interface PageRequest {
  readonly first: number;
  /** The cursor of the last item before the page. */
  readonly after?: string | null;
}

export interface Slice<Node> {
  readonly edges: readonly { readonly node: Node; readonly cursor: string }[];
  readonly hasNextPage: boolean;
}

/** A page that reads only what is asked of it. */
export interface Page<Node> {
  slice(): Promise<Slice<Node>>;
  count(): Promise<number> | number;
}

export function checkPageSize({ platform }: Scope, { first }: PageRequest): void {
  demand(first >= 0, 'first', first, `0 … ${platform.limits.pageSize}`);
  if (first > platform.limits.pageSize) throw refusalOf('first', 'page_too_large', { limit: platform.limits.pageSize });
}

interface List<T extends PgTable> {
  readonly where?: SQL | undefined;
  /** Columns that are never null, and together tell the rows apart. */
  readonly by: readonly (keyof T['$inferSelect'] & string)[];
  readonly isDescending?: boolean | undefined;
  /** A way to the total that is quicker than counting. */
  readonly total?: (() => Promise<number> | number) | undefined;
}

/** Calls `read` when its value is first wanted, and never again. */
export function lazily<T>(read: () => Promise<T>): () => Promise<T> {
  let value: Promise<T> | undefined;
  return () => (value ??= read());
}

const tupleOf = (parts: readonly unknown[]): SQL =>
  sql`(${sql.join(
    parts.map((part) => sql`${part}`),
    sql`, `,
  )})`;

function isAfter(cursor: string, columns: readonly PgColumn[], isDescending: boolean): SQL {
  const types = columns.map((column) => column.getSQLType());
  return sql`${tupleOf(columns)} ${sql.raw(isDescending ? '<' : '>')} ${tupleOf(valuesOf(cursor, types))}`;
}

/** A page that starts from its cursor's key, so that rows added meanwhile neither repeat nor hide any. */
export function pageOf<T extends PgTable>(
  scope: Scope,
  page: PageRequest,
  table: T,
  list: List<T>,
): Page<T['$inferSelect']> {
  checkPageSize(scope, page);
  const { where, by, isDescending = false } = list;
  const allColumns: Record<string, PgColumn> = getTableColumns(table);
  const columns = by.map((key) => allColumns[key]!);
  const selection = {
    where: and(where, page.after ? isAfter(page.after, columns, isDescending) : undefined),
    orderBy: isDescending ? columns.map((column) => desc(column)) : columns,
    limit: page.first + 1,
  };
  const slice = lazily(async () => {
    const rows = await loadRows(scope, table, selection);
    const edges = rows.slice(0, page.first).map((node) => ({ node, cursor: cursorOf(by.map((key) => node[key])) }));
    return { edges, hasNextPage: rows.length > page.first };
  });
  return { slice, count: list.total ?? (() => loadCount(scope, table, where)) };
}

/** A page of a list that never changes, so that a position in it is a key. */
export function listPage<Node>(
  scope: Scope,
  page: PageRequest,
  read: (from: number, length: number) => Promise<{ items: readonly Node[]; total: number }>,
): Page<Node> {
  checkPageSize(scope, page);
  const from = page.after ? Number(valuesOf(page.after, ['integer'])[0]) + 1 : 0;
  const load = lazily(() => read(from, page.first));
  return {
    count: async () => (await load()).total,
    async slice() {
      const { items, total } = await load();
      const edges = items.map((node, index) => ({ node, cursor: cursorOf([from + index]) }));
      return { edges, hasNextPage: from + items.length < total };
    },
  };
}
