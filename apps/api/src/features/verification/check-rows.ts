import { createHash } from 'node:crypto';
import { canonical } from '@motorlife/evidence';
import type { Batch, ChangedRecord, CheckedLine } from '@motorlife/evidence';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { and, count, eq, gte } from 'drizzle-orm';
import { pagesOfLines, readLine } from '../audit/entries.ts';
import type { Sql } from '../../platform/database/database.ts';
import { digestLine, rowValues } from '../records/bulk.ts';
import { failureRecords } from '../../schema/records.ts';
import { AUDITED } from './audited-tables.ts';
import type { Row } from './audited-tables.ts';

const nameOf = ({ id, revision }: ChangedRecord): string => (revision === null ? id : `${id}.${revision}`);
const listedIn = ({ change }: CheckedLine) => (!change || 'digest' in change.records ? [] : change.records);
export const batchOf = ({ change }: CheckedLine) => (change && 'digest' in change.records ? change.records : null);
const placeOf = ({ batch }: Batch): string => batch.replace('failure_record:', '');

/** The entry's own fields are compared, so a column added later never fails an old row. */
function differingFields(after: object, row: Row): string[] {
  const differs = ([field, value]: [string, unknown]) =>
    value !== row[field] && canonical([value]) !== canonical([row[field] ?? null]);
  return Object.entries(after)
    .filter(differs)
    .map(([field]) => field);
}

/** Checks the rows against the entries, and the entries against the rows, while both are being written to. */
export class RowCheck {
  /** Rows that are not as the latest entry so far has them. A later entry may yet explain that. */
  private readonly doubts = new Map<string, Message>();
  /** For each type, how many of the rows that the trail made are there. */
  private readonly made = new Map<string, number>();

  constructor(private readonly report: (problem: Message) => void) {}

  /** `database` must show the rows as they were when the lines were read. */
  async take(database: Sql, lines: readonly CheckedLine[]): Promise<void> {
    const listed = lines.flatMap((line) => listedIn(line).map((record) => ({ record, sequence: line.sequence })));
    for (const [type, audited] of AUDITED) {
      const own = listed.filter(({ record }) => record.type === type);
      if (own.length === 0) continue;
      const rows = await audited.named(database, [...new Set(own.map(({ record }) => nameOf(record)))]);
      for (const { record, sequence } of own) {
        const { id, revision, before, after } = record;
        const [key, row] = [`${type} ${nameOf(record)}`, rows.get(nameOf(record))];
        if (row && (before === null || revision !== null)) this.count(type, 1);
        const fields = row && differingFields(after ?? {}, audited.asAudited(row));
        if (!fields) this.doubts.set(key, message('row_missing', { type, id, sequence }));
        else if (fields.length > 0) this.doubts.set(key, message('row_changed', { type, id, fields, sequence }));
        else this.doubts.delete(key);
      }
    }
  }

  /** The rows of a table that was too long to list. They never change, so they need no snapshot. */
  async takeBatch(database: Sql, batch: Batch, sequence: number): Promise<void> {
    const [datasetId = '', addedIn] = placeOf(batch).split('.');
    const table = failureRecords;
    const own = and(eq(table.datasetId, datasetId), eq(table.addedIn, Number(addedIn)), eq(table.revision, 1));
    const hash = createHash('sha256');
    let [found, isAsAdded] = [0, true];
    for (let from = 0; from < batch.count;) {
      const page = await database
        .select()
        .from(table)
        .where(and(own, gte(table.position, from)))
        .orderBy(table.position)
        .limit(2000);
      const rows = page.filter(({ position }) => position < batch.count);
      hash.update(rows.map((row) => digestLine(rowValues(row, row.position))).join(''));
      isAsAdded &&= rows.every(
        (row) => row.validFrom === row.addedIn && !row.isExcluded && (row.reason ?? row.carriedFrom) === null,
      );
      found += rows.length;
      from = (page.at(-1)?.position ?? batch.count) + 1;
    }
    this.count('failure_record', found);
    if (!isAsAdded || hash.digest('hex') !== batch.digest)
      this.report(message('batch_changed', { id: placeOf(batch), count: batch.count, found, sequence }));
  }

  /** In the snapshot of the last lines. */
  async countRows(database: Sql): Promise<Map<string, number>> {
    const counts = new Map<string, number>();
    for (const [type, { table }] of AUDITED)
      counts.set(type, (await database.select({ count: count() }).from(table))[0]!.count);
    return counts;
  }

  async end(database: Sql, counts: ReadonlyMap<string, number>): Promise<void> {
    for (const doubt of this.doubts.values()) this.report(doubt);
    for (const [type, rows] of counts) {
      const made = this.made.get(type) ?? 0;
      if (rows === made) continue;
      const strays = await rowsWithoutEntry(database, type);
      for (const id of strays) this.report(message('row_without_entry', { type, id }));
      if (strays.length === 0) this.report(message('row_count_differs', { type, rows, entered: made }));
    }
  }

  private count(type: string, rows: number): void {
    this.made.set(type, (this.made.get(type) ?? 0) + rows);
  }
}

/** Holds a whole table's names in memory, so it runs only once a count has shown that there are such rows. */
async function rowsWithoutEntry(database: Sql, type: string): Promise<string[]> {
  const audited = AUDITED.get(type)!;
  const [named, batches] = [new Set<string>(), new Map<string, number>()];
  let after = 0;
  async function readOn(): Promise<void> {
    for await (const page of pagesOfLines(database, {}, after)) {
      for (const line of page.map(readLine)) {
        const batch = batchOf(line);
        if (batch) batches.set(placeOf(batch), batch.count);
        for (const record of listedIn(line)) if (record.type === type) named.add(nameOf(record));
        after = line.sequence;
      }
    }
  }
  const isInBatch = ({ datasetId, addedIn, position, revision }: Row) =>
    type === 'failure_record' &&
    revision === 1 &&
    Number(position) >= 0 &&
    Number(position) < (batches.get(`${datasetId}.${addedIn}`) ?? 0);
  const isStray = (row: Row) => !named.has(audited.nameOf(row)) && !isInBatch(row);
  const strays: Row[] = [];
  await readOn();
  for await (const rows of audited.keys(database)) strays.push(...rows.filter(isStray));
  // A row that was written meanwhile has its entry further on.
  await readOn();
  return strays.filter(isStray).map((row) => audited.nameOf(row));
}
