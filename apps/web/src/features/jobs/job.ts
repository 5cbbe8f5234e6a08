import { FOLLOWS_JOBS } from '../../shared/api/follows.ts';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { jobWords } from './words.ts';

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
        settings
      }
      warnings {
        code
        params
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

/** The names of an import's files that stay out, because someone had taken them out of the dataset. */
export const removedFilesOf = ({ warnings }: Job): Set<string> =>
  new Set(
    warnings.flatMap(({ code, params }) => (code === 'import_was_removed' ? (params as { file: string }).file : [])),
  );

export const isUnderWay = (job: Job | null | undefined): boolean =>
  job?.status === 'QUEUED' || job?.status === 'RUNNING';

/** What a job that is under way is at. One that has just begun has no stage yet. */
export function stageText({ status, stage }: Pick<Job, 'status' | 'stage'>): string {
  if (stage) return jobWords.stages[stage];
  return status === 'QUEUED' ? jobWords.queued : jobWords.starting;
}

export const useJob = (id: string | null) =>
  useGraphQuery(JobQuery, { id: id ?? '' }, { ...FOLLOWS_JOBS, enabled: id !== null });
