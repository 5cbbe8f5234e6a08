import type { RequestHandler } from 'express';
import type { Route } from '../http/route.ts';
import type { Platform } from '../platform.ts';

export function monitoringRoutes(platform: Platform): Route[] {
  const health: RequestHandler = async (_request, response) => {
    // PGlite answers or the process ends, and a long import must not make it look dead.
    const { driver, query } = platform.database;
    const isReady = driver.isExclusive || (await query('select 1', []).then(Boolean, () => false));
    response.status(isReady ? 200 : 503).json({ ready: isReady });
  };
  return [{ method: 'get', path: '/healthz', permission: 'anyone', handlers: [health] }];
}
