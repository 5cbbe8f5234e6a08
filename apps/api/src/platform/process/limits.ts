import { refusal } from '@motorlife/messages';

/** Each limit's environment variable, its default, and any bound on it. docs/operations.md says what they mean. */
const LIMITS = {
  bodyBytes: ['MOTORLIFE_MAX_BODY_BYTES', 2 * 1024 ** 2],
  uploadBytes: ['MOTORLIFE_MAX_UPLOAD_BYTES', 20 * 1024 ** 3],
  queryDepth: ['MOTORLIFE_MAX_QUERY_DEPTH', 12],
  queryCost: ['MOTORLIFE_MAX_QUERY_COST', 100_000],
  pageSize: ['MOTORLIFE_MAX_PAGE_SIZE', 1000],
  queuedJobs: ['MOTORLIFE_MAX_QUEUED_JOBS', 20],
  leaseSeconds: ['MOTORLIFE_LEASE_SECONDS', 10, 3600],
  steadySeconds: ['MOTORLIFE_STEADY_SECONDS', 30, 3600],
} as const;

export type Limits = Readonly<Record<keyof typeof LIMITS, number>>;

/** Validation takes time that grows with the square of a query's length. */
export const MOST_QUERY_TOKENS = 2000;

export function limitsFrom(environment: NodeJS.ProcessEnv): Limits {
  const entries = Object.entries(LIMITS).map(([key, [variable, usual, most = Infinity]]) => {
    const value = environment[variable] || String(usual);
    if (!/^[1-9]\d{0,14}$/.test(value) || Number(value) > most)
      throw refusal('bad_environment', { variable, allowed: most === Infinity ? '1, 2, 3, …' : `1 … ${most}` });
    return [key, Number(value)];
  });
  return Object.fromEntries(entries) as Limits;
}
