import type { ReactNode } from 'react';
import { NotFound } from './dead-ends.tsx';
import { Loading, QueryFailure, type QueryState } from './loaded.tsx';

interface Props<Data, Subject> {
  readonly query: QueryState<Data>;
  /** Takes what the page is about from the answer. Null means that the address names nothing. */
  readonly pick: (data: Data) => Subject | null;
  readonly children: (subject: Subject, data: Data) => ReactNode;
}

/** The page of one design, dataset, fit or job, with its states of loading, failure and not found. */
export function LoadedPage<Data, Subject>({ query, pick, children }: Props<Data, Subject>) {
  function content(data: Data) {
    const subject = pick(data);
    return subject === null ? <NotFound /> : children(subject, data);
  }
  return (
    <>
      {(query.error || query.data === undefined) && (
        <div className="page" style={{ paddingBottom: 0 }}>
          {query.error ? <QueryFailure query={query} /> : <Loading height={320} />}
        </div>
      )}
      {query.data !== undefined && content(query.data)}
    </>
  );
}
