import { useMemo } from 'react';
import { navigate, useSearch } from 'wouter/use-browser-location';

type Changes = Readonly<Record<string, string | null | undefined>>;

/** A path with a query. What is null or empty is left out. */
export function linkTo(path: string, changes: Changes, search = ''): string {
  const query = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  return query.size > 0 ? `${path}?${query.toString()}` : path;
}

/** Changes the view. Only a `step` is one that the browser's Back undoes. */
export const changeView = (changes: Changes, { step = false } = {}): void =>
  navigate(linkTo(location.pathname, changes, location.search), { replace: !step });

/** The view's state. wouter's own hook decodes the query twice, which would garble a name with a percent sign. */
export function useView(): URLSearchParams {
  const search = useSearch();
  return useMemo(() => new URLSearchParams(search), [search]);
}

/** One of `choices` from the URL, or else the first. */
export function useChoice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice {
  const given = useView().get(name);
  return choices.find((choice) => choice === given) ?? choices[0]!;
}
