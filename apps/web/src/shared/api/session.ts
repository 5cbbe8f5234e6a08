import { createContext, use } from 'react';
import { graphql } from './graphql.ts';
import type { Input, ResultOf } from './graphql.ts';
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
/** Each may do all that those before it may. */
export const ROLES: readonly Role[] = ['VIEWER', 'ENGINEER', 'APPROVER', 'ADMINISTRATOR'];

export const CallerContext = createContext<ResultOf<typeof SessionQuery>['me']>(null);
export const useCaller = () => use(CallerContext)!;

/** Whether to offer what needs a role. The server decides whether it is done. */
export const useMay = (needed: Role): boolean => ROLES.indexOf(useCaller().role) >= ROLES.indexOf(needed);

/** After signing in or out. What the last account saw is forgotten before the next is shown anything. */
export function startAfresh(): Promise<void> {
  queryClient.removeQueries({ type: 'inactive' });
  return queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}
