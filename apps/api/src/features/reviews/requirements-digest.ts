import { createHash } from 'node:crypto';
import { canonical } from '@motorlife/evidence';
import type { Sql } from '../../platform/database/database.ts';
import { homeOf } from '../fits/home.ts';
import type { FitRow } from '../../schema/fits.ts';
import { requirementsFor } from '../requirements/verdicts.ts';

/** Changes whenever the requirements in force for a fit do. */
export async function requirementsDigest(sql: Sql, fit: FitRow): Promise<string> {
  const { design } = await homeOf(sql, fit);
  return createHash('sha256')
    .update(canonical(requirementsFor(fit, design.requirements)))
    .digest('hex');
}
