import { Progress } from '@mantine/core';
import { useEffect, useRef } from 'react';
import { graphql, type Input } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { refreshQueries } from '../../shared/api/queries.ts';
import { Card } from '../../shared/parts/card.tsx';
import { PagedList } from '../../shared/parts/paged.tsx';
import { dotted, formatDate, withCount } from '../../shared/words/formats.ts';
import { DesignLink } from '../designs/catalog/marker.tsx';
import { kindName } from '../fits/conditions.ts';
import { FitPlace, FitSummary } from '../fits/fragments.ts';
import { fitWords } from '../fits/words.ts';
import { jobWords } from '../jobs/words.ts';
import { overviewWords } from './words.ts';

const RunningJobs = graphql(`
  query RunningJobs($after: String) {
    jobs(first: 5, after: $after, status: [QUEUED, RUNNING]) {
      nodes {
        id
        kind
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
  const jobs = usePages(RunningJobs, {}, (data) => data.jobs, { refetchInterval: 3000 });
  const count = jobs.data?.totalCount ?? 0;
  const lastCount = useRef(count);
  useEffect(() => {
    // A job has ended, so the figures on this page may have changed.
    if (count < lastCount.current) void refreshQueries();
    lastCount.current = count;
  }, [count]);
  return (
    <Card title={withCount(overviewWords.running, count)}>
      <PagedList pages={jobs} empty={overviewWords.nothingRunning}>
        {({ id, kind, progress, startedBy, dataset }) => (
          <>
            <DesignLink design={dataset.design} href={`/jobs/${id}`} />
            <small>{dotted(jobWords.kinds[kind], dataset.name, startedBy)}</small>
            <Progress value={100 * progress} size="sm" mt={6} aria-label={jobWords.kinds[kind]} />
          </>
        )}
      </PagedList>
    </Card>
  );
}

function Fits({ title, empty, filter }: { title: string; empty: string; filter: Input<'FitFilterInput'> }) {
  const fits = usePages(FitsToSee, { filter }, (data) => data.fits);
  return (
    <Card title={withCount(title, fits.data?.totalCount)}>
      <PagedList pages={fits} empty={empty}>
        {(fit) => (
          <>
            <DesignLink design={fit.design} href={`/results/${fit.id}`} />
            <small>
              {dotted(fit.dataset.name, fit.kind !== 'WHOLE_MOTOR' && kindName(fit), formatDate(fit.createdAt))}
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
