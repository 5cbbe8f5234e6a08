import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { ViewSwitch } from '../../shared/forms/view-switch.tsx';
import { Paged } from '../../shared/parts/loaded.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { useView } from '../../shared/url/view.ts';
import { amountIn, DASH } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { Attached } from '../evidence/attachments.tsx';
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
              ...Attached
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
  [Attached],
);

/** The dataset's events, or with `serial` one motor's. */
export function Events({ dataset, serial }: { dataset: Dataset; serial?: string }) {
  const words = useWords(datasetWords);
  const recordLabels = useWords(recordWords);
  const common = useWords(commonWords);
  const { evidence } = useWords(evidenceWords);
  const isExcluded = useView().has('excluded');
  const events = usePages(MotorEvents, { id: dataset.id, serial, isExcluded }, (data) => data.dataset?.motorEvents);
  const hours = (time: number | null, otherwise: string) => (time === null ? otherwise : amountIn(time, 'h'));
  return (
    <Card title={words.tabs.events} actions={<ViewSwitch param="excluded" label={words.showExcluded} />}>
      <Paged pages={events} empty={<p className="muted">{isExcluded || serial ? common.none : words.noEvents}</p>}>
        {(nodes) => (
          <Table
            label={words.tabs.events}
            rows={nodes}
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
              {
                head: recordLabels.age,
                cell: ({ event, time, until }) =>
                  event === 'IGNORE'
                    ? `${hours(time, words.firstSample)} ${DASH} ${hours(until, words.lastSample)}`
                    : hours(time, words.lastSample),
              },
              { head: evidence, cell: (event) => <Source row={event} dataset={dataset} /> },
              actionsColumn((event: (typeof nodes)[number]) => (
                <ReviseMenu
                  kind="event"
                  name={`${event.motorSerial}, ${words.events[event.event]}`}
                  row={event}
                  dataset={dataset}
                  correction={(closes) => (
                    <EventDialog dataset={dataset} title={words.correctEvent} event={event} {...closes} />
                  )}
                />
              )),
            ]}
          />
        )}
      </Paged>
    </Card>
  );
}
