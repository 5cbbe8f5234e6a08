import { Skeleton, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { Refusal } from '../api/request.ts';
import { commonWords } from '../words/words.ts';
import { Boundary } from './boundary.tsx';
import { SmallButton } from './buttons.tsx';
import { MessageNotice } from './notice.tsx';

export interface QueryState<Data> {
  readonly data: Data | undefined;
  readonly error: Error | null;
  refetch(): unknown;
}

/** The codes of errors that a retry may mend. */
const TRANSIENT_ERRORS = ['unreachable', 'server_fault', 'took_too_long'];

export function Loading({ height = 120 }: { height?: number }) {
  return (
    <div role="status" aria-busy>
      <VisuallyHidden>{commonWords.loading}</VisuallyHidden>
      <Skeleton height={height} radius="md" opacity={0.5} />
    </div>
  );
}

export function QueryFailure({ query }: { query: QueryState<unknown> }) {
  const { error } = query;
  const mayRetry = !(error instanceof Refusal) || TRANSIENT_ERRORS.includes(error.code);
  const retry = mayRetry && <SmallButton onClick={() => query.refetch()}>{commonWords.retry}</SmallButton>;
  return <MessageNotice tone="bad" action={retry} text={error?.message ?? ''} />;
}

/** Renders the data of a query once they have come. If a refetch fails, they stay under a notice, so that no form in them is lost. */
export function Loaded<Data>(props: { query: QueryState<Data>; height?: number; children: (data: Data) => ReactNode }) {
  const { query, height, children } = props;
  const { data } = query;
  return (
    <>
      {query.error && <QueryFailure query={query} />}
      {data === undefined ? !query.error && <Loading height={height} /> : <Boundary>{() => children(data)}</Boundary>}
    </>
  );
}
