import type { RequestHandler } from 'express';
import { scopeOf, type Route } from '../../platform/http/route.ts';
import { metricsNow, readinessOf } from './metrics.ts';

const health: RequestHandler = async (_request, response) => {
  const state = await readinessOf(scopeOf(response).platform);
  response.status(state.ready ? 200 : 503).json(state);
};
const metrics: RequestHandler = async (_request, response) => {
  const registry = await metricsNow(scopeOf(response).platform);
  const text = await registry.metrics();
  response.set('content-type', registry.contentType).end(text);
};

export const MONITORING_ROUTES: readonly Route[] = [
  { method: 'get', path: '/healthz', permission: 'anyone', handlers: [health] },
  { method: 'get', path: '/metrics', permission: 'viewer', handlers: [metrics] },
];
