import { Button, Checkbox } from '@mantine/core';
import { formatList } from '@motorlife/messages';
import { Upload } from 'lucide-react';
import { useState } from 'react';
import { SelectField } from '../../shared/forms/fields.tsx';
import { FormError } from '../../shared/forms/form-error.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { ErrorNotice, Notice, Warnings } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { changeView, useView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { isUnderWay, useJob } from '../jobs/job.ts';
import { JobProgress } from '../jobs/progress.tsx';
import { Columns } from './columns.tsx';
import { DestinationFields, useDestination } from './destination.tsx';
import { DropZone } from './drop-zone.tsx';
import { FileTable } from './file-table.tsx';
import { JobPage } from './job-page.tsx';
import { readingRequest, usePreviews } from './previews.ts';
import { ReadingFields, Recalled } from './reading-fields.tsx';
import { isBlocking, withRecalledWords, type ReadingDraft } from './reading.ts';
import { useStartImport } from './start-import.ts';
import { useUploads } from './uploads.ts';
import { importWords } from './words.ts';
import { NO_WORK, useWork, type Uploaded, type Work } from './work.ts';

export default function ImportPage() {
  const [work, changeWork] = useWork();
  const { files, draft, overlap } = work;
  const uploads = useUploads(files, changeWork);
  const change = (changed: Partial<ReadingDraft>) => changeWork((now) => ({ draft: { ...now.draft, ...changed } }));
  const [picked, setPicked] = useState<Uploaded>();

  const destination = useDestination();
  const { datasetId } = destination;
  const followed = useJob(useView().get('job'));
  const job = followed.data?.job;
  const isDone = job?.status === 'SUCCEEDED';

  const { previews, rows, isChecking } = usePreviews(files, draft, destination, !isDone);
  const shown = rows.find(({ file }) => file === picked) ?? rows.find(({ reading }) => reading?.failure) ?? rows[0];
  const failure = shown?.reading?.failure;
  // Roles and the meanings of statuses are chosen at the columns, which is where such a refusal stands anyway.
  const isAboutColumns = failure?.settings.includes('column') || failure?.code === 'unknown_status';
  const blocking = rows.flatMap(({ file, reading }) => (isBlocking(reading) ? file.name : []));

  const request = { ...readingRequest(files, draft), overlap: overlap || null };
  const { start, offersDrop } = useStartImport(destination, request, job);
  function startWith(next: Work) {
    changeWork(next);
    changeView({ job: null });
  }
  /** An earlier refusal may have been about this file, and goes with it. */
  function remove(removed: Uploaded) {
    startWith({ ...work, files: files.filter((file) => file !== removed), isSent: false });
  }
  function follow(jobId: string | undefined) {
    changeView({ job: jobId });
    changeWork({ isSent: true });
  }

  if (job && (isDone || files.length === 0)) return <JobPage job={job} work={work} onStart={startWith} />;
  const clear = files.length > 0 && <SmallButton onClick={() => startWith(NO_WORK)}>{importWords.clear}</SmallButton>;
  return (
    <Page title={commonWords.pages.import} note={importWords.note}>
      <fieldset className="plain stack" disabled={isUnderWay(job)}>
        <Card title={importWords.steps.files} actions={clear}>
          <DropZone uploads={uploads} isBusy={isUnderWay(job)} />
          {shown && <FileTable rows={rows} shown={shown.file} onShow={setPicked} onRemove={remove} />}
        </Card>
        {shown && (
          <Card
            title={importWords.steps.reading}
            note={`${importWords.firstRows(shown.file.name)}. ${importWords.appliesToAll}`}
          >
            <Loaded query={previews} height={220}>
              {() => (
                <>
                  <Recalled notes={shown.reading?.notes ?? []} draft={draft} onChange={change} />
                  {isAboutColumns ? <ErrorNotice error={failure} /> : <FormError error={failure} isLive />}
                  <Warnings warnings={shown.reading?.preview?.doubts ?? []} />
                  {shown.reading?.preview && (
                    <Columns
                      name={shown.file.name}
                      preview={shown.reading.preview}
                      draft={withRecalledWords(draft, shown.reading)}
                      onChange={change}
                    />
                  )}
                </>
              )}
            </Loaded>
            <ReadingFields draft={draft} onChange={change} preview={shown.reading?.preview} />
          </Card>
        )}
      </fieldset>
      {shown && (
        <Form onSend={(values) => start.mutate(values, { onSuccess: ({ job }) => follow(job?.id) })}>
          <Card title={importWords.steps.place}>
            <div className="fields wide">
              <DestinationFields destination={destination} work={work} onChange={changeWork} />
              {datasetId && (
                <SelectField
                  name="overlap"
                  label={importWords.overlap}
                  description={importWords.overlapNote}
                  options={importWords.overlaps}
                  value={overlap}
                  onChange={(chosen) => changeWork({ overlap: chosen })}
                />
              )}
            </div>
            {job && <JobProgress job={job} />}
            {offersDrop && (
              <Checkbox name="drop" label={commonWords.dropCorrections} description={importWords.dropCorrectionsNote} />
            )}
            <FormError error={start.error ?? followed.error} />
            {blocking.length > 0 && <Notice tone="plain">{importWords.blocked(formatList(blocking, 3))}</Notice>}
            {!isUnderWay(job) && (
              <div>
                <Button
                  type="submit"
                  leftSection={<Upload />}
                  loading={start.isPending || followed.isLoading}
                  // The design and dataset are made first, so an import that is bound to fail would leave them empty.
                  disabled={uploads.add.isPending || isChecking || blocking.length > 0}
                >
                  {importWords.start(files.length)}
                </Button>
              </div>
            )}
          </Card>
        </Form>
      )}
    </Page>
  );
}
