import { pipeline } from 'node:stream/promises';
import { resultJson } from '@motorlife/export';
import { fitFlags } from '@motorlife/export/content';
import { LANGUAGES, refusal } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import type { Request, RequestHandler } from 'express';
import type { Sql } from '../../platform/database/database.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Route } from '../../platform/http/route.ts';
import { computeNow } from '../../platform/runtime/compute-now.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { fits } from '../../schema/fits.ts';
import type { FitRow } from '../../schema/fits.ts';
import { reviews } from '../../schema/reviews.ts';
import { homeOf } from '../fits/home.ts';
import { reviewsOf } from '../fits/review-history.ts';
import { kept } from '../fits/revive.ts';
import { isTrial } from '../fits/series.ts';
import { isStale } from '../fits/staleness.ts';
import { exportFile } from './export-file.ts';
import { frozenReport, reportOf } from './report.ts';

const PAGE_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

export const exportNames = ({ settings }: Pick<FitRow, 'settings'>): string[] => [
  ...['weibull_params.json', 'reliability_table.csv', 'prediction.csv', 'life_records.csv'],
  ...(settings.analysis === 'modes' ? ['summary.csv'] : []),
  ...['results.xlsx', 'probability_plot.svg', 'report.html'],
];

/** The fit that a download is of, and its language: by default the fit's own. */
export async function askedFit(sql: Sql, id: string, { query }: Request): Promise<{ fit: FitRow; language: Language }> {
  const [fit] = await sql.select().from(fits).where(eq(fits.id, id));
  if (!fit) throw refusal('not_found', { type: 'Fit', id });
  const language = LANGUAGES.find((one) => one === (query.language ?? fit.settings.language));
  demand(language !== undefined, 'language', query.language, LANGUAGES.join(', '));
  return { fit, language: language! };
}

async function piecesOf(platform: Platform, fit: FitRow, name: string, language: Language) {
  const { sql } = platform.database;
  const history = await reviewsOf(sql, fit.id);
  if (name === 'report.html') return [await reportOf(platform, fit, language, history)];
  const isWithdrawn = history.at(-1)?.decision === 'withdrawn';
  const flags = fitFlags({ isWithdrawn, isStale: await isStale(sql, fit), isTrial: isTrial(fit) });
  if (name === 'weibull_params.json') return [resultJson(fit.result, flags)];
  const { label } = await homeOf(sql, fit);
  return computeNow(platform, exportFile, { fit: kept(fit), name, label, language, flags });
}

export function exportRoutes(platform: Platform): Route[] {
  const file: RequestHandler = async (request, response) => {
    const name = String(request.params.file);
    const { fit, language } = await askedFit(platform.database.sql, String(request.params.id), request);
    if (!exportNames(fit).includes(name)) throw refusal('not_found', { type: 'File', id: name });
    const pieces = await piecesOf(platform, fit, name, language);
    if (/\.(html|svg)$/.test(name)) response.type(name).set('content-security-policy', PAGE_POLICY);
    else response.attachment(name);
    await pipeline(pieces, response);
  };
  const approvedReport: RequestHandler = async (request, response) => {
    const [{ sql }, id] = [platform.database, String(request.params.id)];
    const [review] = await sql.select().from(reviews).where(eq(reviews.id, id));
    if (!review?.reports) throw refusal('not_found', { type: 'Review', id });
    const { language } = await askedFit(sql, review.fitId, request);
    const report = await frozenReport(platform, review.reports[language]);
    response.type('html').set('content-security-policy', PAGE_POLICY).end(report);
  };
  return [
    { method: 'get', path: '/fits/:id/:file', permission: 'viewer', handlers: [file] },
    { method: 'get', path: '/reviews/:id/report.html', permission: 'viewer', handlers: [approvedReport] },
  ];
}
