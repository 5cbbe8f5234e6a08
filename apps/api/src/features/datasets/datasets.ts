import { ageUnit } from '@motorlife/ingest';
import { and, eq } from 'drizzle-orm';
import type { Writing } from '../../platform/audit/write.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, optionalName } from '../../platform/errors/input-checks.ts';
import { changed } from '../../schema/changed.ts';
import { datasets } from '../../schema/datasets.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { openDesign } from '../designs/open-design.ts';
import { lockDataset } from './change-dataset.ts';

export const datasetNamed = (designId: string, name: string) =>
  and(eq(datasets.designId, designId), eq(datasets.name, name));

async function freeName({ sql }: Writing, designId: string, given: string, field: string, own?: string) {
  const name = checkedName(given, field);
  const [other] = await sql.select().from(datasets).where(datasetNamed(designId, name));
  if (other && other.id !== own) throw refusalOf(field, 'name_taken', { name });
  return name;
}

export async function createDataset(
  writing: Writing,
  input: { designId: string; name: string; timeUnit?: string | null },
) {
  const { sql, log } = writing;
  const design = await openDesign(writing, input.designId, 'input.designId', 'no key update');
  const name = await freeName(writing, design.id, input.name, 'input.name');
  const unit = optionalName(input.timeUnit, 'input.timeUnit');
  const [dataset] = await sql
    .insert(datasets)
    .values({ designId: design.id, name, timeUnit: unit && ageUnit(unit).symbol })
    .returning();
  const records = [changed('dataset', null, dataset!)];
  if (design.referenceDatasetId === null) {
    const [after] = await sql
      .update(designs)
      .set({ referenceDatasetId: dataset!.id })
      .where(eq(designs.id, design.id))
      .returning();
    records.push(changed('design', design, after!));
  }
  log('dataset.create', records);
  return dataset!;
}

async function update({ sql, log }: Writing, action: string, before: DatasetRow, change: Partial<DatasetRow>) {
  const [after] = await sql.update(datasets).set(change).where(eq(datasets.id, before.id)).returning();
  log(action, [changed('dataset', before, after!)]);
  return after!;
}

export async function renameDataset(writing: Writing, id: string, given: string): Promise<DatasetRow> {
  const [found] = await writing.sql.select().from(datasets).where(eq(datasets.id, id));
  if (found) await openDesign(writing, found.designId, 'id', 'no key update');
  const dataset = await lockDataset(writing, id, 'id');
  if (dataset.isArchived) throw refusalOf('id', 'archived', { name: dataset.name });
  return update(writing, 'dataset.rename', dataset, {
    name: await freeName(writing, dataset.designId, given, 'name', id),
  });
}

export async function archiveDataset(writing: Writing, id: string, isArchived: boolean): Promise<DatasetRow> {
  const dataset = await lockDataset(writing, id, 'id');
  if (dataset.isArchived === isArchived) return dataset;
  return update(writing, isArchived ? 'dataset.archive' : 'dataset.unarchive', dataset, { isArchived });
}
