import { fileURLToPath } from 'node:url';
import type { RequestHandler } from 'express';
import type { Route } from '../../platform/http/route.ts';
import { webRoutes } from './routes.ts';

/** The build makes these from apps/api/explorer. They hold no data: the page signs in like any client. */
const EXPLORER_FILES = /^graphiql(-[\w.-]+)?\.(html|js|css)$/;
const EXPLORER_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";

const explorer: RequestHandler = (request, response, next) => {
  const name = String(request.params.file ?? 'graphiql.html');
  if (!EXPLORER_FILES.test(name)) return next();
  response.set({ 'content-security-policy': EXPLORER_POLICY, 'cache-control': 'no-cache' });
  response.sendFile(name, { root: fileURLToPath(new URL('.', import.meta.url)) });
};

export const clientRoutes = (): Route[] => [
  ...webRoutes(),
  { method: 'get', path: '/graphiql{/:file}', permission: 'anyone', handlers: [explorer] },
];
