import { changeOf } from '@motorlife/evidence';
import type { CheckedLine, Line } from '@motorlife/evidence';
import { and, getTableColumns, gt, sql } from 'drizzle-orm';
import type { SQL } from 'drizzle-orm';
import { auditEntries } from '../../platform/audit/entries-table.ts';
import type { Sql } from '../../platform/database/database.ts';

/** A page holds up PGlite's other users, and the main thread, for some tens of milliseconds. */
const [LINES_IN_A_PAGE, BYTES_IN_A_PAGE] = [1000, 2 * 1024 ** 2];

export const hasAnyKey = (...keys: string[]): SQL =>
  sql`${auditEntries.keys} && array[${sql.join(
    keys.map((key) => sql`${key}`),
    sql`, `,
  )}]::text[]`;

/** An order for a few entries. Ordered by the bare column, the planner may walk the whole trail to find them. */
export const SEQUENCE_BY_KEYS = sql`${auditEntries.sequence} + 0`;

/** A design's own entries, and those of its datasets. */
export const isOfDesign = (id: string): SQL =>
  sql`${auditEntries.keys} && (array(select 'dataset:' || id from datasets where design_id = ${id}) || ${`design:${id}`}::text)`;

/** A record's or an event's entries. Its first revision is listed under the version that added it. */
export const isOfRecord = (id: string): SQL => hasAnyKey(`record:${id}`, `record:${id.replace(/\.\d+$/, '')}`);

interface Selection {
  readonly where?: SQL | undefined;
  /** The lines that get their details. By default all. */
  readonly shown?: SQL | undefined;
  readonly withKeys?: boolean;
}

/** The lines that follow `after`, and whether they are the last. A line that is not shown has null for details. */
export async function linesAfter(database: Sql, after: number, { where, shown = sql`true`, withKeys }: Selection = {}) {
  const { sequence, hash, entry, details, keys } = getTableColumns(auditEntries);
  const next = database
    .select({ sequence, hash, entry, keys, details: sql`case when ${shown} then ${details} end`.as('details') })
    .from(auditEntries)
    .where(and(gt(sequence, after), where))
    .orderBy(sequence)
    .limit(LINES_IN_A_PAGE);
  const rows = await database.execute<
    Omit<Line, 'details'> & { details: string | null; keys: string[] | null; found: number }
  >(sql`
    select sequence, hash, entry, details, ${sql.raw(withKeys ? 'to_json(keys)' : 'null')} as keys, found from (
      select *, count(*) over () as found,
        sum(octet_length(details)) over (order by sequence rows between unbounded preceding and 1 preceding) as bytes
      from (${next}) next) sized
    where coalesce(bytes, 0) < ${BYTES_IN_A_PAGE} order by sequence`);
  return { lines: rows, isLast: rows.length < LINES_IN_A_PAGE && rows.length === (rows[0]?.found ?? 0) };
}

/** Page by page, with no transaction held: entries are only ever added at the end. */
export async function* pagesOfLines(database: Sql, selection: Selection = {}, after = 0) {
  for (let isOver = false; !isOver;) {
    const { lines, isLast } = await linesAfter(database, after, selection);
    if (lines.length > 0) yield lines;
    [after, isOver] = [lines.at(-1)?.sequence ?? after, isLast];
  }
}

/** A stored line as it reads. Only verification says whether it can be trusted. */
export const readLine = ({ sequence, hash, entry, details }: Omit<Line, 'details'> & { details: string | null }) =>
  ({ sequence, hash, at: entry.slice(7, 31), change: changeOf(details ?? '') }) satisfies CheckedLine;
