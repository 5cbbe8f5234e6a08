import { and, count, desc, sql } from 'drizzle-orm';
import type { SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { refusalOf } from '../errors/faults.ts';
import type { Page, PageArgs, Slice } from './connection.ts';
import type { Context } from './context.ts';
import { demand } from '../errors/input-checks.ts';

export const cursorOf = (values: readonly unknown[]): string =>
  Buffer.from(JSON.stringify(values)).toString('base64url');

/** The values in a cursor, which must be of the SQL types given. */
export function valuesOf(cursor: string, types: readonly string[]): unknown[] {
  const suits = (value: unknown, type: string | undefined): boolean => {
    if (type === 'text') return typeof value === 'string' && !value.includes('\0');
    if (type === 'double precision') return Number.isFinite(value);
    return Number.isSafeInteger(value) && Number(value) >= 0 && (type === 'bigint' || Number(value) < 2 ** 31);
  };
  try {
    const values: unknown[] = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (values.length === types.length && values.every((value, index) => suits(value, types[index]))) return values;
  } catch {
    // Refused below, like any other text that is no cursor.
  }
  throw refusalOf('after', 'bad_cursor', {});
}

export function checkPageSize({ platform }: Context, { first }: PageArgs): void {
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

/** A page that starts from its cursor's key, so that rows added meanwhile neither repeat nor hide any. */
export function pageOf<T extends PgTable>(
  context: Context,
  args: PageArgs,
  table: T,
  list: List<T>,
): Page<T['$inferSelect']> {
  checkPageSize(context, args);
  const { where, by, isDescending } = list;
  const columns = by.map((key) => (table as unknown as Record<string, PgColumn>)[key]!);
  const after = args.after
    ? valuesOf(
        args.after,
        columns.map((column) => column.getSQLType()),
      )
    : null;
  const row = (parts: readonly unknown[]) =>
    sql`(${sql.join(
      parts.map((part) => sql`${part}`),
      sql`, `,
    )})`;
  const isLater = after ? sql`${row(columns)} ${sql.raw(isDescending ? '<' : '>')} ${row(after)}` : undefined;

  async function read(): Promise<Slice<T['$inferSelect']>> {
    const rows = (await context.sql
      .select()
      .from(table as PgTable)
      .where(and(where, isLater))
      .orderBy(...(isDescending ? columns.map((column) => desc(column)) : columns))
      .limit(args.first + 1)) as T['$inferSelect'][];
    const edges = rows.slice(0, args.first).map((node) => ({ node, cursor: cursorOf(by.map((key) => node[key])) }));
    return { edges, hasNextPage: rows.length > args.first };
  }
  let slice: ReturnType<typeof read> | undefined;
  return {
    slice: () => (slice ??= read()),
    count:
      list.total ??
      (async () =>
        (
          await context.sql
            .select({ count: count() })
            .from(table as PgTable)
            .where(where)
        )[0]!.count),
  };
}

/** A page of a list that never changes, so that a position in it is a key. */
export function listPage<Node>(
  context: Context,
  args: PageArgs,
  read: (from: number, length: number) => Promise<{ items: readonly Node[]; total: number }>,
): Page<Node> {
  checkPageSize(context, args);
  const from = args.after ? Number(valuesOf(args.after, ['integer'])[0]) + 1 : 0;
  let loaded: ReturnType<typeof read> | undefined;
  const load = () => (loaded ??= read(from, args.first));
  return {
    count: async () => (await load()).total,
    async slice() {
      const { items, total } = await load();
      const edges = items.map((node, index) => ({ node, cursor: cursorOf([from + index]) }));
      return { edges, hasNextPage: from + items.length < total };
    },
  };
}

/** A filter that applies only if its argument was given. */
export const when = <V>(value: V | null | undefined, filter: (value: V) => SQL | undefined): SQL | undefined =>
  value === null || value === undefined ? undefined : filter(value);

/** Without regard to letter case. No character of `part` has a special meaning. */
export const contains = (column: PgColumn, part: string): SQL =>
  sql`strpos(lower(${column}), lower(${part.normalize('NFC')})) > 0`;
