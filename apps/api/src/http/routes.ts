import type { RequestHandler } from 'express';
import { attachmentRoute } from '../attachments/route.ts';
import { trailRoute } from '../audit/export-route.ts';
import { clientRoutes } from '../client/routes.ts';
import { evidenceRoute } from '../evidence/route.ts';
import { fileRoutes } from '../files/routes.ts';
import { fitsCsvRoute } from '../fits/csv-route.ts';
import { exportRoutes } from '../fits/export-route.ts';
import { monitoringRoutes } from '../monitoring/routes.ts';
import type { Platform } from '../platform.ts';
import type { Route } from './route.ts';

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
