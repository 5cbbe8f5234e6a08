import {
  batchOf,
  canonical,
  canonicalIfAny,
  listedRecordsOf,
  type Batch,
  type ChangedRecord,
  type CheckedLine,
} from '@motorlife/evidence';
import { message, type Message } from '@motorlife/messages';
import type { Sql } from '../../platform/database/database.ts';
import { pagesOfLines, readLine } from '../audit/entries.ts';
import { batchIdOf, checkBatch } from './check-batch.ts';
import { VERIFIED_TABLES, VerifiedTable, type Row } from './verified-tables.ts';

export type RowCounts = ReadonlyMap<VerifiedTable, number>;

const nameOf = ({ id, revision }: ChangedRecord): string => (revision === null ? id : `${id}.${revision}`);

/** Only the entry's own fields are compared, so a column that is added later never fails an old row. */
function differingFields(entered: object, row: Row): string[] {
  return Object.entries(entered)
    .filter(([field, value]) => value !== row[field] && canonical([value]) !== canonicalIfAny([row[field] ?? null]))
    .map(([field]) => field);
}

export async function countRows(database: Sql): Promise<RowCounts> {
  const counts = new Map<VerifiedTable, number>();
  for (const table of VERIFIED_TABLES) counts.set(table, await table.countRows(database));
  return counts;
}

/** Checks the rows against the entries, and the entries against the rows, while both are being written to. */
export class RowCheck {
  /** Rows that are not as the latest entry so far has them. A later entry may yet explain that. */
  private readonly doubts = new Map<string, Message>();
  /** For each type, how many of the rows that the trail made are in the database. */
  private readonly enteredCounts = new Map<string, number>();

  constructor(private readonly report: (problem: Message) => void) {}

  /** `database` must show the rows as they were when the lines were read. */
  async takeLines(database: Sql, lines: readonly CheckedLine[]): Promise<void> {
    const listed = lines.flatMap(({ change, sequence }) =>
      listedRecordsOf(change).map((record) => ({ record, sequence })),
    );
    for (const table of VERIFIED_TABLES) {
      const ofTable = listed.filter(({ record }) => record.type === table.type);
      if (ofTable.length === 0) continue;
      const names = new Set(ofTable.map(({ record }) => nameOf(record)));
      const rows = await table.rowsNamed(database, [...names]);
      for (const { record, sequence } of ofTable) {
        const row = rows.get(nameOf(record));
        this.compare(record, sequence, row && table.asAudited(row));
      }
    }
  }

  /** The rows of a batch never change, so they need no snapshot. */
  async takeBatch(database: Sql, batch: Batch, sequence: number): Promise<void> {
    const { found, isIntact } = await checkBatch(database, batch);
    this.countEntered('failure_record', found);
    if (!isIntact) this.report(message('batch_changed', { id: batchIdOf(batch), count: batch.count, found, sequence }));
  }

  /** `counts` must be from the snapshot of the last lines. */
  async end(database: Sql, counts: RowCounts): Promise<void> {
    for (const doubt of this.doubts.values()) this.report(doubt);
    for (const [table, rows] of counts) {
      const { type } = table;
      const entered = this.enteredCounts.get(type) ?? 0;
      if (rows === entered) continue;
      const strays = await rowsWithoutEntry(database, table);
      for (const id of strays) this.report(message('row_without_entry', { type, id }));
      if (strays.length === 0) this.report(message('row_count_differs', { type, rows, entered }));
    }
  }

  private compare(record: ChangedRecord, sequence: number, row: Row | undefined): void {
    const { type, id, revision, before, after } = record;
    const key = `${type} ${nameOf(record)}`;
    if (!row) {
      this.doubts.set(key, message('row_missing', { type, id, sequence }));
      return;
    }
    const isNewRow = before === null || revision !== null;
    if (isNewRow) this.countEntered(type, 1);
    const fields = differingFields(after ?? {}, row);
    if (fields.length > 0) this.doubts.set(key, message('row_changed', { type, id, fields, sequence }));
    else this.doubts.delete(key);
  }

  private countEntered(type: string, rows: number): void {
    this.enteredCounts.set(type, (this.enteredCounts.get(type) ?? 0) + rows);
  }
}

/** Holds a whole table's names in memory, so it runs only once a count has shown that there are such rows. */
async function rowsWithoutEntry(database: Sql, table: VerifiedTable): Promise<string[]> {
  const enteredNames = new Set<string>();
  const batchCounts = new Map<string, number>();
  let lastRead = 0;
  async function readNewEntries(): Promise<void> {
    for await (const page of pagesOfLines(database, {}, lastRead)) {
      for (const { change, sequence } of page.map(readLine)) {
        const batch = batchOf(change);
        if (batch) batchCounts.set(batchIdOf(batch), batch.count);
        for (const record of listedRecordsOf(change)) if (record.type === table.type) enteredNames.add(nameOf(record));
        lastRead = sequence;
      }
    }
  }
  const isInBatch = ({ datasetId, addedIn, position, revision }: Row) =>
    table.type === 'failure_record' &&
    revision === 1 &&
    Number(position) >= 0 &&
    Number(position) < (batchCounts.get(`${datasetId}.${addedIn}`) ?? 0);
  const isStray = (row: Row) => !enteredNames.has(table.nameOf(row)) && !isInBatch(row);

  await readNewEntries();
  const strays: Row[] = [];
  for await (const rows of table.pagesOfKeys(database)) strays.push(...rows.filter(isStray));
  // A row that was written meanwhile has its entry further on.
  await readNewEntries();
  return strays.filter(isStray).map((row) => table.nameOf(row));
}
