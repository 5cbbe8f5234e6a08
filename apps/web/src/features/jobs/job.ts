import { useEffect } from 'react';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { refreshQueries, useGraphQuery } from '../../shared/api/queries.ts';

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

/** Follows a job until it ends. It polls, because that survives a restart of the server and works through any proxy. */
export function useJob(id: string | null) {
  const query = useGraphQuery(
    JobQuery,
    { id: id ?? '' },
    {
      enabled: id !== null,
      refetchInterval: ({ state }) => isUnderWay(state.data?.job) && (state.dataUpdateCount < 8 ? 150 : 600),
    },
  );
  const hasSucceeded = query.data?.job?.status === 'SUCCEEDED';
  useEffect(() => {
    if (hasSucceeded) void refreshQueries();
  }, [hasSucceeded]);
  return query;
}
