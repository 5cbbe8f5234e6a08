import { useLayoutEffect } from 'react';
import { Entrance } from '../features/accounts/entrance.tsx';
import { SignInAgain } from '../features/accounts/sign-in-again.tsx';
import { CallerContext, SessionEndedContext, useSession } from '../shared/api/session.ts';
import { QueryFailure } from '../shared/parts/loaded.tsx';
import { useLanguage } from '../shared/words/language.ts';
import { Shell } from './shell.tsx';

/** Without a session, the sign-in form stands in for the page, so the user stays at the address that they asked for. */
export function App() {
  const language = useLanguage();
  useLayoutEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  const session = useSession();
  if (!session.data) return <main className="entrance">{session.error && <QueryFailure query={session} />}</main>;
  const { me, needsSetup, isDemo, hasEnded } = session.data;
  if (me === null) return <Entrance needsSetup={needsSetup} isDemo={isDemo} />;
  return (
    <CallerContext value={me}>
      {hasEnded && <SignInAgain name={me.name} isDemo={isDemo} />}
      <div inert={hasEnded}>
        <SessionEndedContext value={hasEnded}>
          <Shell key={me.id} isDemo={isDemo} />
        </SessionEndedContext>
      </div>
    </CallerContext>
  );
}
