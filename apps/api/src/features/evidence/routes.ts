import { pipeline } from 'node:stream/promises';
import type { RequestHandler } from 'express';
import { demand } from '../../platform/errors/input-checks.ts';
import { readerOf } from '../../platform/http/reader.ts';
import { scopeOf, type Route } from '../../platform/http/route.ts';
import { askedFit } from '../exports/service.ts';
import { evidenceBundle } from './write-bundle.ts';

const download: RequestHandler = async (request, response) => {
  const scope = scopeOf(response);
  // A misspelt `sources=hashes` would hand out the files.
  for (const name of Object.keys(request.query))
    demand(/^(sources|language|audience)$/.test(name), '?', name, 'sources, language, audience');
  const { fit, language } = await askedFit(scope, String(request.params.id), request.query.language);
  const askedSources = request.query.sources;
  const sources =
    askedSources === undefined ? 'usual' : (['all', 'hashes'] as const).find((choice) => choice === askedSources);
  demand(sources !== undefined, 'sources', askedSources, 'all, hashes');
  const { audience } = readerOf(request).voice;
  const bundle = await evidenceBundle(scope, fit, { language, audience }, sources!);
  await pipeline(bundle, response.attachment(`evidence-${fit.id}.zip`));
};

export const EVIDENCE_ROUTE: Route = {
  method: 'get',
  path: '/fits/:id/evidence.zip',
  permission: 'viewer',
  handlers: [download],
};
