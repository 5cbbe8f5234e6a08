import { pipeline } from 'node:stream/promises';
import type { RequestHandler } from 'express';
import { demand } from '../../platform/errors/input-checks.ts';
import { filtersOf, readerOf } from '../../platform/http/reader.ts';
import { scopeOf, type Route } from '../../platform/http/route.ts';
import { trailTable } from './table.ts';

/** The fields of `AuditFilterInput`. */
const PARAMETERS = 'designId datasetId recordId fitId actorId actorName actions since before'.split(' ');

function timeOf(name: string, text: string | undefined): Date | undefined {
  if (text === undefined) return undefined;
  const isTime = /^\d{4}-\d\d-\d\d(T.+(Z|[+-]\d\d:\d\d))?$/.test(text) && !Number.isNaN(Date.parse(text));
  demand(isTime, name, text, '2026-03-01, 2026-03-01T09:00:00+09:00');
  return new Date(text);
}

const table: RequestHandler = async (request, response) => {
  const filters = filtersOf(request.query);
  // A misspelt filter would give entries that were not asked for.
  for (const [name, value] of Object.entries(filters))
    demand(PARAMETERS.includes(name) && typeof value === 'string', '?', name, PARAMETERS.join(', '));
  const { actions, since, before, ...ids } = filters as Partial<Record<string, string>>;
  const { language } = readerOf(request);
  const times = { since: timeOf('since', since), before: timeOf('before', before) };
  const chunks = await trailTable(scopeOf(response), { ...ids, ...times, actions: actions?.split(',') }, language);
  await pipeline(chunks, response.attachment('audit.csv'));
};

export const TRAIL_TABLE_ROUTE: Route = { method: 'get', path: '/audit.csv', permission: 'viewer', handlers: [table] };
