import { changeOf, type CheckedLine, type Line } from '@motorlife/evidence';
import { and, getTableColumns, gt, sql, type SQL } from 'drizzle-orm';
import { auditEntries } from '../../platform/audit/entries-table.ts';
import type { Sql } from '../../platform/database/database.ts';

/** A page holds up PGlite's other users, and the main thread, for some tens of milliseconds. */
const LINES_IN_A_PAGE = 1000;
const BYTES_IN_A_PAGE = 2 * 1024 ** 2;

export function hasAnyKey(...keys: string[]): SQL {
  const parameters = keys.map((key) => sql`${key}`);
  return sql`${auditEntries.keys} && array[${sql.join(parameters, sql`, `)}]::text[]`;
}

/** Orders a few entries that are found by their keys. With the bare column, the planner may walk the whole trail. */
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

/** `details` is null for a line that is not shown. */
type StoredLine = Omit<Line, 'details'> & { details: string | null };

/** A page of the lines that follow `after`, and whether they are the last. */
export async function linesAfter(database: Sql, after: number, { where, shown = sql`true`, withKeys }: Selection = {}) {
  const { sequence, hash, entry, details, keys } = getTableColumns(auditEntries);
  const next = database
    .select({ sequence, hash, entry, keys, details: sql`case when ${shown} then ${details} end`.as('details') })
    .from(auditEntries)
    .where(and(gt(sequence, after), where))
    .orderBy(sequence)
    .limit(LINES_IN_A_PAGE);
  const rows = await database.execute<StoredLine & { keys: string[] | null; found: number }>(sql`
    select sequence, hash, entry, details, ${sql.raw(withKeys ? 'to_json(keys)' : 'null')} as keys, found from (
      select *, count(*) over () as found,
        sum(octet_length(details)) over (order by sequence rows between unbounded preceding and 1 preceding) as bytes
      from (${next}) next) sized
    where coalesce(bytes, 0) < ${BYTES_IN_A_PAGE} order by sequence`);
  return { lines: rows, isLast: rows.length < LINES_IN_A_PAGE && rows.length === (rows[0]?.found ?? 0) };
}

/** Reads page by page with no transaction held, which is safe since entries are only ever added at the end. */
export async function* pagesOfLines(database: Sql, selection: Selection = {}, after = 0) {
  let lastRead = after;
  while (true) {
    const { lines, isLast } = await linesAfter(database, lastRead, selection);
    if (lines.length > 0) yield lines;
    if (isLast) return;
    lastRead = lines.at(-1)!.sequence;
  }
}

/** Reads a stored line without checking it. Its time is at a fixed place, since a canonical entry begins with it. */
export const readLine = ({ sequence, hash, entry, details }: StoredLine) =>
  ({ sequence, hash, at: entry.slice(7, 31), change: changeOf(details ?? '') }) satisfies CheckedLine;
