import { Button, Checkbox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { formatList } from '@motorlife/messages';
import { keepPreviousData } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import { useState } from 'react';
import { FOR_EVER, useAsk } from '../../shared/api/queries.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Refused, Warnings } from '../../shared/parts/message.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Card, Page } from '../../shared/parts/page.tsx';
import { changeView, useView } from '../../shared/url/view.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { isUnderWay, useJob } from '../jobs/job.ts';
import { JobProgress } from '../jobs/progress.tsx';
import { Columns } from './columns.tsx';
import { DesignOfDataset, DestinationFields } from './destination.tsx';
import { DropZone } from './drop-zone.tsx';
import { FileTable } from './file-table.tsx';
import { ReadingFields } from './reading-fields.tsx';
import { DETECTED, ImportPreviewQuery, isBlocking, readingInput, withRecalledWords } from './reading.ts';
import type { ReadingDraft } from './reading.ts';
import { Recalled } from './recalled.tsx';
import { useStartImport } from './start-import.ts';
import { useUploads } from './uploads.ts';
import type { Uploaded } from './uploads.ts';
import { importWords } from './words.ts';

export default function ImportPage() {
  const words = useWords(importWords);
  const common = useWords(commonWords);
  const view = useView();
  const uploads = useUploads();
  const { files, setFiles } = uploads;
  const [draft, setDraft] = useState(DETECTED);
  const [overlap, setOverlap] = useState<keyof typeof words.overlaps>('');
  const [picked, setPicked] = useState<Uploaded>();
  const change = (more: Partial<ReadingDraft>) => setDraft({ ...draft, ...more });

  const datasetId = view.get('dataset') ?? '';
  const owner = useAsk(DesignOfDataset, { id: datasetId }, { ...FOR_EVER, enabled: datasetId !== '' }).data?.dataset
    ?.design.id;
  const destination = { designId: owner ?? view.get('design') ?? '', datasetId };
  const followed = useJob(view.get('job'));
  const job = followed.data?.job;
  const isDone = job?.status === 'SUCCEEDED';

  const named = { fileIds: files.map(({ id }) => id), names: files.map(({ name }) => name) };
  const [settled] = useDebouncedValue(draft, 300);
  const asked = {
    ...named,
    datasetId: datasetId || null,
    reading: readingInput(settled),
    readAnew: settled.isReadAnew,
  };
  const previews = useAsk(ImportPreviewQuery, asked, {
    enabled: files.length > 0 && !isDone,
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
  });
  const rows = files.map((file, index) => {
    const reading = previews.data?.importPreview[index];
    // The answer for an earlier list of files stays until the next has come.
    return { file, reading: !previews.isPlaceholderData || reading?.name === file.name ? reading : undefined };
  });
  const shown = rows.find(({ file }) => file === picked) ?? rows.find(({ reading }) => reading?.failure) ?? rows[0];
  const blocking = rows.flatMap(({ file, reading }) => (isBlocking(reading) ? file.name : []));
  // The design and dataset are made before the import, so one that is bound to fail would leave them empty.
  const isChecking = settled !== draft || previews.isLoading || previews.isPlaceholderData;

  const request = { ...named, reading: readingInput(draft), readAnew: draft.isReadAnew, overlap: overlap || null };
  const { start, offersDrop } = useStartImport(destination, request, job);
  function startOver() {
    setFiles([]);
    setDraft(DETECTED);
    setOverlap('');
    changeView({ job: null });
  }

  if (job && (isDone || files.length === 0)) {
    const again = !isUnderWay(job) && (
      <Button variant="default" onClick={startOver}>
        {words.another}
      </Button>
    );
    return (
      <Page title={common.pages.import} note={`${job.dataset.design.name} / ${job.dataset.name}`} actions={again}>
        <Card>
          <JobProgress job={job} />
        </Card>
      </Page>
    );
  }
  const clear = files.length > 0 && (
    <Button size="xs" variant="default" onClick={startOver}>
      {words.clear}
    </Button>
  );
  return (
    <Page title={common.pages.import} note={words.note}>
      <fieldset className="plain stack" disabled={isUnderWay(job)}>
        <Card title={words.steps.files} actions={clear}>
          <DropZone uploads={uploads} isBusy={isUnderWay(job)} />
          {shown && (
            <FileTable
              rows={rows}
              shown={shown.file}
              onShow={setPicked}
              onRemove={(gone) => setFiles(files.filter((file) => file !== gone))}
            />
          )}
        </Card>
        {shown && (
          <Card title={words.steps.reading} note={`${words.firstRows(shown.file.name)}. ${words.appliesToAll}`}>
            <Loaded query={previews} height={220}>
              {() => (
                <>
                  <Recalled notes={shown.reading?.notes ?? []} draft={draft} onChange={change} />
                  <Refused error={shown.reading?.failure} />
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
        <Form onSend={(typed) => start.mutate(typed, { onSuccess: ({ job }) => changeView({ job: job?.id }) })}>
          <Card title={words.steps.place}>
            <div className="fields wide">
              <DestinationFields {...destination} />
              {datasetId && (
                <SelectField
                  label={words.overlap}
                  description={words.overlapNote}
                  options={words.overlaps}
                  value={overlap}
                  onChange={setOverlap}
                />
              )}
            </div>
            {job && <JobProgress job={job} />}
            {offersDrop && (
              <Checkbox name="drop" label={common.dropCorrections} description={words.dropCorrectionsNote} />
            )}
            <Refused error={start.error ?? followed.error} />
            {blocking.length > 0 && <Notice tone="plain">{words.blocked(formatList(blocking, 3))}</Notice>}
            {!isUnderWay(job) && (
              <div>
                <Button
                  type="submit"
                  leftSection={<Upload />}
                  loading={start.isPending || followed.isLoading}
                  disabled={uploads.add.isPending || isChecking || blocking.length > 0}
                >
                  {words.start(files.length)}
                </Button>
              </div>
            )}
          </Card>
        </Form>
      )}
    </Page>
  );
}
