/** Whether two names may be one file: `bench/a.csv` by hand is `home/lab/bench/a.csv` from cron, and Windows has no case. */
export function isSameName(first: string, second: string): boolean {
  const [a, b] = [`/${first}`.toLowerCase(), `/${second}`.toLowerCase()];
  return a.endsWith(b) || b.endsWith(a);
}
