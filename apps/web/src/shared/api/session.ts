import { createContext, use } from 'react';
import { graphql, type Input, type ResultOf } from './graphql.ts';
import { queryClient, SESSION_KEY } from './queries.ts';

export const SessionQuery = graphql(`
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

export type Role = Input<'Role'>;
/** In rising order: each role may do all that the earlier ones may. */
export const ROLES: readonly Role[] = ['VIEWER', 'ENGINEER', 'APPROVER', 'ADMINISTRATOR'];

export const CallerContext = createContext<ResultOf<typeof SessionQuery>['me']>(null);
export const useCaller = () => use(CallerContext)!;

/** Whether the user has this role or a higher one. It only decides what is offered: the server enforces it. */
export const useHasRole = (needed: Role): boolean => ROLES.indexOf(useCaller().role) >= ROLES.indexOf(needed);

/** Call this after signing in or out, so that the next account sees none of the last account's cached data. */
export function resetSession(): Promise<void> {
  queryClient.removeQueries({ type: 'inactive' });
  return queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}
