import type { StoredFile } from '../files/store.ts';

/** Whether two names may be one file: `bench/a.csv` by hand is `home/lab/bench/a.csv` from cron, and Windows has no case. */
export function isSameName(first: string, second: string): boolean {
  const [a, b] = [`/${first}`.toLowerCase(), `/${second}`.toLowerCase()];
  return a.endsWith(b) || b.endsWith(a);
}

/** The file of a request that a stored name stands for, if any: the one of that very name before any other. */
export function fileNamed(name: string, files: readonly StoredFile[]): StoredFile | undefined {
  return files.find((file) => file.name === name) ?? files.find((file) => isSameName(file.name, name));
}
