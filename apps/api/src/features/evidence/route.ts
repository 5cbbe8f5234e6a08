import { pipeline } from 'node:stream/promises';
import type { RequestHandler } from 'express';
import { askedFit } from '../exports/routes.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Route } from '../../platform/http/route.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { evidenceBundle } from './write-bundle.ts';

export function evidenceRoute(platform: Platform): Route {
  const handler: RequestHandler = async (request, response) => {
    // A misspelt `sources=hashes` would hand out the files.
    for (const name of Object.keys(request.query))
      demand(/^(sources|language)$/.test(name), '?', name, 'sources, language');
    const { fit, language } = await askedFit(platform.database.sql, String(request.params.id), request);
    const given = request.query.sources;
    const sources = given === undefined ? 'usual' : (['all', 'hashes'] as const).find((one) => one === given);
    demand(sources !== undefined, 'sources', given, 'all, hashes');
    const bundle = await evidenceBundle(platform, fit, language, sources!);
    await pipeline(bundle, response.attachment(`evidence-${fit.id}.zip`));
  };
  return { method: 'get', path: '/fits/:id/evidence.zip', permission: 'viewer', handlers: [handler] };
}
