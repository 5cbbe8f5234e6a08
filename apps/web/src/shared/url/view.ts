import { useMemo } from 'react';
import { navigate, useSearch } from 'wouter/use-browser-location';

type Changes = Readonly<Record<string, string | null | undefined>>;

/** Builds a link from a path and query parameters, on top of those in `search`. A null or empty one is left out. */
export function linkTo(path: string, changes: Changes, search = ''): string {
  const query = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  return query.size > 0 ? `${path}?${query.toString()}` : path;
}

/** Changes the query of the present URL. With `step`, the change enters the history, so that Back undoes it. */
export const changeView = (changes: Changes, { step = false } = {}): void =>
  navigate(linkTo(location.pathname, changes, location.search), { replace: !step });

/** The URL's query. wouter's `useSearchParams` decodes it twice, which garbles a name with a percent sign. */
export function useView(): URLSearchParams {
  const search = useSearch();
  return useMemo(() => new URLSearchParams(search), [search]);
}

/** The choice that the query parameter `name` holds, or else the first of `choices`. */
export function useChoice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice {
  const requested = useView().get(name);
  return choices.find((choice) => choice === requested) ?? choices[0]!;
}
