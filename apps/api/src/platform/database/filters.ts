import { sql, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';

/** A filter that applies only if its argument was given. */
export const when = <V>(value: V | null | undefined, filter: (value: V) => SQL | undefined): SQL | undefined =>
  value === null || value === undefined ? undefined : filter(value);

/** Without regard to letter case. No character of `part` has a special meaning. */
export const contains = (column: PgColumn, part: string): SQL =>
  sql`strpos(lower(${column}), lower(${part.normalize('NFC')})) > 0`;

/** Unlike `inArray`, this takes one parameter however many the values are. */
export const isAmong = (column: PgColumn, values: readonly (string | number | null)[]): SQL =>
  sql`${column} in (select value::${sql.raw(column.getSQLType())}
    from json_array_elements_text(${JSON.stringify(values)}::text::json))`;
