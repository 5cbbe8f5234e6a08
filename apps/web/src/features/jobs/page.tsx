import { Found } from '../../shared/parts/found.tsx';
import { Card, Page } from '../../shared/parts/page.tsx';
import { formatMoment } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { aboveDataset } from '../designs/breadcrumbs.ts';
import { useJob } from './job.ts';
import { JobProgress } from './progress.tsx';
import { jobWords } from './words.ts';

export default function JobPage({ id }: { id: string }) {
  const words = useWords(jobWords);
  return (
    <Found query={useJob(id)} pick={({ job }) => job}>
      {(job) => (
        <Page
          title={words.kinds[job.kind]}
          above={aboveDataset(job.dataset.design, job.dataset)}
          note={words.startedBy(job.startedBy, formatMoment(job.createdAt))}
        >
          <Card>
            <JobProgress job={job} />
          </Card>
        </Page>
      )}
    </Found>
  );
}
