import { print } from '@0no-co/graphql.web';
import { QueryCache, QueryClient, useMutation, useQuery } from '@tanstack/react-query';
import type { UseQueryOptions } from '@tanstack/react-query';
import { useLanguage } from '../words/language.ts';
import type { Operation } from './graphql.ts';
import { Refusal, request } from './request.ts';

export const SESSION_KEY = ['session'];

export const queryClient: QueryClient = new QueryClient({
  // "always": the server is often on this very machine, whatever the browser thinks of the network.
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
  queryCache: new QueryCache({
    onError(error) {
      const hasEnded = error instanceof Refusal && error.code === 'not_signed_in';
      if (hasEnded) void queryClient.invalidateQueries({ queryKey: SESSION_KEY });
    },
  }),
});

/** The server words its messages, so an answer holds for one language. */
export const useKey = (operation: Parameters<typeof print>[0], variables: unknown) => [
  print(operation),
  variables,
  useLanguage(),
];

type Options<Result> = Pick<
  UseQueryOptions<Result>,
  'enabled' | 'refetchOnWindowFocus' | 'refetchInterval' | 'staleTime' | 'placeholderData'
>;

/** For what never changes, such as a fit's charts. */
export const FOR_EVER = { staleTime: 'static' } as const;

export function useAsk<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  options: Options<Result> = {},
) {
  const queryKey = useKey(operation, variables);
  return useQuery<Result>({ queryKey, queryFn: ({ signal }) => request(operation, variables, signal), ...options });
}

/** Any write can make a fit stale or change a list, so all that is shown is asked for again, and the rest forgotten. */
export function refresh(): Promise<void> {
  queryClient.removeQueries({
    type: 'inactive',
    predicate: (query) => !query.isStatic() && query.state.fetchStatus === 'idle',
  });
  return queryClient.invalidateQueries();
}

/** A refusal often means that a colleague was first, so what is shown is asked for again then too. */
export const useWrite = <Given = void, Result = unknown>(write: (given: Given) => Promise<Result>) =>
  useMutation({ mutationFn: write, onSettled: () => void refresh() });
