import { InputError, message, refusal, type Code, type Message } from '@motorlife/messages';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import { identify } from '../../features/accounts/identify.ts';
import { denial } from '../../platform/access/actor.ts';
import { Scope, untilClosed } from '../../platform/access/scope.ts';
import { explain } from '../../platform/errors/faults.ts';
import { checkStorable } from '../../platform/errors/input-checks.ts';
import { codedError } from '../../platform/graphql/errors.ts';
import { readerOf } from '../../platform/http/reader.ts';
import { noteRequest, observeRequest } from '../../platform/http/requests.ts';
import type { Route } from '../../platform/http/route.ts';
import type { Platform } from '../../platform/runtime/platform.ts';

const STATUSES: Partial<Record<Code, number>> = {
  not_signed_in: 401,
  wrong_token: 401,
  basic_needs_read_only: 401,
  forbidden: 403,
  token_read_only: 403,
  cross_site_request: 403,
  not_found: 404,
  body_too_large: 413,
  upload_too_large: 413,
  server_fault: 500,
  server_out_of_memory: 500,
  stored_file_damaged: 500,
  took_too_long: 503,
  database_unavailable: 503,
  bucket_unavailable: 503,
  disk_full: 507,
};

const CLIENT_LEFT = ['ECONNRESET', 'ECONNABORTED', 'ERR_STREAM_PREMATURE_CLOSE'];

/** What is not a page of ours may load nothing, run nothing and be framed by nobody. */
const HEADERS = {
  'x-content-type-options': 'nosniff',
  'content-security-policy': "sandbox; default-src 'none'; frame-ancestors 'none'",
  'cache-control': 'no-store',
  'referrer-policy': 'same-origin',
};

/** Express and its body parser mark what is the client's mistake with a status. */
function messageOf(error: unknown): Message {
  const { status, limit } = Object(error) as { status?: number; limit?: number };
  if (status === 413) return message('body_too_large', { limit_bytes: limit! });
  return status !== undefined && status < 500 ? message('bad_request', {}) : explain(error);
}

// Express knows an error handler by its four parameters.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
const answerError: ErrorRequestHandler = (error: unknown, request, response, _next) => {
  if (CLIENT_LEFT.includes(Object(error).code) && request.socket.destroyed) return;
  const why = messageOf(error);
  noteRequest(response, { code: why.code });
  // A download that has begun is cut, so that it cannot pass for whole.
  if (response.headersSent || request.socket.destroyed) {
    response.destroy();
    return;
  }
  const status = STATUSES[why.code] ?? 400;
  // Excel sends a password only when it is asked for one. Anywhere else, asking would open a dialog in browsers.
  const scheme = request.path.startsWith('/fits') ? 'Basic realm="Motorlife", charset="UTF-8"' : 'Bearer';
  if (status === 401) response.set('www-authenticate', scheme);
  response.removeHeader('content-disposition');
  const answer = codedError(why, readerOf(request).voice);
  // The web client's links name their audience, and a browser shows a person whatever they answer.
  if (request.query.audience === 'screen') response.status(status).type('text').send(answer.message);
  else
    response
      .status(status)
      .type('json')
      .json({ errors: [answer] });
};

export function buildApp(platform: Platform, routes: readonly Route[], trustedProxies: string | undefined): Express {
  const app = express().disable('x-powered-by').disable('etag');
  app.set('trust proxy', trustedProxies ?? false);
  app.use(observeRequest);
  app.use((_request, response, next) => {
    response.set(HEADERS);
    next();
  });

  const guard =
    ({ permission, method, path }: Pick<Route, 'permission' | 'method' | 'path'>): RequestHandler =>
    async (request, response, next) => {
      const clientLeft = untilClosed(response);
      const isGraphql = path === '/graphql';
      const isPublic = permission === 'anyone' && !isGraphql;
      const caller = isPublic ? null : await identify(platform, request.headers, method === 'get' && !isGraphql);
      const refused = denial(caller, permission, method === 'post');
      if (refused) throw new InputError(refused);
      response.locals.scope = new Scope(platform, caller, clientLeft);
      if (!isPublic && !isGraphql) checkStorable({ ...request.params, ...request.query }, '');
      next();
    };
  for (const route of routes) app[route.method](route.path, guard(route), ...route.handlers);
  app.use(guard({ permission: 'viewer', method: 'get', path: '' }), (request) => {
    throw refusal('not_found', { type: 'URL', id: `${request.method} ${request.path}`.slice(0, 200) });
  });
  return app.use(answerError);
}
