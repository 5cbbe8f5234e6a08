import { Button } from '@mantine/core';
import { Suspense, useEffect, useRef, type ReactNode } from 'react';
import { Redirect, Route, Switch, useLocation } from 'wouter';
import { useHasRole, type Role } from '../shared/api/session.ts';
import { Boundary } from '../shared/parts/boundary.tsx';
import { NotAllowed, NotFound } from '../shared/parts/dead-ends.tsx';
import { DialogHost } from '../shared/parts/dialog.tsx';
import { Loading } from '../shared/parts/loaded.tsx';
import { Notice } from '../shared/parts/notice.tsx';
import { commonWords } from '../shared/words/words.ts';
import { PAGES } from './pages.ts';

/** Stands for a page with a fault, or one whose chunk an update took away. */
const BrokenPage = () => (
  <div className="page">
    <Notice tone="bad" action={<Button onClick={() => location.reload()}>{commonWords.reload}</Button>}>
      {commonWords.broken}
    </Notice>
  </div>
);

const Guarded = ({ role, children }: { role: Role; children: ReactNode }) =>
  useHasRole(role) ? children : <NotAllowed role={role} />;

export function Routes() {
  const [path] = useLocation();
  const lastPath = useRef(path);
  useEffect(() => {
    if (lastPath.current === path) return;
    lastPath.current = path;
    scrollTo(0, 0);
    document.getElementById('content')?.focus({ preventScroll: true });
  }, [path]);
  return (
    <Boundary key={path} fallback={<BrokenPage />}>
      <DialogHost>
        <Suspense
          fallback={
            <div className="page">
              <Loading />
            </div>
          }
        >
          <Switch>
            {PAGES.map(({ path: pattern, Page, role = 'VIEWER' }) => (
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
      </DialogHost>
    </Boundary>
  );
}
