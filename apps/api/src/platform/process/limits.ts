import { readVariable } from './environment.ts';

/** Validation takes time that grows with the square of a query's length. */
export const MOST_QUERY_TOKENS = 2000;

export const limitsFrom = (environment: NodeJS.ProcessEnv) => ({
  bodyBytes: readVariable(environment, 'MOTORLIFE_MAX_BODY_BYTES'),
  uploadBytes: readVariable(environment, 'MOTORLIFE_MAX_UPLOAD_BYTES'),
  queryDepth: readVariable(environment, 'MOTORLIFE_MAX_QUERY_DEPTH'),
  queryCost: readVariable(environment, 'MOTORLIFE_MAX_QUERY_COST'),
  pageSize: readVariable(environment, 'MOTORLIFE_MAX_PAGE_SIZE'),
  queuedJobs: readVariable(environment, 'MOTORLIFE_MAX_QUEUED_JOBS'),
  memoryBytes: readVariable(environment, 'MOTORLIFE_MEMORY_BYTES'),
  leaseSeconds: readVariable(environment, 'MOTORLIFE_LEASE_SECONDS'),
  steadySeconds: readVariable(environment, 'MOTORLIFE_STEADY_SECONDS'),
});

export type Limits = Readonly<ReturnType<typeof limitsFrom>>;
