import { Progress } from '@mantine/core';
import { useEffect, useRef } from 'react';
import { Link } from 'wouter';
import { graphql } from '../../shared/api/graphql.ts';
import type { Input } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { refresh } from '../../shared/api/queries.ts';
import { Paged } from '../../shared/parts/loaded.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { counted, formatDate } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { Marker } from '../designs/catalog/marker.tsx';
import { kindName } from '../fits/conditions.ts';
import { FitPlace, FitSummary } from '../fits/fragments.ts';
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

const Place = ({ design, href }: { design: { id: string; name: string }; href: string }) => (
  <span className="named">
    <Marker designId={design.id} />
    <Link href={href} className="name">
      {design.name}
    </Link>
  </span>
);

function Running() {
  const words = useWords(overviewWords);
  const { kinds } = useWords(jobWords);
  const jobs = usePages(RunningJobs, {}, (data) => data.jobs, { refetchInterval: 3000 });
  const count = jobs.data?.totalCount ?? 0;
  const before = useRef(count);
  useEffect(() => {
    // A job has ended, so the figures above may have moved.
    if (count < before.current) void refresh();
    before.current = count;
  }, [count]);
  return (
    <Card title={counted(words.running, count)}>
      <Paged pages={jobs} empty={<p className="muted">{words.nothingRunning}</p>}>
        {(nodes) => (
          <ul className="items">
            {nodes.map(({ id, kind, progress, startedBy, dataset }) => (
              <li key={id}>
                <Place design={dataset.design} href={`/jobs/${id}`} />
                <small>{[kinds[kind], dataset.name, startedBy].join(' · ')}</small>
                <Progress value={100 * progress} size="sm" mt={6} aria-label={kinds[kind]} />
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Card>
  );
}

function Fits({ title, empty, filter }: { title: string; empty: string; filter: Input<'FitFilterInput'> }) {
  const fits = usePages(FitsToSee, { filter }, (data) => data.fits);
  return (
    <Card title={counted(title, fits.data?.totalCount ?? 0)}>
      <Paged pages={fits} empty={<p className="muted">{empty}</p>}>
        {(nodes) => (
          <ul className="items">
            {nodes.map((fit) => (
              <li key={fit.id}>
                <Place design={fit.design} href={`/results/${fit.id}`} />
                <small>
                  {[fit.dataset.name, fit.kind !== 'WHOLE_MOTOR' && kindName(fit), formatDate(fit.createdAt)]
                    .filter(Boolean)
                    .join(' · ')}
                </small>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Card>
  );
}

/** What somebody should look at. A stale draft cannot be approved, so it waits for no review. */
export function Attention() {
  const words = useWords(overviewWords);
  return (
    <div className="columns three">
      <Running />
      <Fits title={words.stale} empty={words.nothingStale} filter={{ isCurrent: true, isStale: true }} />
      <Fits
        title={words.waiting}
        empty={words.nothingWaiting}
        filter={{ status: 'DRAFT', isStale: false, isTrial: false }}
      />
    </div>
  );
}
