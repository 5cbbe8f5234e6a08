import { Redirect } from 'wouter';
import { useCaller, useHasRole } from '../../shared/api/session.ts';
import { LinkButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { LoadedPage } from '../../shared/parts/loaded-page.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { actorName, formatMoment } from '../../shared/words/formats.ts';
import { breadcrumbsTo } from '../designs/breadcrumbs.ts';
import { useJob, type Job } from './job.ts';
import { JobProgress } from './progress.tsx';
import { jobWords } from './words.ts';

/** Leads from a job that stored nothing to its form. An import's files are kept only in the tab that sent them. */
function BackToForm({ job: { id, kind, status, dataset, startedBy } }: { job: Job }) {
  const isOwn = useCaller().name === startedBy;
  if (!useHasRole('ENGINEER') || (status !== 'FAILED' && status !== 'CANCELLED')) return null;
  const href =
    kind === 'ANALYSIS'
      ? linkTo('/analysis', { dataset: dataset.id, from: id, job: id })
      : linkTo('/import', { dataset: dataset.id, job: isOwn ? id : null });
  return (
    <div>
      <LinkButton href={href} variant="filled">
        {jobWords.backToForm[kind]}
      </LinkButton>
    </div>
  );
}

function JobView({ job }: { job: Job }) {
  if (job.fit) return <Redirect to={`/results/${job.fit.id}`} replace />;
  return (
    <Page
      title={jobWords.kinds[job.kind]}
      breadcrumbs={breadcrumbsTo(job.dataset.design, job.dataset)}
      note={jobWords.startedBy(actorName(job.startedBy), formatMoment(job.createdAt))}
    >
      <Card>
        <JobProgress job={job} />
        <BackToForm job={job} />
      </Card>
    </Page>
  );
}

export default function JobPage({ id }: { id: string }) {
  return (
    <LoadedPage query={useJob(id)} pick={({ job }) => job}>
      {(job) => <JobView job={job} />}
    </LoadedPage>
  );
}
