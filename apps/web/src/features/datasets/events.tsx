import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { ViewSwitch } from '../../shared/forms/view-fields.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { actionsColumn } from '../../shared/parts/table.tsx';
import { useView } from '../../shared/url/view.ts';
import { amountIn, DASH } from '../../shared/words/formats.ts';
import { modeText } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { AttachmentFields } from '../evidence/attachment-fields.ts';
import { evidenceWords } from '../evidence/words.ts';
import { recordWords } from '../records/words.ts';
import type { Dataset } from './dataset.ts';
import { EventDialog } from './event-dialog.tsx';
import { ReviseMenu, Source } from './revisions.tsx';
import { datasetWords } from './words.ts';

const MotorEvents = graphql(
  `
    query MotorEvents($id: ID!, $serial: String, $isExcluded: Boolean!, $after: String) {
      dataset(id: $id) {
        motorEvents(first: 50, after: $after, motorSerial: $serial, isExcluded: $isExcluded) {
          nodes {
            id
            revision
            isExcluded
            reason
            reasonInFile
            line
            motorSerial
            event
            time
            until
            channel
            mode
            import {
              name
              fileId
            }
            attachments(includeWithdrawn: true) {
              ...AttachmentFields
            }
          }
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [AttachmentFields],
);
type MotorEvent = NonNullable<ResultOf<typeof MotorEvents>['dataset']>['motorEvents']['nodes'][number];

/** The dataset's events, or with `serial` one motor's. */
export function Events({ dataset, serial }: { dataset: Dataset; serial?: string }) {
  const isExcluded = useView().has('excluded');
  const events = usePages(MotorEvents, { id: dataset.id, serial, isExcluded }, (data) => data.dataset?.motorEvents);
  const hours = (time: number | null, otherwise: string) => (time === null ? otherwise : amountIn(time, 'h'));
  function agesOf({ event, time, until }: MotorEvent) {
    if (event !== 'IGNORE') return hours(time, datasetWords.lastSample);
    return `${hours(time, datasetWords.firstSample)} ${DASH} ${hours(until, datasetWords.lastSample)}`;
  }
  const menuOf = (event: MotorEvent) => (
    <ReviseMenu
      kind="event"
      name={`${event.motorSerial}, ${datasetWords.events[event.event]}`}
      row={event}
      dataset={dataset}
      correction={<EventDialog dataset={dataset} title={datasetWords.correctEvent} event={event} />}
    />
  );
  return (
    <Card title={datasetWords.tabs.events} actions={<ViewSwitch param="excluded" label={datasetWords.showExcluded} />}>
      <PagedTable
        pages={events}
        empty={isExcluded || serial ? commonWords.none : datasetWords.noEvents}
        label={datasetWords.tabs.events}
        className="stacked paired"
        columns={[
          !serial && { head: commonWords.motor, cell: ({ motorSerial }) => motorSerial },
          {
            head: datasetWords.event,
            cell: ({ event, channel, mode }) => (
              <>
                {datasetWords.events[event]}
                <small>{event === 'IGNORE' ? (channel ?? datasetWords.allChannels) : mode && modeText(mode)}</small>
              </>
            ),
          },
          { head: recordWords.age, cell: agesOf },
          {
            head: evidenceWords.evidence,
            cell: (event) => (
              <Source row={{ ...event, reason: event.reason ?? event.reasonInFile }} dataset={dataset} />
            ),
          },
          actionsColumn(menuOf),
        ]}
      />
    </Card>
  );
}
