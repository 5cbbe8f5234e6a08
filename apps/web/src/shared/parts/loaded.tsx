import { Skeleton, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { Refusal } from '../api/request.ts';
import { useWords } from '../words/language.ts';
import { commonWords } from '../words/words.ts';
import { SmallButton } from './buttons.tsx';
import { Message } from './message.tsx';
import { Notice } from './notice.tsx';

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
      <VisuallyHidden>{useWords(commonWords).loading}</VisuallyHidden>
      <Skeleton height={height} radius="md" opacity={0.5} />
    </div>
  );
}

export function QueryFailure({ query }: { query: QueryState<unknown> }) {
  const words = useWords(commonWords);
  const { error } = query;
  const mayRetry = !(error instanceof Refusal) || TRANSIENT_ERRORS.includes(error.code);
  const retry = mayRetry && <SmallButton onClick={() => query.refetch()}>{words.retry}</SmallButton>;
  return (
    <Notice tone="bad" action={retry}>
      <Message text={error?.message ?? ''} />
    </Notice>
  );
}

/** Renders the data of a query once they have come. If a refetch fails, they stay under a notice, so that no form in them is lost. */
export function Loaded<Data>(props: { query: QueryState<Data>; height?: number; children: (data: Data) => ReactNode }) {
  const { query, height, children } = props;
  return (
    <>
      {query.error && <QueryFailure query={query} />}
      {query.data === undefined ? !query.error && <Loading height={height} /> : children(query.data)}
    </>
  );
}
