import { useChanges } from '../shared/api/changes.ts';
import { hasSessionEnded } from '../shared/api/queries.ts';
import { Notice } from '../shared/parts/notice.tsx';
import { commonWords } from '../shared/words/words.ts';
import { Navigation } from './navigation.tsx';
import { Routes } from './routes.tsx';

/** What a user who is signed in sees. */
export function Shell({ isDemo }: { isDemo: boolean }) {
  const { isReady, error } = useChanges();
  if (!isReady) return null;
  return (
    <div className="shell">
      <Navigation />
      <main id="content" tabIndex={-1}>
        {isDemo && (
          <p className="demo">
            <b>{commonWords.demo}</b> {commonWords.demoNote}
          </p>
        )}
        <Routes />
        {error && !hasSessionEnded(error) && (
          <div className="outage" role="status">
            <Notice tone="warn">
              <b>{commonWords.outOfDate}</b> {commonWords.outOfDateNote}
            </Notice>
          </div>
        )}
      </main>
    </div>
  );
}
