import { useEffect } from 'react';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { refresh, useAsk } from '../../shared/api/queries.ts';

const JobQuery = graphql(`
  query Job($id: ID!) {
    job(id: $id) {
      id
      kind
      status
      stage
      progress
      startedBy
      createdAt
      failure {
        code
        message
      }
      warnings {
        message
      }
      files {
        name
        outcome
      }
      fit {
        id
      }
      dataset {
        id
        name
        design {
          id
          name
        }
      }
    }
  }
`);
export type Job = NonNullable<ResultOf<typeof JobQuery>['job']>;

export const isUnderWay = (job: Job | null | undefined): boolean =>
  job?.status === 'QUEUED' || job?.status === 'RUNNING';

/** Follows a job until it ends. It polls, which outlives a restart of the server and needs nothing of a proxy. */
export function useJob(id: string | null) {
  const query = useAsk(
    JobQuery,
    { id: id ?? '' },
    {
      enabled: id !== null,
      refetchInterval: ({ state }) => isUnderWay(state.data?.job) && (state.dataUpdateCount < 8 ? 150 : 600),
    },
  );
  const hasSucceeded = query.data?.job?.status === 'SUCCEEDED';
  useEffect(() => {
    if (hasSucceeded) void refresh();
  }, [hasSucceeded]);
  return query;
}
