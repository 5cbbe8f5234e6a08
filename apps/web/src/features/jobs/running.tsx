import { Progress } from '@mantine/core';
import { Link } from 'wouter';
import { FOLLOWS_JOBS } from '../../shared/api/follows.ts';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { Card } from '../../shared/parts/card.tsx';
import { PagedList } from '../../shared/parts/paged.tsx';
import { actorName, dotted, withCount } from '../../shared/words/formats.ts';
import { stageText } from './job.ts';
import { jobWords } from './words.ts';

const RunningJobs = graphql(`
  query RunningJobs($datasetId: ID, $after: String) {
    jobs(first: 5, after: $after, datasetId: $datasetId, status: [QUEUED, RUNNING]) {
      nodes {
        id
        kind
        status
        stage
        progress
        startedBy
        dataset {
          name
          design {
            id
            name
          }
        }
      }
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
type RunningJob = ResultOf<typeof RunningJobs>['jobs']['nodes'][number];

/** The jobs that wait or run, whoever started them: those of one dataset, or with null all. */
export const useRunningJobs = (datasetId: string | null) =>
  usePages(RunningJobs, { datasetId }, (data) => data.jobs, FOLLOWS_JOBS);

export const JobBar = ({ job }: { job: RunningJob }) => (
  <Progress value={100 * job.progress} size="sm" mt={6} aria-label={jobWords.kinds[job.kind]} />
);

/** Says that a dataset is about to change, or to get a new fit. It takes no room while nothing runs. */
export function JobsOfDataset({ datasetId }: { datasetId: string }) {
  const jobs = useRunningJobs(datasetId);
  if (!jobs.data?.totalCount) return null;
  return (
    <Card title={withCount(jobWords.running, jobs.data.totalCount)}>
      <PagedList pages={jobs} empty={null}>
        {(job) => (
          <>
            <Link href={`/jobs/${job.id}`}>{jobWords.kinds[job.kind]}</Link>
            <small>{dotted(actorName(job.startedBy), stageText(job))}</small>
            <JobBar job={job} />
          </>
        )}
      </PagedList>
    </Card>
  );
}
