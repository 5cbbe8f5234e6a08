import { fileURLToPath } from 'node:url';
import type { RequestHandler } from 'express';
import { fileRoutes } from '../files/routes.ts';
import { fitsCsvRoute } from '../fits/csv-route.ts';
import { exportRoute } from '../fits/export-route.ts';
import type { Platform } from '../platform.ts';
import type { Route } from './route.ts';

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

/** Every route. Any other path needs a viewer, and is then not found. */
export function routesOf(platform: Platform, graphql: readonly RequestHandler[]): Route[] {
  const health: RequestHandler = async (_request, response) => {
    // PGlite answers or the process ends, and a long import must not make it look dead.
    const { driver, query } = platform.database;
    const isReady = driver.isExclusive || (await query('select 1', []).then(Boolean, () => false));
    response.status(isReady ? 200 : 503).json({ ready: isReady });
  };
  return [
    { method: 'get', path: '/healthz', permission: 'anyone', handlers: [health] },
    // Each operation has a permission of its own.
    { method: 'post', path: '/graphql', permission: 'anyone', handlers: graphql },
    { method: 'get', path: '/graphql', permission: 'anyone', handlers: graphql },
    { method: 'get', path: '/graphiql{/:file}', permission: 'anyone', handlers: [explorer] },
    ...fileRoutes(platform),
    fitsCsvRoute(platform),
    exportRoute(platform),
  ];
}
