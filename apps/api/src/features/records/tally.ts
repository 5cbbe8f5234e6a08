import type { NewRecord } from '@motorlife/evidence';

/** How many motors some records stand for, and how many of those failed. */
export function tallyOf(records: readonly NewRecord[]) {
  const tally = { motors: 0, failures: 0 };
  for (const { count, status } of records) {
    tally.motors += count;
    if (status !== 'suspended') tally.failures += count;
  }
  return tally;
}
