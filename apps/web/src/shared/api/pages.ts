import { useInfiniteQuery, type QueryMeta } from '@tanstack/react-query';
import type { Operation } from './graphql.ts';
import { useQueryKey } from './queries.ts';
import { request } from './request.ts';

interface Connection<Node> {
  readonly nodes: readonly Node[];
  readonly totalCount: number;
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

/** Loads a connection one page at a time. The operation must take the cursor as `$after`. */
export function usePages<Result, Variables extends { after?: string | null }, Node>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  connectionOf: (result: Result) => Connection<Node> | null | undefined,
  options: { readonly meta?: QueryMeta; readonly staleTime?: number } = {},
) {
  return useInfiniteQuery({
    queryKey: ['pages', ...useQueryKey(operation, variables)],
    async queryFn({ pageParam, signal }) {
      const result = await request(operation, { ...variables, after: pageParam }, signal);
      return connectionOf(result) ?? null;
    },
    initialPageParam: null as string | null,
    getNextPageParam: (lastPage) => (lastPage?.pageInfo.hasNextPage ? lastPage.pageInfo.endCursor : null),
    select: ({ pages }) => ({
      nodes: pages.flatMap((page) => page?.nodes ?? []),
      totalCount: pages.at(-1)?.totalCount ?? 0,
    }),
    ...options,
  });
}
export type Pages<Node> = ReturnType<typeof usePages<unknown, object, Node>>;

/** Loads every page of a connection. It is for charts and pickers, where nobody would notice a missing item. */
export async function fetchAllPages<Result, Variables extends { after?: string | null }, Node>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  connectionOf: (result: Result) => Omit<Connection<Node>, 'totalCount'> | null | undefined,
): Promise<Node[]> {
  const nodes: Node[] = [];
  let after: string | null = null;
  while (true) {
    const page = connectionOf(await request(operation, { ...variables, after }));
    nodes.push(...(page?.nodes ?? []));
    if (!page?.pageInfo.hasNextPage) return nodes;
    after = page.pageInfo.endCursor;
  }
}
