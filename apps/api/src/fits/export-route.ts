import { pipeline } from 'node:stream/promises';
import { LANGUAGES, refusal } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import type { RequestHandler } from 'express';
import { computeNow } from '../compute/compute-now.ts';
import { datasets } from '../datasets/tables.ts';
import { designs } from '../designs/tables.ts';
import { demand } from '../graphql/inputs.ts';
import type { Route } from '../http/route.ts';
import type { Platform } from '../platform.ts';
import { kept } from './revive.ts';
import { fits } from './tables.ts';
import type { FitRow } from './tables.ts';

const PAGE_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

export const exportNames = ({ settings }: Pick<FitRow, 'settings'>): string[] => [
  ...['weibull_params.json', 'reliability_table.csv', 'prediction.csv', 'life_records.csv'],
  ...(settings.analysis === 'modes' ? ['summary.csv'] : []),
  ...['results.xlsx', 'probability_plot.svg', 'report.html'],
];

export function exportRoute(platform: Platform): Route {
  const handler: RequestHandler = async (request, response) => {
    const [id, name] = [String(request.params.id), String(request.params.file)];
    const [found] = await platform.database.sql
      .select({ fit: fits, design: designs.name, dataset: datasets.name })
      .from(fits)
      .innerJoin(datasets, eq(datasets.id, fits.datasetId))
      .innerJoin(designs, eq(designs.id, datasets.designId))
      .where(eq(fits.id, id));
    if (!found) throw refusal('not_found', { type: 'Fit', id });
    const { fit, design, dataset } = found;
    if (!exportNames(fit).includes(name)) throw refusal('not_found', { type: 'File', id: name });
    const language = LANGUAGES.find((one) => one === (request.query.language ?? fit.settings.language));
    demand(language !== undefined, 'language', request.query.language, LANGUAGES.join(', '));

    const pieces =
      name === 'weibull_params.json'
        ? [`${JSON.stringify(fit.result, null, 2)}\n`]
        : await computeNow(platform, 'exportFile', {
            fit: kept(fit),
            name,
            label: `${design} / ${dataset}`,
            language: language!,
          });
    if (/\.(html|svg)$/.test(name)) response.type(name).set('content-security-policy', PAGE_POLICY);
    else response.attachment(name);
    await pipeline(pieces, response);
  };
  return { method: 'get', path: '/fits/:id/:file', permission: 'viewer', handlers: [handler] };
}
