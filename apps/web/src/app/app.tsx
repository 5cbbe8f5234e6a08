import { useQuery } from '@tanstack/react-query';
import { useLayoutEffect } from 'react';
import { Entrance } from '../features/accounts/entrance.tsx';
import { SESSION_KEY } from '../shared/api/queries.ts';
import { request } from '../shared/api/request.ts';
import { CallerContext, SessionQuery } from '../shared/api/session.ts';
import { QueryFailure } from '../shared/parts/loaded.tsx';
import { useLanguage } from '../shared/words/language.ts';
import { Shell } from './shell.tsx';

/** Without a session, the sign-in form stands in for the page, so the user stays at the address that they asked for. */
export function App() {
  const language = useLanguage();
  useLayoutEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  const session = useQuery({
    queryKey: SESSION_KEY,
    queryFn: () => request(SessionQuery, {}),
    // Nothing polls at the sign-in form, and the user may have signed in in another tab.
    refetchOnWindowFocus: ({ state }) => !state.data?.me,
  });
  if (!session.data) return <main className="entrance">{session.error && <QueryFailure query={session} />}</main>;
  const { me, needsSetup, isDemo } = session.data;
  if (me === null) return <Entrance needsSetup={needsSetup} isDemo={isDemo} />;
  return (
    <CallerContext value={me}>
      <Shell key={me.id} isDemo={isDemo} />
    </CallerContext>
  );
}
