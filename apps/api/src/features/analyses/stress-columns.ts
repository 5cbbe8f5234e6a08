import type { OfferedStress } from '@motorlife/evidence';
import type { Scope } from '../../platform/access/scope.ts';
import { recordPages } from '../records/record-pages.ts';
import { datasetNow } from './dataset-now.ts';
import { offerStresses } from './offer-stresses.ts';

/** A form waits for these, so they are found in the first page of the records. */
export async function stressColumnsOfDataset(scope: Scope, id: string): Promise<OfferedStress[]> {
  const { database } = scope.platform;
  const { dataset, files, conditions, attributes } = await datasetNow(database, id);
  const first = await recordPages(database.sql, dataset, true).next();
  return scope.compute(offerStresses, { files, conditions, attributes, pages: first.done ? [] : [first.value] });
}
