import type { Writing } from '../../platform/audit/write.ts';
import { selectRow, updateRow } from '../../platform/database/rows.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { changed } from '../../schema/changed.ts';
import { datasets, datasetVersions, type DatasetRow } from '../../schema/datasets.ts';
import { openDesign } from '../designs/open-design.ts';

export type Tallies = Omit<typeof datasetVersions.$inferInsert, 'datasetId' | 'version' | 'createdAt'>;

/** Locks a dataset of a design that is open to writes. Designs are always locked before their datasets. */
export async function lockDataset(writing: Writing, id: string, field = 'datasetId'): Promise<DatasetRow> {
  const found = await selectRow(writing.sql, datasets, id);
  if (!found) throw refusalOf(field, 'not_found', { type: 'Dataset', id });
  await openDesign(writing, found.designId, field, 'share');
  return (await selectRow(writing.sql, datasets, id, 'no key update'))!;
}

/** Locks a dataset that is open to writes, until the transaction ends. */
export async function openDataset(writing: Writing, id: string, field = 'datasetId'): Promise<DatasetRow> {
  const dataset = await lockDataset(writing, id, field);
  if (dataset.isArchived) throw refusalOf(field, 'archived', { name: dataset.name });
  return dataset;
}

/** Moves a locked dataset on by one version, which makes its fits stale. `entry` goes into the change's audit entry. */
export async function raiseVersion({ sql }: Writing, before: DatasetRow, tallies: Tallies, timeUnit = before.timeUnit) {
  const version = before.version + 1;
  const recordCount = before.recordCount + (tallies.recordsAdded ?? 0) - (tallies.recordsRemoved ?? 0);
  const after = await updateRow(sql, datasets, before.id, { version, recordCount, timeUnit });
  await sql.insert(datasetVersions).values({ datasetId: before.id, version, ...tallies });
  return { dataset: after, version, entry: changed('dataset', before, after) };
}
