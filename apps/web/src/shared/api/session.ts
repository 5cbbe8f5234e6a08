import { useQuery } from '@tanstack/react-query';
import { createContext, use, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { graphql, type Input, type ResultOf } from './graphql.ts';
import { queryClient, SESSION_KEY } from './queries.ts';
import { request } from './request.ts';

const SessionQuery = graphql(`
  query Session {
    me {
      id
      name
      role
    }
    needsSetup
    isDemo
  }
`);

type Session = ResultOf<typeof SessionQuery> & { readonly hasEnded: boolean };

/** A session that ends by itself keeps its `me`, so that the page stays as it is until the user has signed in again. */
async function fetchSession(): Promise<Session> {
  const session = await request(SessionQuery, {});
  const me = session.me ?? queryClient.getQueryData<Session>(SESSION_KEY)?.me ?? null;
  return { ...session, me, hasEnded: me !== session.me };
}

export const useSession = () =>
  useQuery({
    queryKey: SESSION_KEY,
    queryFn: fetchSession,
    // Nothing polls at the sign-in form, and the user may have signed in in another tab.
    refetchOnWindowFocus: ({ state }) => !state.data?.me || state.data.hasEnded,
  });

export type Role = Input<'Role'>;
/** In rising order: each role may do all that the earlier ones may. */
const ROLES: readonly Role[] = ['VIEWER', 'ENGINEER', 'APPROVER', 'ADMINISTRATOR'];

export const CallerContext = createContext<ResultOf<typeof SessionQuery>['me']>(null);
export const useCaller = () => use(CallerContext)!;

export const SessionEndedContext = createContext(false);

/** Takes a password or a token out of a page whose session has ended, since anyone may be at the browser by then. */
export const Secret = ({ children }: { children: ReactNode }): ReactNode =>
  use(SessionEndedContext) ? null : children;

/** Whether the user has this role or a higher one. It only decides what is offered: the server enforces it. */
export const useHasRole = (needed: Role): boolean => ROLES.indexOf(useCaller().role) >= ROLES.indexOf(needed);

/** Call this after signing in, so that the next account sees none of the last account's cached data. */
export function resetSession(): Promise<void> {
  queryClient.removeQueries({ type: 'inactive' });
  return queryClient.resetQueries({ queryKey: SESSION_KEY });
}

/** Leaves the next user none of what was typed: an import in the storage, a draft in the URL, a password in a write. */
export async function leaveBrowser(): Promise<void> {
  await resetSession();
  navigate('/', { replace: true });
  queryClient.getMutationCache().clear();
  sessionStorage.clear();
}
