import { buffer } from 'node:stream/consumers';
import type { StoredFit } from '@motorlife/export';
import type { Language } from '@motorlife/messages';
import { checkedPieces } from '../../platform/files/checked-pieces.ts';
import { computeNow } from '../../platform/runtime/compute-now.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import type { FitRow } from '../../schema/fits.ts';
import type { Decision, ReviewRow } from '../../schema/reviews.ts';
import { checkpointOf } from '../audit/entries.ts';
import { homeOf } from '../fits/home.ts';
import { kept } from '../fits/revive.ts';
import { isTrial } from '../fits/series.ts';
import { isStale } from '../fits/staleness.ts';
import { requirementVerdicts } from '../requirements/verdicts.ts';
import { storedBasis } from '../trace/stored-basis.ts';
import { fitReport } from './export-file.ts';

/** A fit's report, with where it stands now. */
export async function freshReport(platform: Platform, fit: FitRow, language: Language, reviews: readonly Decision[]) {
  const { sql } = platform.database;
  const { label } = await homeOf(sql, fit);
  const custody: StoredFit = {
    fitId: fit.id,
    datasetVersion: fit.datasetVersion,
    isStale: await isStale(sql, fit),
    isTrial: isTrial(fit),
    requirements: await requirementVerdicts(platform, fit),
    made: { actor: fit.author, at: fit.createdAt.toISOString() },
    checkpoint: await checkpointOf(sql, `fit:${fit.id}`),
    reviews: reviews.map(({ decision, reason, acknowledged, reviewer, createdAt }) => {
      return { decision, reason, acknowledged, actor: reviewer, at: createdAt.toISOString() };
    }),
    amendments: (await storedBasis(sql, fit)).amendments,
  };
  return computeNow(platform, fitReport, { fit: kept(fit), label, language, custody });
}

export const frozenReport = async ({ store }: Platform, id: string): Promise<Buffer> =>
  buffer(await checkedPieces(store, id));

/** An approved fit's report is the one that was approved, byte for byte. */
export async function reportOf(platform: Platform, fit: FitRow, language: Language, reviews: readonly ReviewRow[]) {
  const frozen = reviews.at(-1)?.reports?.[language];
  return frozen ? frozenReport(platform, frozen) : Buffer.from(await freshReport(platform, fit, language, reviews));
}
