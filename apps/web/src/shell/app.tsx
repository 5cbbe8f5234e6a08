import { useQuery } from '@tanstack/react-query';
import { Entrance } from '../accounts/entrance.tsx';
import { SESSION_KEY } from '../api/queries.ts';
import { request } from '../api/request.ts';
import { Failure } from '../parts/loaded.tsx';
import { useWords } from './language.ts';
import { Navigation } from './navigation.tsx';
import { Routes } from './routes.tsx';
import { CallerContext, SessionQuery } from './session.ts';
import { commonWords } from './words.ts';

/** A stranger signs in at the address that they asked for, and is then shown it. */
export function App() {
  const words = useWords(commonWords);
  const session = useQuery({ queryKey: SESSION_KEY, queryFn: () => request(SessionQuery, {}) });
  if (!session.data) return <main className="entrance">{session.error && <Failure query={session} />}</main>;
  const { me, needsSetup, isDemo } = session.data;
  if (me === null) return <Entrance needsSetup={needsSetup} isDemo={isDemo} />;
  return (
    <CallerContext value={me}>
      <div className="shell">
        <Navigation />
        <main id="content" tabIndex={-1}>
          {isDemo && (
            <p className="demo">
              <b>{words.demo}</b> {words.demoNote}
            </p>
          )}
          <Routes />
        </main>
      </div>
    </CallerContext>
  );
}
