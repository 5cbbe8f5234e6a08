import { pipeline } from 'node:stream/promises';
import type { RequestHandler } from 'express';
import { demand } from '../../platform/errors/input-checks.ts';
import { filtersOf } from '../../platform/http/reader.ts';
import { scopeOf, type Route } from '../../platform/http/route.ts';
import { exportTrail } from './service.ts';

const trail: RequestHandler = async (request, response) => {
  // A misspelt filter would hand out every design's details.
  for (const [name, value] of Object.entries(filtersOf(request.query)))
    demand(name === 'design' && typeof value === 'string', '?', name, 'design');
  const lines = await exportTrail(scopeOf(response), request.query.design as string | undefined);
  await pipeline(lines, response.attachment('audit.jsonl').type('application/jsonl; charset=utf-8'));
};

export const TRAIL_ROUTE: Route = { method: 'get', path: '/audit.jsonl', permission: 'viewer', handlers: [trail] };
