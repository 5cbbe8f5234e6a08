import { ageUnit } from '@motorlife/ingest';
import type { TrailAction } from '@motorlife/messages/labels';
import { and, eq } from 'drizzle-orm';
import { rowLoader } from '../../platform/access/loaders.ts';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import type { Writing } from '../../platform/audit/write.ts';
import { insertRow, selectRow, updateRow } from '../../platform/database/rows.ts';
import { checkExpected } from '../../platform/errors/expected.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, normalName, optionalName } from '../../platform/errors/input-checks.ts';
import { checkNameIsFree } from '../../platform/errors/like-names.ts';
import { changed } from '../../schema/changed.ts';
import { datasets, type DatasetRow } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { openDesign } from '../designs/open-design.ts';
import { findDesign } from '../designs/service.ts';
import { lockDataset, openDataset } from './change-dataset.ts';

export const findDataset = rowLoader(datasets);

export const findDatasetNamed = (scope: Scope, designId: string, name: string) =>
  loadFirst(scope, datasets, { where: and(eq(datasets.designId, designId), eq(datasets.name, normalName(name))) });

export async function requireDataset(scope: Scope, id: string): Promise<DatasetRow> {
  const dataset = await findDataset(scope, id);
  if (!dataset) throw refusalOf('datasetId', 'not_found', { type: 'Dataset', id });
  return dataset;
}

/** The dataset and the design that a stored row belongs to. */
export async function homeOf(scope: Scope, { datasetId }: { readonly datasetId: string }) {
  const dataset = (await findDataset(scope, datasetId))!;
  const design = (await findDesign(scope, dataset.designId))!;
  return { dataset, design, label: `${design.name} / ${dataset.name}` };
}

export function listDatasets(scope: Scope, page: PageRequest, designId: string, includeArchived: boolean) {
  const where = and(eq(datasets.designId, designId), includeArchived ? undefined : eq(datasets.isArchived, false));
  return pageOf(scope, page, datasets, { where, by: ['sequence'] });
}

async function freeName({ sql }: Writing, designId: string, typedName: string, field: string, renamedId?: string) {
  const name = checkedName(typedName, field);
  const ofDesign = await sql.select().from(datasets).where(eq(datasets.designId, designId));
  checkNameIsFree(name, field, ofDesign, renamedId);
  return name;
}

async function update({ sql, log }: Writing, action: TrailAction, before: DatasetRow, change: Partial<DatasetRow>) {
  const after = await updateRow(sql, datasets, before.id, change);
  log(action, [changed('dataset', before, after)]);
  return after;
}

export function createDataset(scope: Scope, input: { designId: string; name: string; timeUnit?: string | null }) {
  return scope.write(async (writing) => {
    const { sql, log } = writing;
    const design = await openDesign(writing, input.designId, 'input.designId', 'no key update');
    const name = await freeName(writing, design.id, input.name, 'input.name');
    const unit = optionalName(input.timeUnit, 'input.timeUnit');
    const dataset = await insertRow(sql, datasets, {
      designId: design.id,
      name,
      timeUnit: unit && ageUnit(unit).symbol,
    });
    const records = [changed('dataset', null, dataset)];
    if (design.referenceDatasetId === null) {
      const after = await updateRow(sql, designs, design.id, { referenceDatasetId: dataset.id });
      records.push(changed('design', design, after));
    }
    log('dataset.create', records);
    return dataset;
  });
}

export function renameDataset(scope: Scope, id: string, typedName: string, expected?: unknown): Promise<DatasetRow> {
  return scope.write(async (writing) => {
    const found = await selectRow(writing.sql, datasets, id);
    if (found) await openDesign(writing, found.designId, 'id', 'no key update');
    const dataset = await openDataset(writing, id, 'id');
    checkExpected(expected, { name: dataset.name });
    const name = await freeName(writing, dataset.designId, typedName, 'name', id);
    return update(writing, 'dataset.rename', dataset, { name });
  });
}

export function archiveDataset(scope: Scope, id: string, isArchived: boolean): Promise<DatasetRow> {
  return scope.write(async (writing) => {
    const dataset = await lockDataset(writing, id, 'id');
    if (dataset.isArchived === isArchived) return dataset;
    return update(writing, isArchived ? 'dataset.archive' : 'dataset.unarchive', dataset, { isArchived });
  });
}
