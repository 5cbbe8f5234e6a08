import { offeredStresses, type DatasetParts, type OfferedStress } from '@motorlife/evidence';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsInPages } from '../records/record-pages.ts';

type Offering = Pick<DatasetParts, 'files' | 'conditions' | 'attributes'> & { readonly pages: readonly string[] };

/** A task. */
export const offerStresses = ({ pages, ...parts }: Offering, { store }: Tools): Promise<OfferedStress[]> =>
  offeredStresses({ ...parts, records: recordsInPages(pages, parts.files) }, store);
