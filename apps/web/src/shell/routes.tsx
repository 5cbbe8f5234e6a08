import { Button } from '@mantine/core';
import { Component, lazy, Suspense, useEffect, useRef } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { Redirect, Route, Switch, useLocation } from 'wouter';
import { OverviewPage } from '../overview/page.tsx';
import { Loading } from '../parts/loaded.tsx';
import { Notice } from '../parts/notice.tsx';
import { NotAllowed, NotFound } from '../parts/page.tsx';
import { currentLanguage } from './language.ts';
import { useMay } from './session.ts';
import type { Role } from './session.ts';
import { commonWords } from './words.ts';

/** The server answers the same paths with this client: see apps/api/src/client/web-routes.ts. */
const PAGES: readonly (readonly [path: string, page: ComponentType<{ id: string }>, role?: Role])[] = [
  ['/', OverviewPage],
  ['/import', lazy(() => import('../import/page.tsx')), 'ENGINEER'],
  ['/analysis', lazy(() => import('../analysis/page.tsx')), 'ENGINEER'],
  ['/compare', lazy(() => import('../compare/page.tsx'))],
  ['/planner', lazy(() => import('../planner/page.tsx'))],
  ['/audit', lazy(() => import('../audit/page.tsx'))],
  ['/settings', lazy(() => import('../settings/page.tsx'))],
  ['/designs', lazy(() => import('../designs/list-page.tsx'))],
  ['/designs/:id', lazy(() => import('../designs/page.tsx'))],
  ['/datasets/:id', lazy(() => import('../dataset/page.tsx'))],
  ['/results/:id', lazy(() => import('../result/page.tsx'))],
  ['/jobs/:id', lazy(() => import('../jobs/page.tsx'))],
];

/** Keeps a fault of one page, or a chunk that an update took away, from blanking the whole client. */
class Boundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });

  override render() {
    if (!this.state.hasFailed) return this.props.children;
    const words = commonWords[currentLanguage()];
    const reload = <Button onClick={() => location.reload()}>{words.reload}</Button>;
    return (
      <div className="page">
        <Notice tone="bad" action={reload}>
          {words.broken}
        </Notice>
      </div>
    );
  }
}

const Guarded = ({ role, children }: { role: Role; children: ReactNode }) =>
  useMay(role) ? children : <NotAllowed role={role} />;

export function Routes() {
  const [path] = useLocation();
  const shown = useRef(path);
  useEffect(() => {
    if (shown.current === path) return;
    shown.current = path;
    scrollTo(0, 0);
    document.getElementById('content')?.focus({ preventScroll: true });
  }, [path]);
  return (
    <Boundary key={path}>
      <Suspense
        fallback={
          <div className="page">
            <Loading />
          </div>
        }
      >
        <Switch>
          {PAGES.map(([pattern, Page, role = 'VIEWER']) => (
            <Route<{ id?: string }> key={pattern} path={pattern}>
              {({ id = '' }) => (
                <Guarded role={role}>
                  <Page id={id} />
                </Guarded>
              )}
            </Route>
          ))}
          <Route path={/^\/(sign-in|setup)$/}>
            <Redirect to="/" replace />
          </Route>
          <Route component={NotFound} />
        </Switch>
      </Suspense>
    </Boundary>
  );
}
