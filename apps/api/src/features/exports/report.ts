import { buffer } from 'node:stream/consumers';
import { checkedPieces } from '@motorlife/evidence';
import type { StoredFit } from '@motorlife/export';
import type { Voice } from '@motorlife/messages';
import type { Scope } from '../../platform/access/scope.ts';
import type { FitRow } from '../../schema/fits.ts';
import type { Decision, ReviewRow } from '../../schema/reviews.ts';
import { checkpointOf } from '../audit/service.ts';
import { homeOf } from '../datasets/service.ts';
import { kept } from '../fits/revive.ts';
import { isTrial } from '../fits/series.ts';
import { isStale } from '../fits/staleness.ts';
import { requirementVerdicts } from '../requirements/verdicts.ts';
import { storedBasis } from '../trace/stored-basis.ts';
import { fitReport } from './export-file.ts';

/** In which language a download is, and for whom its advice is worded. */
export type Wording = Pick<Voice, 'language' | 'audience'>;

/** A fit's report, with where it stands now. */
export async function freshReport(
  scope: Scope,
  fit: FitRow,
  { language, audience }: Wording,
  reviews: readonly Decision[],
) {
  const { label } = await homeOf(scope, fit);
  const custody: StoredFit = {
    audience,
    fitId: fit.id,
    datasetVersion: fit.datasetVersion,
    isStale: await isStale(scope, fit.id),
    isTrial: isTrial(fit),
    requirements: await requirementVerdicts(scope, fit),
    made: { actor: fit.author, at: fit.createdAt.toISOString() },
    checkpoint: await checkpointOf(scope, `fit:${fit.id}`),
    reviews: reviews.map(({ decision, reason, acknowledged, reviewer, createdAt }) => {
      return { decision, reason, acknowledged, actor: reviewer, at: createdAt.toISOString() };
    }),
    amendments: (await storedBasis(scope.sql, fit)).amendments,
  };
  return scope.recall(fitReport, { fit: kept(fit), label, language, custody });
}

export const frozenReport = async (scope: Scope, id: string): Promise<Buffer> =>
  buffer(await checkedPieces(scope.platform.store, id));

/** An approved fit's report is the one that was approved, byte for byte. */
export async function reportOf(scope: Scope, fit: FitRow, wording: Wording, reviews: readonly ReviewRow[]) {
  const frozen = reviews.at(-1)?.reports?.[wording.language];
  return frozen ? frozenReport(scope, frozen) : Buffer.from(await freshReport(scope, fit, wording, reviews));
}
