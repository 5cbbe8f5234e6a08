// Query options that say when a query is read again. Without any, it is after every change to the server's data.

/** What `/changes` gives. Each text changes when that part of what the server holds does. */
export interface Marks {
  readonly trail: string;
  readonly data: string;
  readonly jobs: string;
}

/** A query is read again when the text that this gives has changed. */
export type Follows = (marks: Marks) => string;

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: { readonly follows?: Follows };
  }
}

const following = (follows: Follows) => ({ meta: { follows } });

export const FOLLOWS_TRAIL = following(({ trail }) => trail);
export const FOLLOWS_JOBS = following(({ data, jobs }) => `${data} ${jobs}`);

/** For a costly query, which is read again only when `basis` changes, such as its dataset's version. */
export const restingOn = (basis: unknown) => ({ staleTime: Infinity, ...following(() => JSON.stringify(basis)) });
