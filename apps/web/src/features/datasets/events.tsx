import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { ViewSwitch } from '../../shared/forms/view-fields.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { actionsColumn } from '../../shared/parts/table.tsx';
import { useView } from '../../shared/url/view.ts';
import { amountIn, DASH } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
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
  const words = useWords(datasetWords);
  const recordLabels = useWords(recordWords);
  const common = useWords(commonWords);
  const { evidence } = useWords(evidenceWords);
  const isExcluded = useView().has('excluded');
  const events = usePages(MotorEvents, { id: dataset.id, serial, isExcluded }, (data) => data.dataset?.motorEvents);
  const hours = (time: number | null, otherwise: string) => (time === null ? otherwise : amountIn(time, 'h'));
  function agesOf({ event, time, until }: MotorEvent) {
    if (event !== 'IGNORE') return hours(time, words.lastSample);
    return `${hours(time, words.firstSample)} ${DASH} ${hours(until, words.lastSample)}`;
  }
  const menuOf = (event: MotorEvent) => (
    <ReviseMenu
      kind="event"
      name={`${event.motorSerial}, ${words.events[event.event]}`}
      row={event}
      dataset={dataset}
      correction={<EventDialog dataset={dataset} title={words.correctEvent} event={event} />}
    />
  );
  return (
    <Card title={words.tabs.events} actions={<ViewSwitch param="excluded" label={words.showExcluded} />}>
      <PagedTable
        pages={events}
        empty={isExcluded || serial ? common.none : words.noEvents}
        label={words.tabs.events}
        columns={[
          !serial && { head: common.motor, cell: ({ motorSerial }) => motorSerial },
          {
            head: words.event,
            cell: ({ event, channel, mode }) => (
              <>
                {words.events[event]}
                <small>{event === 'IGNORE' ? (channel ?? words.allChannels) : mode}</small>
              </>
            ),
          },
          { head: recordLabels.age, cell: agesOf },
          { head: evidence, cell: (event) => <Source row={event} dataset={dataset} /> },
          actionsColumn(menuOf),
        ]}
      />
    </Card>
  );
}
