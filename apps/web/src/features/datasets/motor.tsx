import { useEffect } from 'react';
import { restingOn } from '../../shared/api/follows.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { ErrorNotice, Notice, Warnings } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { dotted } from '../../shared/words/formats.ts';
import { modeText } from '../../shared/words/setting-names.ts';
import { breadcrumbsTo } from '../designs/breadcrumbs.ts';
import { Marker } from '../designs/catalog/marker.tsx';
import { readingText } from '../evidence/evidence.tsx';
import { Excerpt } from '../evidence/excerpt.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { StaleNotice } from '../fits/stale-notice.tsx';
import { ageText } from '../records/ending.tsx';
import { recordWords } from '../records/words.ts';
import { Channels } from './channels.tsx';
import { CriteriaBar } from './criteria-bar.tsx';
import { useJudging, type Dataset } from './dataset.ts';
import { Events } from './events.tsx';
import { LoggedMotors } from './logged-motor.ts';
import { markActions } from './mark-actions.tsx';
import { Outcome } from './motors.tsx';
import { useSuspects } from './suspects.tsx';
import { datasetWords } from './words.ts';

/** The page of one logged motor: how it ended, its channels, the line that decided, and what the lab has said of it. */
export function MotorPage({ dataset, serial }: { dataset: Dataset; serial: string }) {
  const { id, design, latestFit } = dataset;
  const { criteria, settings } = useJudging(dataset);
  const query = useGraphQuery(LoggedMotors, { id, settings, serial }, restingOn(dataset.version));
  const motor = query.data?.dataset?.loggedMotors.nodes[0];
  const record = motor?.record;
  const isSuspect = useSuspects(dataset, record?.status === 'SUSPENDED').serials.includes(serial);
  const actions = (motor ? markActions(dataset, motor) : []).map(({ label, dialog }) => (
    <DialogButton key={label} dialog={dialog}>
      {label}
    </DialogButton>
  ));
  useEffect(() => void scrollTo(0, 0), [serial]);
  const ending =
    record &&
    dotted(
      recordWords.statuses[record.status],
      ageText(record, 'h'),
      motor.isRemoved ? recordWords.removed : record.mode && modeText(record.mode),
    );
  return (
    <Page
      title={serial}
      breadcrumbs={breadcrumbsTo(design, dataset)}
      marker={<Marker designId={design.id} />}
      tags={motor && !record && <Outcome motor={motor} />}
      note={ending}
      actions={actions}
    >
      {latestFit?.isStale && <StaleNotice datasetId={id} fitId={latestFit.id} mayRun={dataset.mayWrite} />}
      <Card>
        <CriteriaBar dataset={dataset} />
      </Card>
      <Loaded query={query} height={320}>
        {() => (
          <>
            <ErrorNotice error={motor ? motor.failure : { message: datasetWords.noLogs }} />
            {isSuspect && (
              <Notice tone="warn">
                <b>{datasetWords.thisSuspect}</b> {datasetWords.suspectNote}
              </Notice>
            )}
            <Warnings warnings={motor?.warnings ?? []} />
            {motor && !motor.failure && <Channels dataset={dataset} serial={serial} record={motor.record} />}
            {record?.evidence?.line && (
              <Card
                title={datasetWords.evidenceLine}
                note={dotted(
                  evidenceWords.place(record.evidence.file, record.evidence.line),
                  readingText(record, criteria),
                )}
              >
                <Excerpt datasetId={id} {...record.evidence} line={record.evidence.line} />
              </Card>
            )}
          </>
        )}
      </Loaded>
      <Events dataset={dataset} serial={serial} />
    </Page>
  );
}
