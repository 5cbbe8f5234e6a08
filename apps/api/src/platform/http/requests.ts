import { randomUUID } from 'node:crypto';
import type { RequestHandler, Response } from 'express';
import { Histogram } from 'prom-client';
import type { Scope } from '../access/scope.ts';
import { log, loggingAbout } from '../process/log.ts';
import { scopeOf } from './route.ts';

/** What proxies call a request whose client left before the answer's end. */
const CUT_SHORT = 499;
const POLLED = ['/healthz', '/metrics', '/changes'];

export const requestSeconds = new Histogram({
  name: 'motorlife_http_request_duration_seconds',
  help: 'The time that this server took over requests.',
  labelNames: ['method', 'route', 'status'],
  buckets: [0.01, 0.05, 0.25, 1, 5, 30, 300],
  registers: [],
});

/** Adds to the request's line in the log. */
export function noteRequest(response: Response, notes: { code?: unknown; fields?: readonly string[] }): void {
  response.locals.notes = notes;
}

/** Gives the request an id, or keeps that of a proxy, and logs and counts it at its end. */
export const observeRequest: RequestHandler = (request, response, next) => {
  const proxyId = request.get('x-request-id') ?? '';
  const about = { request_id: /^[\w-]{8,64}$/.test(proxyId) ? proxyId : randomUUID() };
  const start = performance.now();
  const { method, ip: address } = request;
  response.set('x-request-id', about.request_id).on('close', () => {
    // The pattern, since the URL may hold anything, and would make a series for each id.
    const route = (request.route as { path: string } | undefined)?.path ?? 'other';
    const status = response.writableFinished ? response.statusCode : CUT_SHORT;
    const seconds = Math.round(performance.now() - start) / 1000;
    requestSeconds.observe({ method, route, status }, seconds);
    if (status === 200 && POLLED.includes(route)) return;
    const line = {
      method,
      route,
      status,
      seconds,
      address,
      user: (scopeOf(response) as Scope | undefined)?.caller?.name,
      ...response.locals.notes,
    };
    loggingAbout(about, () => log.info(line, 'request'));
  });
  loggingAbout(about, next);
};
