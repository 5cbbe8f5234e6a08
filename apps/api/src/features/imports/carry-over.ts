import { canonical, idOf, type CarriedRow } from '@motorlife/evidence';
import { message, type Message } from '@motorlife/messages';
import type { Writing } from '../../platform/audit/write.ts';
import type { Sql } from '../../platform/database/database.ts';
import { changed } from '../../schema/changed.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { lifeOf, RowFinder, type Row } from './find-again.ts';
import { markedRows, revisableOf, rowsLike, type MarkedRow, type StoredTable } from './marked-rows.ts';

/** The fields that tell a row's place and history, and not what it says. */
const BOOKKEEPING = new Set(
  'datasetId addedIn position revision validFrom isExcluded reason line carriedFrom'.split(' '),
);
const MOST_LINES_NAMED = 100;

/** An earlier version of a table. A `removed` one lost its rows when a person took it out. */
export interface EarlierTable {
  readonly file: ImportRow;
  readonly fate: 'superseded' | 'replaced' | 'removed';
}

interface CarryOver {
  /** For each row that takes revisions over: its first revision, and then those. */
  readonly histories: readonly (readonly Row[])[];
  readonly carried: readonly CarriedRow[];
  readonly warnings: readonly Message[];
  /** What would be left behind, as reasons to refuse the table. */
  readonly losses: readonly Message[];
}

const valueIn = (row: Row, field: string): string => canonical([row[field as keyof Row]]);

function changesOf(first: Row, revision: Row): [string, unknown][] {
  const isChanged = (field: string) => !BOOKKEEPING.has(field) && valueIn(revision, field) !== valueIn(first, field);
  return Object.entries(revision).filter(([field]) => isChanged(field));
}

/** False for a row that was excluded and then restored. */
const isAmended = ({ first, latest }: MarkedRow): boolean => latest.isExcluded || changesOf(first, latest).length > 0;

/** Whether the file still says what people corrected, or now says what they corrected it to. */
function stillHolds({ first, latest }: MarkedRow, now: Row): boolean {
  if (![first, latest].some((row) => lifeOf(row) === lifeOf(now))) return false;
  // The ages that were filled in for an event are not the file's, and 0.1.0 read no row as removed.
  const fields = changesOf(first, latest).filter(([field]) => !['time', 'moment', 'isRemoved'].includes(field));
  return fields.every(([field]) => [first, latest].some((row) => valueIn(row, field) === valueIn(now, field)));
}

/** The same change, made to the row as it is read now. */
function repeated(first: Row, revision: Row, now: Row): Row {
  const { isExcluded, reason } = revision;
  const changes = Object.fromEntries(changesOf(first, revision));
  const row = { ...now, ...changes, revision: revision.revision, isExcluded, reason, carriedFrom: first.addedIn };
  if (!('status' in row)) return row;
  return row.status === 'suspended' ? { ...row, mode: null } : { ...row, isRemoved: false };
}

/** Finds in a table that has just been stored the rows that people worked on in its earlier versions. */
export async function planCarryOver(
  sql: Sql,
  earlier: readonly EarlierTable[],
  later: StoredTable & { readonly name: string },
): Promise<CarryOver> {
  const histories = new Map<number, Row[]>();
  const carried: CarriedRow[] = [];
  const warnings: Message[] = [];
  const losses: Message[] = [];
  for (const { file, fate } of earlier) {
    const marked = await markedRows(sql, file);
    if (marked.length === 0) continue;
    const rowsNow = file.kind === later.kind ? await rowsLike(sql, later, marked) : [];
    const finder = new RowFinder(await rowsLike(sql, file, marked), rowsNow, fate === 'superseded');
    const lost = { lines: [] as number[], count: 0, attachments: 0 };
    for (const row of marked) {
      const { first, revisions } = row;
      const now = finder.find(first, row.latest);
      const holds = now !== undefined && stillHolds(row, now) && !histories.has(now.position);
      if (holds && revisions.length > 0)
        histories.set(now.position, [now, ...revisions.map((revision) => repeated(first, revision, now))]);
      const isAmendmentLost = !holds && isAmended(row);
      if (fate !== 'superseded' || now?.position !== first.position)
        carried.push({ addedIn: first.addedIn, position: first.position, to: now?.position ?? null, isAmendmentLost });
      const attachmentsLost = now ? 0 : row.attachments;
      lost.count += Number(isAmendmentLost);
      lost.attachments += attachmentsLost;
      if (isAmendmentLost || attachmentsLost > 0) lost.lines.push(first.line!);
    }
    if (lost.lines.length === 0) continue;
    const params = { ...lost, file: later.name, other: file.name, lines: lost.lines.slice(0, MOST_LINES_NAMED) };
    if (fate !== 'removed') losses.push(message('correction_not_carried', { ...params, line: lost.lines[0]! }));
    warnings.push(message('corrections_dropped', params));
  }
  return { histories: [...histories.values()], carried, warnings, losses };
}

/** Repeats each revision, in an entry of its own. */
export async function carryOver({ sql, log }: Writing, later: StoredTable, { histories }: CarryOver): Promise<void> {
  const { table, type } = revisableOf(later);
  for (const [first, ...revisions] of histories) {
    const id = idOf(first!);
    await sql.insert(table).values(revisions as never);
    let before = first!;
    for (const after of revisions) {
      log(`${type}.carry_over`, [changed(type, { ...before, id }, { ...after, id })], after.reason);
      before = after;
    }
  }
}
