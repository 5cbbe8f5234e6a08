import { Button } from '@mantine/core';
import { useEffect } from 'react';
import { useAsk } from '../../shared/api/queries.ts';
import { useDialog } from '../../shared/forms/dialog.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Refused, Warnings } from '../../shared/parts/message.tsx';
import { Card, Page } from '../../shared/parts/page.tsx';
import { useWords } from '../../shared/words/language.ts';
import { aboveDataset } from '../designs/breadcrumbs.ts';
import { Marker } from '../designs/catalog/marker.tsx';
import { Excerpt, readingText } from '../evidence/evidence.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { StaleNotice } from '../fits/stale-notice.tsx';
import { ageText, useModeText } from '../records/ending.tsx';
import { recordWords } from '../records/words.ts';
import { Channels } from './channels.tsx';
import { CriteriaBar } from './criteria-bar.tsx';
import { useJudging } from './dataset.ts';
import type { Dataset } from './dataset.ts';
import { useMarkActions } from './event-dialog.tsx';
import { Events } from './events.tsx';
import { LoggedMotors, Outcome } from './motors.tsx';
import { datasetWords } from './words.ts';

/** One logged motor: how it ended, its channels, the line that decided, and what the lab has said of it. */
export function MotorPage({ dataset, serial }: { dataset: Dataset; serial: string }) {
  const words = useWords(datasetWords);
  const recordLabels = useWords(recordWords);
  const { place } = useWords(evidenceWords);
  const { id, design, latestFit } = dataset;
  const { criteria, settings } = useJudging(dataset);
  const query = useAsk(LoggedMotors, { id, settings, serial });
  const motor = query.data?.dataset?.loggedMotors.nodes[0];
  const record = motor?.record;
  const modeText = useModeText();
  const [dialog, open] = useDialog();
  const actions = useMarkActions(dataset, open)(serial, record?.evidence?.channel).map(([label, act]) => (
    <Button key={label} variant="default" onClick={act}>
      {label}
    </Button>
  ));
  useEffect(() => void scrollTo(0, 0), [serial]);
  const ending =
    record &&
    [recordLabels.statuses[record.status], ageText(record, 'h'), modeText(record.mode)].filter(Boolean).join(' · ');
  return (
    <Page
      title={serial}
      above={aboveDataset(design, dataset)}
      marker={<Marker designId={design.id} />}
      tags={motor && !record && <Outcome motor={motor} />}
      note={ending}
      actions={motor && actions}
    >
      {latestFit?.isStale && <StaleNotice datasetId={id} fitId={latestFit.id} mayRun={dataset.mayWrite} />}
      <Card>
        <CriteriaBar dataset={dataset} />
      </Card>
      <Loaded query={query} height={320}>
        {() => (
          <>
            <Refused error={motor ? motor.failure : { message: words.noLogs }} />
            <Warnings warnings={motor?.warnings ?? []} />
            {motor && !motor.failure && <Channels dataset={dataset} serial={serial} record={motor.record} />}
            {record?.evidence?.line && (
              <Card
                title={words.evidenceLine}
                note={[place(record.evidence.file, record.evidence.line), readingText(record, criteria)]
                  .filter(Boolean)
                  .join(' · ')}
              >
                <Excerpt datasetId={id} {...record.evidence} line={record.evidence.line} />
              </Card>
            )}
          </>
        )}
      </Loaded>
      <Events dataset={dataset} serial={serial} />
      {dialog}
    </Page>
  );
}
