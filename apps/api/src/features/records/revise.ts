import { canonical, idOf } from '@motorlife/evidence';
import type { Params } from '@motorlife/messages';
import type { Writing } from '../../platform/audit/write.ts';
import type { Sql } from '../../platform/database/database.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedReason } from '../../platform/errors/input-checks.ts';
import { changed } from '../../schema/changed.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { imports } from '../../schema/imports.ts';
import type { EventRow, RecordRow } from '../../schema/records.ts';
import { openDataset, raiseVersion, type Tallies } from '../datasets/change-dataset.ts';
import { EditArgs } from './inputs.ts';
import { isImportOf, latestRevision } from './revisions.ts';
import type { RevisedTable } from './validity.ts';

/** What differs between revising failure records and motor events. */
export interface Revisable<Row> {
  readonly type: 'failure_record' | 'motor_event';
  readonly typeName: string;
  readonly table: RevisedTable;
  tallies(verb: Verb): Tallies;
  /** What a person may correct of it, as GraphQL gives it. */
  valuesOf(row: Row): Params;
  /** Refuses a revision that would not suit the rest of its dataset. */
  check?(sql: Sql, dataset: DatasetRow, before: Row, after: Row): Promise<void>;
}

type Verb = 'correct' | 'exclude' | 'restore';

/** Adds a revision, and moves the dataset on. An edit that changes nothing writes nothing, so a retry is safe. */
export async function revise<Row extends RecordRow | EventRow>(
  writing: Writing,
  kind: Revisable<Row>,
  verb: Verb,
  { id, expectedRevision, ...edit }: EditArgs,
  correction: (before: Row, dataset: DatasetRow) => Partial<Row> | Promise<Partial<Row>> = () => ({}),
): Promise<Row> {
  const { sql } = writing;
  const reason = checkedReason(edit.reason);
  const found = await latestRevision(sql, kind.table, id);
  if (!found) throw refusalOf('id', 'not_found', { type: kind.typeName, id });
  const dataset = await openDataset(writing, found.datasetId, 'id');
  const before = (await latestRevision(sql, kind.table, id)) as Row;
  const { revision } = before;
  if ((expectedRevision ?? revision) !== revision) {
    const current = { ...kind.valuesOf(before), isExcluded: before.isExcluded, revision };
    throw refusalOf('expectedRevision', 'revision_outdated', { expected: expectedRevision!, revision, current });
  }
  const [source] = await sql.select().from(imports).where(isImportOf(before));
  if (source?.retirement) throw refusalOf('id', 'record_retired', { file: source.name });
  if (verb === 'correct' && before.isExcluded) throw refusalOf('id', 'record_excluded', {});
  const wanted = { ...before, ...(await correction(before, dataset)), isExcluded: verb === 'exclude' };
  if (canonical(wanted) === canonical(before)) return before;
  if (!wanted.isExcluded) await kind.check?.(sql, dataset, before, wanted);

  const { version, entry } = await raiseVersion(writing, dataset, kind.tallies(verb));
  const after = { ...wanted, revision: revision + 1, validFrom: version, reason, carriedFrom: null };
  await sql.insert(kind.table).values(after);
  const change = changed(kind.type, { ...before, id: idOf(before) }, { ...after, id: idOf(before) });
  writing.log(`${kind.type}.${verb}`, [change, entry], reason);
  return after;
}
