import { lazy } from 'react';
import type { ComponentType } from 'react';
import { OverviewPage } from '../features/overview/page.tsx';
import type { Role } from '../shared/api/session.ts';

interface PageRoute {
  readonly path: string;
  readonly Page: ComponentType<{ id: string }>;
  /** The lowest role that may open the page. By default, anyone who is signed in may. */
  readonly role?: Role;
}

/** Every page but the first is loaded on demand. The server must list the same paths, in its web-routes.ts. */
export const PAGES: readonly PageRoute[] = [
  { path: '/', Page: OverviewPage },
  { path: '/import', Page: lazy(() => import('../features/import/page.tsx')), role: 'ENGINEER' },
  { path: '/analysis', Page: lazy(() => import('../features/analysis/page.tsx')), role: 'ENGINEER' },
  { path: '/compare', Page: lazy(() => import('../features/compare/page.tsx')) },
  { path: '/planner', Page: lazy(() => import('../features/planner/page.tsx')) },
  { path: '/audit', Page: lazy(() => import('../features/audit/page.tsx')) },
  { path: '/settings', Page: lazy(() => import('../features/settings/page.tsx')) },
  { path: '/designs', Page: lazy(() => import('../features/designs/list-page.tsx')) },
  { path: '/designs/:id', Page: lazy(() => import('../features/designs/page.tsx')) },
  { path: '/datasets/:id', Page: lazy(() => import('../features/datasets/page.tsx')) },
  { path: '/results/:id', Page: lazy(() => import('../features/results/page.tsx')) },
  { path: '/jobs/:id', Page: lazy(() => import('../features/jobs/page.tsx')) },
];
