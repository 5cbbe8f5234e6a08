import { formatMoment } from '../parts/formats.ts';
import { Card, Page } from '../parts/page.tsx';
import { aboveDataset, Found } from '../parts/found.tsx';
import { useWords } from '../shell/language.ts';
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
