import { Button } from '@mantine/core';
import { Card } from '../../shared/parts/card.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { isUnderWay, removedFilesOf, type Job } from '../jobs/job.ts';
import { JobProgress } from '../jobs/progress.tsx';
import { importWords } from './words.ts';
import { NO_WORK, type Work } from './work.ts';

/** An import's job, and the ways on from it. */
export function JobPage({ job, work, onStart }: { job: Job; work: Work; onStart: (work: Work) => void }) {
  const removedNames = removedFilesOf(job);
  const removed = work.files.filter(({ name }) => removedNames.has(name));
  const actions = !isUnderWay(job) && (
    <>
      {removed.length > 0 && (
        <Button onClick={() => onStart({ ...work, files: removed, overlap: 'APPEND', isSent: false })}>
          {importWords.bringBack(removed.length)}
        </Button>
      )}
      <Button variant="default" onClick={() => onStart(NO_WORK)}>
        {importWords.another}
      </Button>
    </>
  );
  return (
    <Page title={commonWords.pages.import} note={`${job.dataset.design.name} / ${job.dataset.name}`} actions={actions}>
      <Card>
        <JobProgress job={job} />
      </Card>
    </Page>
  );
}
