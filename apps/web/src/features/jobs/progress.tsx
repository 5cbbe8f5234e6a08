import { useMutation } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { useCaller, useHasRole } from '../../shared/api/session.ts';
import { FormError } from '../../shared/forms/form-error.tsx';
import { LinkButton, SmallButton } from '../../shared/parts/buttons.tsx';
import { Meter } from '../../shared/parts/meter.tsx';
import { ErrorNotice, Notice, Warnings } from '../../shared/parts/notice.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { isUnderWay, removedFilesOf, stageText, type Job } from './job.ts';
import { jobWords } from './words.ts';

const CancelJob = graphql(
  `
    mutation CancelJob($id: ID!) {
      jobCancel(id: $id) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

function UnderWay({ job }: { job: Job }) {
  const { name } = useCaller();
  const mayWrite = useHasRole('ENGINEER');
  const mayStopAny = useHasRole('ADMINISTRATOR');
  const cancel = useMutation({ mutationFn: () => mutate(CancelJob, { id: job.id }) });
  return (
    <Meter label={stageText(job)} share={job.progress}>
      <div className="row apart">
        <span className="small muted">{jobWords.goesOn}</span>
        {(mayStopAny || (mayWrite && job.startedBy === name)) && (
          <SmallButton loading={cancel.isPending} onClick={() => cancel.mutate()}>
            {commonWords.cancel}
          </SmallButton>
        )}
      </div>
      <ErrorNotice error={cancel.error} />
    </Meter>
  );
}

function Imported({ job }: { job: Job }) {
  const { files, warnings, dataset } = job;
  const removed = removedFilesOf(job);
  const mayRun = useHasRole('ENGINEER');
  return (
    <>
      {removed.size < files.length && <Notice tone="good">{jobWords.imported}</Notice>}
      <Warnings warnings={warnings} />
      <div className="row">
        {mayRun && (
          <LinkButton href={linkTo('/analysis', { dataset: dataset.id })} icon={Play} variant="filled">
            {commonWords.pages.analysis}
          </LinkButton>
        )}
        <LinkButton href={`/datasets/${dataset.id}`}>{jobWords.openDataset}</LinkButton>
      </div>
      <Table
        label={jobWords.outcome}
        rows={files}
        columns={[
          { head: commonWords.file, cell: ({ name }) => name },
          {
            head: jobWords.outcome,
            cell: ({ name, outcome }) => (removed.has(name) ? jobWords.staysOut : jobWords.outcomes[outcome]),
          },
        ]}
      />
    </>
  );
}

/** Shows a job's progress, and then how it ended. For an analysis that succeeds, the caller goes on to its result. */
export function JobProgress({ job }: { job: Job }) {
  if (isUnderWay(job)) return <UnderWay job={job} />;
  if (job.status === 'CANCELLED') return <Notice tone="plain">{jobWords.cancelled}</Notice>;
  if (job.fit) return null;
  if (job.status === 'SUCCEEDED') return <Imported job={job} />;
  return (
    <>
      <FormError error={job.failure} note={jobWords.failed} />
      <Warnings warnings={job.warnings} />
    </>
  );
}
