import type { RequestHandler } from 'express';
import { scopeOf, type Route } from '../../platform/http/route.ts';
import { marksOf } from './marks.ts';

const changes: RequestHandler = async (_request, response) => {
  response.json(await marksOf(scopeOf(response)));
};

/** Every open page polls this. It is no GraphQL query, so that it stays out of the log and of the queries' timings. */
export const CHANGES_ROUTE: Route = { method: 'get', path: '/changes', permission: 'viewer', handlers: [changes] };
