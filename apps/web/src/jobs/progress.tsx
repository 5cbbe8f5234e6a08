import { Button, Progress } from '@mantine/core';
import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { graphql } from '../api/graphql.ts';
import { useWrite } from '../api/queries.ts';
import { mutate } from '../api/request.ts';
import { Message, Refused, Warnings } from '../parts/message.tsx';
import { Notice } from '../parts/notice.tsx';
import { LinkButton } from '../parts/page.tsx';
import { Table } from '../parts/table.tsx';
import { useWords } from '../shell/language.ts';
import { useCaller, useMay } from '../shell/session.ts';
import { linkTo } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
import { isUnderWay } from './job.ts';
import type { Job } from './job.ts';
import { jobWords } from './words.ts';

const CancelJob = graphql(`
  mutation CancelJob($id: ID!) {
    jobCancel(id: $id) {
      userErrors {
        code
        message
      }
    }
  }
`);

export const Meter = ({ label, share, children }: { label: string; share: number; children?: ReactNode }) => (
  <div className="stack tight">
    <div className="row apart">
      <b role="status">{label}</b>
      <span className="muted">{Math.floor(100 * share)}%</span>
    </div>
    <Progress value={100 * share} aria-label={label} transitionDuration={300} />
    {children}
  </div>
);

function UnderWay({ job }: { job: Job }) {
  const words = useWords(jobWords);
  const [{ name }, mayWrite, mayStopAny] = [useCaller(), useMay('ENGINEER'), useMay('ADMINISTRATOR')];
  const cancel = useWrite(() => mutate(CancelJob, { id: job.id }));
  return (
    <Meter label={job.stage ? words.stages[job.stage] : words.queued} share={job.progress}>
      <div className="row apart">
        <span className="small muted">{words.goesOn}</span>
        {(mayStopAny || (mayWrite && job.startedBy === name)) && (
          <Button size="xs" variant="default" loading={cancel.isPending} onClick={() => cancel.mutate()}>
            {words.stop}
          </Button>
        )}
      </div>
      <Refused error={cancel.error} />
    </Meter>
  );
}

function Imported({ job: { files, warnings, dataset } }: { job: Job }) {
  const [words, common] = [useWords(jobWords), useWords(commonWords)];
  const mayRun = useMay('ENGINEER');
  return (
    <>
      <Notice tone="good">{words.imported}</Notice>
      <Warnings warnings={warnings} />
      <div className="row">
        {mayRun && (
          <LinkButton href={linkTo('/analysis', { dataset: dataset.id })} icon={Play} variant="filled">
            {common.pages.analysis}
          </LinkButton>
        )}
        <LinkButton href={`/datasets/${dataset.id}`}>{words.openDataset}</LinkButton>
      </div>
      <Table
        label={words.outcome}
        rows={files}
        columns={[
          { head: words.file, cell: ({ name }) => name },
          { head: words.outcome, cell: ({ outcome }) => words.outcomes[outcome] },
        ]}
      />
    </>
  );
}

/** A job's progress, then how it ended. An analysis that succeeds lands on its result. */
export function JobProgress({ job }: { job: Job }) {
  const words = useWords(jobWords);
  if (isUnderWay(job)) return <UnderWay job={job} />;
  if (job.status === 'CANCELLED') return <Notice tone="plain">{words.cancelled}</Notice>;
  if (job.fit) return <Redirect to={`/results/${job.fit.id}`} replace />;
  if (job.status === 'SUCCEEDED') return <Imported job={job} />;
  return (
    <>
      <Notice tone="bad">
        <Message text={`${job.failure?.message ?? ''} ${words.failed}`} />
      </Notice>
      <Warnings warnings={job.warnings} />
    </>
  );
}
