import type { Status } from '@motorlife/domain';
import { originsOf, type TrailImport, type UsedRecord } from '@motorlife/evidence';
import { and, sql } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { failureRecords } from '../../schema/records.ts';
import { validIn } from './validity.ts';

/** A page takes some tens of milliseconds, for which PGlite serves nobody else. */
export const RECORDS_IN_A_PAGE = 10_000;

type StoredRecord = [
  addedIn: number,
  position: number,
  revision: number,
  motor: string | null,
  time: number,
  status: Status,
  start: number | null,
  count: number,
  mode: string | null,
  temperature: number | null,
  line: number | null,
  isRemoved: boolean,
  entry: number | null,
  attributes: Record<string, string> | null,
];

/** A dataset's valid records as JSON texts, which only a thread parses. */
export async function* recordPages(
  database: Sql,
  dataset: DatasetRow,
  withAttributes: boolean,
): AsyncGenerator<string> {
  const { addedIn, position } = failureRecords;
  const attributes = withAttributes ? sql`attributes` : sql`null`;
  for (let after = [0, 0]; ;) {
    const rows = database
      .select()
      .from(failureRecords)
      .where(and(validIn(failureRecords, dataset), sql`(${addedIn}, ${position}) > (${after[0]}, ${after[1]})`))
      .orderBy(addedIn, position)
      .limit(RECORDS_IN_A_PAGE);
    const [page] = await database.execute<{ text: string | null; last: number[] }>(sql`
      select max(array[added_in, position]) as last, json_agg(json_build_array(added_in, position, revision, motor_serial,
        time, status, start, count, mode, temperature, line, is_removed, entry, ${attributes})
        order by added_in, position)::text as text from (${rows}) page`);
    if (!page?.text) return;
    yield page.text;
    after = page.last;
  }
}

export function recordsInPages(pages: readonly string[], files: readonly TrailImport[]): UsedRecord[] {
  const origins = originsOf(files);
  return pages.flatMap((page) =>
    (JSON.parse(page) as StoredRecord[]).map((row): UsedRecord => {
      const [addedIn, position, revision, motor, time, status, start, count, mode, temperature, line, ...more] = row;
      const [isRemoved, entry, attributes] = more;
      return {
        motor,
        time,
        status,
        start,
        entry: entry ?? undefined,
        count,
        mode,
        temperature,
        group: null,
        origin: origins.get(addedIn) ?? null,
        line,
        reading: null,
        isRemoved: isRemoved || undefined,
        stored: [addedIn, position, revision],
        ...(attributes && { attributes }),
      };
    }),
  );
}
