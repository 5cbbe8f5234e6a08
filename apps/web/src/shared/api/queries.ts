import { print } from '@0no-co/graphql.web';
import { MutationCache, QueryCache, QueryClient, useQuery, type UseQueryOptions } from '@tanstack/react-query';
import { useState } from 'react';
import { useLanguage } from '../words/language.ts';
import { restingOn } from './follows.ts';
import type { Operation } from './graphql.ts';
import { Refusal, request } from './request.ts';

export const SESSION_KEY = ['session'];

export const hasSessionEnded = (error: Error): boolean => error instanceof Refusal && error.code === 'not_signed_in';

function noticeEndOfSession(error: Error): void {
  if (hasSessionEnded(error)) void queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}

export const queryClient: QueryClient = new QueryClient({
  // The server is often on the same machine, so requests go out even when the browser believes that it is offline.
  defaultOptions: {
    queries: { retry: false, networkMode: 'always', refetchOnWindowFocus: false },
    mutations: { networkMode: 'always' },
  },
  queryCache: new QueryCache({ onError: noticeEndOfSession }),
  mutationCache: new MutationCache({ onError: noticeEndOfSession }),
});

/** The cache key of a query. It includes the language, because the server translates its messages. */
export const useQueryKey = (operation: Parameters<typeof print>[0], variables: unknown) => [
  print(operation),
  variables,
  useLanguage(),
];

type Options<Result> = Pick<
  UseQueryOptions<Result>,
  'enabled' | 'refetchOnMount' | 'staleTime' | 'placeholderData' | 'meta'
>;

/** The query options for data that never change, such as a fit's charts. */
export const NEVER_STALE = restingOn(null);

export function useGraphQuery<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  options: Options<Result> = {},
) {
  const queryKey = useQueryKey(operation, variables);
  return useQuery<Result>({ queryKey, queryFn: ({ signal }) => request(operation, variables, signal), ...options });
}

/** This avoids `crypto.randomUUID`, which browsers withhold from a page that is served over plain HTTP. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Gives a write its idempotency key. If the answer is lost and the same `content` is sent again, the key is the same,
 * so nothing is written twice. Other content gets another key, or the server would drop it and report success.
 */
export function useRetryKey() {
  const [pendingKeys] = useState(() => new Map<string, string>());
  return async <Result>(content: unknown, send: (key: string) => Promise<Result>): Promise<Result> => {
    const text = JSON.stringify(content);
    const key = pendingKeys.get(text) ?? newKey();
    pendingKeys.set(text, key);
    const result = await send(key);
    pendingKeys.delete(text);
    return result;
  };
}
