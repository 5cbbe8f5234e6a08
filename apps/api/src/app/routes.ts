import type { RequestHandler } from 'express';
import { ATTACHMENT_ROUTE } from '../features/attachments/routes.ts';
import { TRAIL_TABLE_ROUTE } from '../features/audit-text/routes.ts';
import { TRAIL_ROUTE } from '../features/audit/routes.ts';
import { CHANGES_ROUTE } from '../features/changes/routes.ts';
import { EVIDENCE_ROUTE } from '../features/evidence/routes.ts';
import { EXPORT_ROUTES } from '../features/exports/routes.ts';
import { FILE_ROUTES } from '../features/files/routes.ts';
import { MONITORING_ROUTES } from '../features/monitoring/routes.ts';
import { clientRoutes } from '../features/web-client/routes.ts';
import type { Route } from '../platform/http/route.ts';

/** Every route. Any other path needs a viewer, and is then not found. */
export function routesOf(graphql: readonly RequestHandler[]): Route[] {
  return [
    ...MONITORING_ROUTES,
    // Each operation has a permission of its own.
    { method: 'post', path: '/graphql', permission: 'anyone', handlers: graphql },
    { method: 'get', path: '/graphql', permission: 'anyone', handlers: graphql },
    ...FILE_ROUTES,
    // Before the exports, whose path would match it too.
    EVIDENCE_ROUTE,
    ...EXPORT_ROUTES,
    ATTACHMENT_ROUTE,
    TRAIL_ROUTE,
    CHANGES_ROUTE,
    TRAIL_TABLE_ROUTE,
    ...clientRoutes(),
  ];
}
