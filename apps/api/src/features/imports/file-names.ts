import { nameKeyOf } from '@motorlife/runner';

/** Whether two names may be one file: `bench/a.csv` by hand is `home/lab/bench/a.csv` from cron, and Windows has no case. */
export function isSameName(first: string, second: string): boolean {
  const [a, b] = [`/${first}`.toLowerCase(), `/${second}`.toLowerCase()];
  return a.endsWith(b) || b.endsWith(a);
}

/** Whether two names differ at most in their folders and formats, as `week1/M1.csv` and `week2/m1.csv.gz` do. */
export const isNamesake = (first: string, second: string): boolean => nameKeyOf(first) === nameKeyOf(second);

export const foldersOf = (name: string): string[] => name.toLowerCase().split('/').slice(0, -1);

export const isSameFolder = (first: string, second: string): boolean =>
  foldersOf(first).join('/') === foldersOf(second).join('/');
