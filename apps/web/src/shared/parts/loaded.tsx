import { Button, Skeleton, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Pages } from '../api/pages.ts';
import { Refusal } from '../api/request.ts';
import { useWords } from '../words/language.ts';
import { commonWords } from '../words/words.ts';
import { Message } from './message.tsx';
import { Notice } from './notice.tsx';

interface Asked<Data> {
  readonly data: Data | undefined;
  readonly error: Error | null;
  refetch(): unknown;
}

/** Those that asking again may mend. */
const PASSING = ['unreachable', 'server_fault', 'took_too_long'];

export function Loading({ height = 120 }: { height?: number }) {
  return (
    <div role="status" aria-busy>
      <VisuallyHidden>{useWords(commonWords).loading}</VisuallyHidden>
      <Skeleton height={height} radius="md" opacity={0.5} />
    </div>
  );
}

export function Failure({ query }: { query: Asked<unknown> }) {
  const words = useWords(commonWords);
  const { error } = query;
  const retry = (!(error instanceof Refusal) || PASSING.includes(error.code)) && (
    <Button size="xs" variant="default" onClick={() => query.refetch()}>
      {words.retry}
    </Button>
  );
  return (
    <Notice tone="bad" action={retry}>
      <Message text={error?.message ?? ''} />
    </Notice>
  );
}

/** If asking again fails, what was shown stays, with a form in it, under a notice that says so. */
export function Loaded<Data>(props: { query: Asked<Data>; height?: number; children: (data: Data) => ReactNode }) {
  const { query, height, children } = props;
  return (
    <>
      {query.error && <Failure query={query} />}
      {query.data === undefined ? !query.error && <Loading height={height} /> : children(query.data)}
    </>
  );
}

/** A list that always says when it is not whole. */
export function Paged<Node>(props: {
  pages: Pages<Node>;
  empty: ReactNode;
  children: (nodes: readonly Node[]) => ReactNode;
}) {
  const { pages, empty, children } = props;
  const words = useWords(commonWords);
  return (
    <Loaded query={pages}>
      {({ nodes, totalCount }) => (
        <>
          {nodes.length === 0 ? empty : children(nodes)}
          {pages.hasNextPage && (
            <div className="row apart">
              <span className="small muted">{words.showing(nodes.length, totalCount)}</span>
              <Button
                size="xs"
                variant="default"
                loading={pages.isFetchingNextPage}
                onClick={() => pages.fetchNextPage()}
              >
                {words.showMore}
              </Button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
