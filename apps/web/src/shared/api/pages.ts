import { useInfiniteQuery } from '@tanstack/react-query';
import type { Operation } from './graphql.ts';
import { useKey } from './queries.ts';
import { request } from './request.ts';

interface Connection<Node> {
  readonly nodes: readonly Node[];
  readonly totalCount: number;
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

export interface List<Node> {
  readonly nodes: readonly Node[];
  readonly totalCount: number;
}

/** A list that grows by a page at a time. Its operation takes `$after`. */
export function usePages<Result, Variables extends { after?: string | null }, Node>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  listOf: (result: Result) => Connection<Node> | null | undefined,
  options: { refetchInterval?: number } = {},
) {
  return useInfiniteQuery({
    queryKey: ['pages', ...useKey(operation, variables)],
    queryFn: async ({ pageParam, signal }) =>
      listOf(await request(operation, { ...variables, after: pageParam }, signal)) ?? null,
    initialPageParam: null as string | null,
    getNextPageParam: (last) => (last?.pageInfo.hasNextPage ? last.pageInfo.endCursor : null),
    select: ({ pages }): List<Node> => ({
      nodes: pages.flatMap((page) => page?.nodes ?? []),
      totalCount: pages.at(-1)?.totalCount ?? 0,
    }),
    ...options,
  });
}
export type Pages<Node> = ReturnType<typeof usePages<unknown, object, Node>>;

/** Every page of a list, for a chart or a picker, where a missing item would not be noticed. */
export async function allOf<Result, Variables extends { after?: string | null }, Node>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  listOf: (result: Result) => Omit<Connection<Node>, 'totalCount'> | null | undefined,
): Promise<Node[]> {
  const nodes: Node[] = [];
  for (let after: string | null = null; ;) {
    const page = listOf(await request(operation, { ...variables, after }));
    nodes.push(...(page?.nodes ?? []));
    if (!page?.pageInfo.hasNextPage) return nodes;
    after = page.pageInfo.endCursor;
  }
}
