import { reproduce } from '@motorlife/evidence';
import { listPage, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { VERSION } from '../../platform/process/version.ts';
import type { FitRow } from '../../schema/fits.ts';
import { kept } from '../fits/revive.ts';
import { storedBasis } from './stored-basis.ts';

export function listAmendments(scope: Scope, page: PageRequest, fit: FitRow) {
  return listPage(scope, page, async (from, length) => {
    const { amendments } = await storedBasis(scope.sql, fit);
    const items = amendments
      .slice(from, from + length)
      .map((amendment) => ({ ...amendment, timeUnit: fit.result.time_unit }));
    return { items, total: amendments.length };
  });
}

export async function reproduceFit(scope: Scope, fit: FitRow) {
  const basis = await storedBasis(scope.sql, fit, true);
  return reproduce(kept(fit), basis, scope, VERSION);
}
