import {
  Calculator,
  GitCompareArrows,
  Layers,
  LayoutDashboard,
  Play,
  Route,
  ScrollText,
  Upload,
  type LucideIcon,
} from 'lucide-react';
import { lazy, type ComponentType } from 'react';
import { OverviewPage } from '../features/overview/page.tsx';
import { onDemand } from '../shared/api/on-demand.ts';
import type { Role } from '../shared/api/session.ts';
import { commonWords } from '../shared/words/words.ts';

export interface PageRoute {
  readonly path: string;
  /** Its name and icon, if the sidebar lists it. */
  readonly sidebar?: readonly [name: keyof typeof commonWords.pages, icon: LucideIcon];
  readonly Page: ComponentType<{ id: string }>;
  /** The lowest role that may open the page. By default, anyone who is signed in may. */
  readonly role?: Role;
}

const lazyPage = (importPage: () => Promise<{ default: PageRoute['Page'] }>) => lazy(onDemand(importPage));

/** Every page but the first is loaded on demand. The server must list the same paths, in its web-client/routes.ts. */
export const PAGES: readonly PageRoute[] = [
  { path: '/', sidebar: ['overview', LayoutDashboard], Page: OverviewPage },
  {
    path: '/import',
    sidebar: ['import', Upload],
    Page: lazyPage(() => import('../features/import/page.tsx')),
    role: 'ENGINEER',
  },
  {
    path: '/analysis',
    sidebar: ['analysis', Play],
    Page: lazyPage(() => import('../features/analysis/page.tsx')),
    role: 'ENGINEER',
  },
  {
    path: '/compare',
    sidebar: ['compare', GitCompareArrows],
    Page: lazyPage(() => import('../features/compare/page.tsx')),
  },
  { path: '/planner', sidebar: ['planner', Calculator], Page: lazyPage(() => import('../features/planner/page.tsx')) },
  {
    path: '/missions',
    sidebar: ['missions', Route],
    Page: lazyPage(() => import('../features/missions/list-page.tsx')),
  },
  { path: '/audit', sidebar: ['audit', ScrollText], Page: lazyPage(() => import('../features/audit/page.tsx')) },
  { path: '/settings', Page: lazyPage(() => import('../features/settings/page.tsx')) },
  { path: '/designs', sidebar: ['designs', Layers], Page: lazyPage(() => import('../features/designs/list-page.tsx')) },
  { path: '/designs/:id', Page: lazyPage(() => import('../features/designs/page.tsx')) },
  { path: '/missions/:id', Page: lazyPage(() => import('../features/missions/page.tsx')) },
  { path: '/datasets/:id', Page: lazyPage(() => import('../features/datasets/page.tsx')) },
  { path: '/results/:id', Page: lazyPage(() => import('../features/results/page.tsx')) },
  { path: '/jobs/:id', Page: lazyPage(() => import('../features/jobs/page.tsx')) },
];
