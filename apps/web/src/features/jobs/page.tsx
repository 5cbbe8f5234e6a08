import { Card } from '../../shared/parts/card.tsx';
import { LoadedPage } from '../../shared/parts/loaded-page.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { formatMoment } from '../../shared/words/formats.ts';
import { breadcrumbsTo } from '../designs/breadcrumbs.ts';
import { useJob } from './job.ts';
import { JobProgress } from './progress.tsx';
import { jobWords } from './words.ts';

export default function JobPage({ id }: { id: string }) {
  return (
    <LoadedPage query={useJob(id)} pick={({ job }) => job}>
      {(job) => (
        <Page
          title={jobWords.kinds[job.kind]}
          breadcrumbs={breadcrumbsTo(job.dataset.design, job.dataset)}
          note={jobWords.startedBy(job.startedBy, formatMoment(job.createdAt))}
        >
          <Card>
            <JobProgress job={job} />
          </Card>
        </Page>
      )}
    </LoadedPage>
  );
}
