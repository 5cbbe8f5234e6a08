import { graphql, type Input } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { Card } from '../../shared/parts/card.tsx';
import { PagedList } from '../../shared/parts/paged.tsx';
import { actorName, dotted, formatMoment, withCount } from '../../shared/words/formats.ts';
import { DesignLink } from '../designs/catalog/marker.tsx';
import { kindName } from '../fits/conditions.ts';
import { FitPlace, FitSummary } from '../fits/fragments.ts';
import { fitWords } from '../fits/words.ts';
import { JobBar, useRunningJobs } from '../jobs/running.tsx';
import { jobWords } from '../jobs/words.ts';
import { overviewWords } from './words.ts';

const FitsToSee = graphql(
  `
    query FitsToSee($filter: FitFilterInput!, $after: String) {
      fits(first: 5, after: $after, filter: $filter) {
        nodes {
          ...FitSummary
          ...FitPlace
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [FitSummary, FitPlace],
);

function Running() {
  const jobs = useRunningJobs(null);
  return (
    <Card title={withCount(jobWords.running, jobs.data?.totalCount)}>
      <PagedList pages={jobs} empty={overviewWords.nothingRunning}>
        {(job) => (
          <>
            <DesignLink design={job.dataset.design} href={`/jobs/${job.id}`} />
            <small>{dotted(jobWords.kinds[job.kind], job.dataset.name, actorName(job.startedBy))}</small>
            <JobBar job={job} />
          </>
        )}
      </PagedList>
    </Card>
  );
}

function Fits({ title, empty, filter }: { title: string; empty: string; filter: Input<'FitFilterInput'> }) {
  const fits = usePages(FitsToSee, { filter: { ...filter, isArchived: false } }, (data) => data.fits);
  return (
    <Card title={withCount(title, fits.data?.totalCount)}>
      <PagedList pages={fits} empty={empty}>
        {(fit) => (
          <>
            <DesignLink design={fit.design} href={`/results/${fit.id}`} />
            <small>
              {dotted(fit.dataset.name, fit.kind !== 'WHOLE_MOTOR' && kindName(fit), formatMoment(fit.createdAt))}
            </small>
          </>
        )}
      </PagedList>
    </Card>
  );
}

/** Lists what needs attention. A stale draft cannot be approved, so it is not listed as waiting for review. */
export function Attention() {
  return (
    <div className="columns three">
      <Running />
      <Fits title={fitWords.stale} empty={overviewWords.nothingStale} filter={{ isCurrent: true, isStale: true }} />
      <Fits
        title={overviewWords.waiting}
        empty={overviewWords.nothingWaiting}
        filter={{ status: 'DRAFT', isStale: false, isTrial: false }}
      />
    </div>
  );
}
