import { idOf } from '@motorlife/evidence';
import type { Page, PageArgs } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { listPage } from '../../platform/graphql/keyset.ts';
import type { FitRow } from '../../schema/fits.ts';
import { usedRecords } from './answers.ts';

export function recordPage(context: Context, fit: FitRow, args: PageArgs): Page<object> {
  const { snapshot, datasetId, datasetVersion } = fit;
  return listPage(context, args, async (from, length) => {
    const { page, total } = await context.compute(usedRecords, { snapshot, from, length });
    const items = page.map(({ stored, motor, evidence, ...record }) => {
      const source = stored && {
        failureRecordId: idOf({ datasetId, addedIn: stored[0], position: stored[1] }),
        revision: stored[2],
      };
      return {
        ...record,
        motorSerial: motor,
        evidence: evidence && { ...evidence, datasetId, datasetVersion },
        ...source,
      };
    });
    return { items, total };
  });
}
