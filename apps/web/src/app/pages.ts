import { lazy } from 'react';
import type { ComponentType } from 'react';
import { OverviewPage } from '../features/overview/page.tsx';
import type { Role } from '../shared/api/session.ts';

/** The server answers the same paths with this client: see apps/api/src/client/web-routes.ts. */
export const PAGES: readonly (readonly [path: string, page: ComponentType<{ id: string }>, role?: Role])[] = [
  ['/', OverviewPage],
  ['/import', lazy(() => import('../features/import/page.tsx')), 'ENGINEER'],
  ['/analysis', lazy(() => import('../features/analysis/page.tsx')), 'ENGINEER'],
  ['/compare', lazy(() => import('../features/compare/page.tsx'))],
  ['/planner', lazy(() => import('../features/planner/page.tsx'))],
  ['/audit', lazy(() => import('../features/audit/page.tsx'))],
  ['/settings', lazy(() => import('../features/settings/page.tsx'))],
  ['/designs', lazy(() => import('../features/designs/list-page.tsx'))],
  ['/designs/:id', lazy(() => import('../features/designs/page.tsx'))],
  ['/datasets/:id', lazy(() => import('../features/datasets/page.tsx'))],
  ['/results/:id', lazy(() => import('../features/results/page.tsx'))],
  ['/jobs/:id', lazy(() => import('../features/jobs/page.tsx'))],
];
