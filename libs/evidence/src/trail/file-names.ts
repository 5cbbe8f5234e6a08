/**
 * Whether two names may be of one file. What is imported as `bench/a.csv` by hand is `home/lab/bench/a.csv` from cron,
 * and Windows ignores case.
 */
export function isSameName(first: string, second: string): boolean {
  const firstPath = `/${first}`.toLowerCase();
  const secondPath = `/${second}`.toLowerCase();
  return firstPath.endsWith(secondPath) || secondPath.endsWith(firstPath);
}
