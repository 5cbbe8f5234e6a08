import { nameKeyOf } from '@motorlife/runner';

/** Whether two names differ at most in their folders and formats, as `week1/M1.csv` and `week2/m1.csv.gz` do. */
export const isNamesake = (first: string, second: string): boolean => nameKeyOf(first) === nameKeyOf(second);

export const foldersOf = (name: string): string[] => name.toLowerCase().split('/').slice(0, -1);

export const isSameFolder = (first: string, second: string): boolean =>
  foldersOf(first).join('/') === foldersOf(second).join('/');
