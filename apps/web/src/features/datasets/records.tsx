import { formatCount } from '@motorlife/messages';
import { Plus, Table2 } from 'lucide-react';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { SearchField, ViewSelect, ViewSwitch } from '../../shared/forms/view-fields.tsx';
import { DialogButton, LinkButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Paged } from '../../shared/parts/paged.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { useChoice, useView } from '../../shared/url/view.ts';
import { amountIn, DASH, dotted } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useDesignColour } from '../designs/catalog/marker.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { ageText, EndingCell, laneColumn } from '../records/ending.tsx';
import { recordWords } from '../records/words.ts';
import { Ages } from './ages.tsx';
import type { Dataset } from './dataset.ts';
import { RecordDialog } from './record-dialog.tsx';
import { ReviseMenu, Source } from './revisions.tsx';
import { StoredRecord } from './stored-record.ts';
import { datasetWords } from './words.ts';

const PAGE_SIZE = 50;

const StoredRecords = graphql(
  `
    query StoredRecords(
      $id: ID!
      $first: Int!
      $status: RecordStatus
      $serial: String
      $order: RecordOrder!
      $isExcluded: Boolean!
      $after: String
    ) {
      dataset(id: $id) {
        failureRecords(
          first: $first
          after: $after
          status: $status
          motorSerial: $serial
          orderBy: $order
          isExcluded: $isExcluded
        ) {
          nodes {
            ...StoredRecord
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
  [StoredRecord],
);

function RecordTable({ dataset, records, unit }: { dataset: Dataset; records: readonly StoredRecord[]; unit: string }) {
  const colour = useDesignColour(dataset.design.id);
  const menuOf = (record: StoredRecord) => (
    <ReviseMenu
      kind="record"
      name={dotted(
        record.motorSerial ?? ageText(record, unit),
        record.count > 1 && datasetWords.motorCount(record.count),
      )}
      row={record}
      dataset={dataset}
      correction={<RecordDialog dataset={dataset} record={record} />}
    />
  );
  return (
    <Table
      label={datasetWords.tabs.records}
      className="compact stacked paired"
      rows={records}
      columns={[
        records.some(({ motorSerial }) => motorSerial) && {
          head: commonWords.motor,
          cell: ({ motorSerial }) => motorSerial ?? DASH,
        },
        { head: commonWords.status, cell: (record) => <EndingCell {...record} /> },
        records.some(({ count }) => count !== 1) && {
          head: recordWords.count,
          cell: ({ count }) => formatCount(count),
          className: 'number',
        },
        records.some(({ temperature }) => temperature !== null) && {
          head: datasetWords.temperature,
          cell: ({ temperature }) => (temperature === null ? DASH : amountIn(temperature, '°C')),
          className: 'number',
        },
        records.some(({ entry }) => entry !== null) && {
          head: datasetWords.entry,
          cell: ({ entry }) => (entry === null ? DASH : ageText({ time: entry, start: null }, unit)),
          className: 'number',
        },
        { head: recordWords.age, cell: (record) => ageText(record, unit), className: 'number' },
        laneColumn(records, (record) => record, unit, colour),
        { head: evidenceWords.evidence, cell: (record) => <Source row={record} dataset={dataset} /> },
        actionsColumn(menuOf),
      ]}
    />
  );
}

/** What a log comes to depends on the criteria, so logged motors have no stored records, and a tab of their own. */
function NoRecords({ dataset: { id, loggedMotors } }: { dataset: Dataset }) {
  const { totalCount } = loggedMotors;
  if (totalCount === 0) return <Empty icon={Table2} title={datasetWords.noRecords} note={datasetWords.noRecordsNote} />;
  const show = <LinkButton href={`/datasets/${id}`}>{datasetWords.showLogged}</LinkButton>;
  return (
    <Empty icon={Table2} title={datasetWords.allLogged(totalCount)} note={datasetWords.allLoggedNote} actions={show} />
  );
}

export function Records({ dataset }: { dataset: Dataset }) {
  const view = useView();
  const status = useChoice('status', ['', 'FAILED', 'SUSPENDED', 'INTERVAL']);
  const order = useChoice('order', ['ADDED', 'SHORTEST', 'LONGEST']);
  const serial = view.get('serial');
  const isExcluded = view.has('excluded');
  const variables = { id: dataset.id, first: PAGE_SIZE, status: status || null, serial, order, isExcluded };
  const records = usePages(StoredRecords, variables, (data) => data.dataset?.failureRecords);
  const unit = dataset.timeUnit ?? 'h';
  const isFiltered = status || serial || isExcluded;
  const noMatch = serial ? datasetWords.noSerial : datasetWords.noMatch;
  const empty = isFiltered ? noMatch : <NoRecords dataset={dataset} />;
  return (
    <>
      {dataset.failureRecords.totalCount > PAGE_SIZE && (
        <Ages dataset={dataset} unit={unit} enabled={!records.isPending} />
      )}
      <Card>
        <div className="row apart">
          <div className="row">
            <ViewSelect
              param="status"
              size="xs"
              aria-label={commonWords.status}
              options={{ '': commonWords.all, ...recordWords.statuses }}
              value={status}
            />
            <ViewSelect
              param="order"
              size="xs"
              aria-label={datasetWords.order}
              options={datasetWords.orders}
              value={order}
            />
            <SearchField
              size="xs"
              param="serial"
              aria-label={datasetWords.serialSearch}
              placeholder={datasetWords.serialSearch}
            />
            <ViewSwitch param="excluded" label={datasetWords.showExcluded} />
          </div>
          {dataset.mayWrite && (
            <DialogButton size="xs" icon={Plus} dialog={<RecordDialog dataset={dataset} />}>
              {datasetWords.addRecord}
            </DialogButton>
          )}
        </div>
        <Paged pages={records} empty={empty}>
          {(nodes) => <RecordTable dataset={dataset} records={nodes} unit={unit} />}
        </Paged>
      </Card>
    </>
  );
}
