import type { RequestHandler } from 'express';
import { attachmentRoute } from '../features/attachments/route.ts';
import { trailRoute } from '../features/audit/export-route.ts';
import { clientRoutes } from '../features/web-client/explorer-routes.ts';
import { evidenceRoute } from '../features/evidence/route.ts';
import { fileRoutes } from '../features/files/routes.ts';
import { fitsCsvRoute } from '../features/exports/csv-route.ts';
import { exportRoutes } from '../features/exports/routes.ts';
import { monitoringRoutes } from '../features/monitoring/routes.ts';
import type { Platform } from '../platform/runtime/platform.ts';
import type { Route } from '../platform/http/route.ts';

/** Every route. Any other path needs a viewer, and is then not found. */
export function routesOf(platform: Platform, graphql: readonly RequestHandler[]): Route[] {
  return [
    ...monitoringRoutes(platform),
    // Each operation has a permission of its own.
    { method: 'post', path: '/graphql', permission: 'anyone', handlers: graphql },
    { method: 'get', path: '/graphql', permission: 'anyone', handlers: graphql },
    ...fileRoutes(platform),
    fitsCsvRoute(platform),
    evidenceRoute(platform),
    ...exportRoutes(platform),
    attachmentRoute(platform),
    trailRoute(platform),
    ...clientRoutes(),
  ];
}
