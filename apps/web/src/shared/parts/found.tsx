import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Failure, Loading } from './loaded.tsx';
import { NotFound } from './page.tsx';

interface Props<Data, Thing> {
  readonly query: UseQueryResult<Data>;
  readonly pick: (data: Data) => Thing | null;
  readonly children: (thing: Thing) => ReactNode;
}

/** The page of one thing, which its address may not name. */
export function Found<Data, Thing>({ query, pick, children }: Props<Data, Thing>) {
  const thing = query.data === undefined ? undefined : pick(query.data);
  return (
    <>
      {(query.error || thing === undefined) && (
        <div className="page" style={{ paddingBottom: 0 }}>
          {query.error ? <Failure query={query} /> : <Loading height={320} />}
        </div>
      )}
      {thing === null ? <NotFound /> : thing !== undefined && children(thing)}
    </>
  );
}
