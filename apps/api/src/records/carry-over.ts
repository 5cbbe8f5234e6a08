import { canonical } from '@motorlife/audit';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { and, desc, eq, gt, inArray } from 'drizzle-orm';
import { changed } from '../audit/fields.ts';
import type { Writing } from '../audit/write.ts';
import type { Sql } from '../database/database.ts';
import type { ImportRow } from '../imports/tables.ts';
import { EVENTS, RECORDS } from './corrections.ts';
import type { EventRow, RecordRow } from './tables.ts';
import { idOf } from './validity.ts';

type Row = RecordRow | EventRow;
const kindOf = ({ kind }: ImportRow) => (kind === 'events' ? EVENTS : RECORDS);

/** The latest revision of each of a file's rows that a person has changed. */
export async function revisedRows(sql: Sql, file: ImportRow): Promise<Row[]> {
  if (file.kind === 'log') return [];
  const { table } = kindOf(file);
  return (await sql
    .selectDistinctOn([table.position])
    .from(table)
    .where(and(eq(table.datasetId, file.datasetId), eq(table.addedIn, file.addedIn), gt(table.revision, 1)))
    .orderBy(table.position, desc(table.revision))) as Row[];
}

/** What to say when `file` takes the place of files whose rows people had revised. */
export async function droppedCorrections(sql: Sql, file: string, earlier: readonly ImportRow[]): Promise<Message[]> {
  const warnings: Message[] = [];
  for (const old of earlier) {
    const { length: count } = await revisedRows(sql, old);
    if (count > 0) warnings.push(message('corrections_dropped', { file, other: old.name, count }));
  }
  return warnings;
}

/**
 * A table that has grown is imported anew, and what people corrected or excluded in it must still hold. Its rows keep
 * their positions. One that reads otherwise now, as a last line that was half written may, is refused.
 */
export async function carryOver({ sql, log }: Writing, revised: readonly Row[], grown: ImportRow): Promise<void> {
  const { table, type } = kindOf(grown);
  const { datasetId, addedIn } = grown;
  const carried = new Set<number>();
  for (const row of revised) {
    const firsts = (await sql
      .select()
      .from(table)
      .where(
        and(
          eq(table.datasetId, datasetId),
          inArray(table.addedIn, [row.addedIn, addedIn]),
          eq(table.position, row.position),
          eq(table.revision, 1),
        ),
      )
      .orderBy(table.addedIn)) as Row[];
    const [then, now] = firsts.map((first) => canonical({ ...first, addedIn, validFrom: addedIn }));
    if (then !== now || carried.has(row.position))
      throw refusal('correction_not_carried', { file: grown.name, line: row.line });
    carried.add(row.position);
    const after = { ...row, addedIn, revision: 2, validFrom: addedIn, carriedFrom: row.addedIn };
    await sql.insert(table).values(after);
    const id = idOf(after);
    log(`${type}.carry_over`, [changed(type, { ...firsts[1]!, id }, { ...after, id })], row.reason);
  }
}
