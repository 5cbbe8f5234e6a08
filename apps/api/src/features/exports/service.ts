import { hasParts } from '@motorlife/analysis';
import { resultJson } from '@motorlife/export';
import { fitFlags, hasExposure, type FitFlag } from '@motorlife/export/content';
import { LANGUAGES, refusal } from '@motorlife/messages';
import { rowLoader } from '../../platform/access/loaders.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import type { FitRow } from '../../schema/fits.ts';
import { reviews } from '../../schema/reviews.ts';
import { homeOf } from '../datasets/service.ts';
import { kept } from '../fits/revive.ts';
import { isTrial } from '../fits/series.ts';
import { findFit, reviewsOf, statusOfFit } from '../fits/service.ts';
import { isStale } from '../fits/staleness.ts';
import { exportFile } from './export-file.ts';
import { frozenReport, reportOf, type Wording } from './report.ts';

export const exportNames = ({ settings, result }: Pick<FitRow, 'settings' | 'result'>): string[] => [
  ...['weibull_params.json', 'reliability_table.csv', 'prediction.csv', 'life_records.csv'],
  ...(hasExposure(result) ? ['exposure.csv'] : []),
  ...(hasParts(settings) ? ['summary.csv'] : []),
  ...['results.xlsx', 'probability_plot.svg', 'report.html'],
];

/** The fit that a download is of, and its language: by default the fit's own. */
export async function askedFit(scope: Scope, id: string, askedLanguage: unknown) {
  const fit = await findFit(scope, id);
  if (!fit) throw refusal('not_found', { type: 'Fit', id });
  const language = LANGUAGES.find((known) => known === (askedLanguage ?? fit.settings.language));
  demand(language !== undefined, 'language', askedLanguage, LANGUAGES.join(', '));
  return { fit, language: language! };
}

export async function flagsOf(scope: Scope, fit: FitRow): Promise<FitFlag[]> {
  const [status, isFitStale] = await Promise.all([statusOfFit(scope, fit.id), isStale(scope, fit.id)]);
  return fitFlags({ isWithdrawn: status === 'withdrawn', isStale: isFitStale, isTrial: isTrial(fit) });
}

export async function exportedFile(scope: Scope, fit: FitRow, name: string, wording: Wording) {
  if (!exportNames(fit).includes(name)) throw refusal('not_found', { type: 'File', id: name });
  if (name === 'report.html') return [await reportOf(scope, fit, wording, await reviewsOf(scope, fit.id))];
  const flags = await flagsOf(scope, fit);
  if (name === 'weibull_params.json') return [resultJson(fit.result, flags)];
  const { label } = await homeOf(scope, fit);
  return scope.recall(exportFile, { fit: kept(fit), name, label, ...wording, flags });
}

const findReview = rowLoader(reviews);

export async function approvedReport(scope: Scope, reviewId: string, askedLanguage: unknown): Promise<Buffer> {
  const review = await findReview(scope, reviewId);
  if (!review?.reports) throw refusal('not_found', { type: 'Review', id: reviewId });
  const { language } = await askedFit(scope, review.fitId, askedLanguage);
  return frozenReport(scope, review.reports[language]);
}
