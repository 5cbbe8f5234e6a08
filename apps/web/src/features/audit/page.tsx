import { Download, ScrollText, ShieldCheck } from 'lucide-react';
import { FOLLOWS_TRAIL } from '../../shared/api/follows.ts';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { SearchField, ViewSelect } from '../../shared/forms/view-fields.tsx';
import { DialogButton, SmallButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { Paged } from '../../shared/parts/paged.tsx';
import { changeView, useChoice, useView } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { optionsOf, useCatalog, useDatasetsOf } from '../designs/catalog/catalog.ts';
import { DownloadDialog } from './download.tsx';
import { Entry, EntryItem } from './entry.tsx';
import { VerifyDialog } from './verify.tsx';
import { auditWords } from './words.ts';

const Entries = graphql(
  `
    query Entries($filter: AuditFilterInput, $after: String) {
      auditEntries(first: 30, after: $after, filter: $filter) {
        nodes {
          ...Entry
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [Entry],
);

/** The actions of each choice of the filter. A name without a dot stands for every action on that type. */
const TOPICS = {
  '': undefined,
  corrections: [
    'failure_record.correct',
    'failure_record.exclude',
    'failure_record.restore',
    'failure_record.carry_over',
    'motor_event',
    'import.remove',
    'test_run.update',
    'attachment.correct',
    'attachment.withdraw',
    'attachment.restore',
  ],
  reviews: ['fit.approve', 'fit.withdraw'],
  fits: ['fit'],
  data: ['file', 'import', 'failure_record', 'motor_event', 'motor', 'test_run', 'attachment'],
  designs: ['design', 'requirement', 'dataset'],
  jobs: ['job'],
  accounts: ['user', 'api_token', 'session', 'sign_in', 'settings'],
};

/** The local midnight that begins a date such as 2026-03-01, or one that is `daysLater`. Undefined if it is no date. */
function dayStart(date: string | null, daysLater = 0): string | undefined {
  const start = new Date(`${date}T00:00`);
  start.setDate(start.getDate() + daysLater);
  return Number.isNaN(start.getTime()) ? undefined : start.toISOString();
}

export default function AuditPage() {
  const view = useView();
  const topic = useChoice('what', Object.keys(TOPICS) as (keyof typeof TOPICS)[]);
  const filter = {
    actions: TOPICS[topic],
    designId: view.get('design'),
    datasetId: view.get('dataset'),
    fitId: view.get('fit'),
    recordId: view.get('record'),
    actorName: view.get('who'),
    since: dayStart(view.get('from')),
    before: dayStart(view.get('to'), 1),
  };
  const entries = usePages(Entries, { filter }, (data) => data.auditEntries, FOLLOWS_TRAIL);
  const designs = useCatalog().data;
  const datasets = useDatasetsOf(filter.designId ?? '').data;
  const design = designs?.find(({ id }) => id === filter.designId)?.name;
  const actions = (
    <>
      <DialogButton icon={Download} dialog={<DownloadDialog filter={filter} design={design} />}>
        {auditWords.download}
      </DialogButton>
      <DialogButton variant="filled" icon={ShieldCheck} dialog={<VerifyDialog />}>
        {auditWords.verify}
      </DialogButton>
    </>
  );
  const showAll = (
    <SmallButton onClick={() => changeView({ fit: null, record: null })}>{auditWords.showAll}</SmallButton>
  );
  return (
    <Page title={commonWords.pages.audit} note={auditWords.note} actions={actions}>
      <Card>
        <div className="fields filters">
          <ViewSelect param="what" label={auditWords.what} options={auditWords.topics} value={topic} />
          <SelectField
            label={commonWords.design}
            options={optionsOf(commonWords.all, designs)}
            value={filter.designId ?? ''}
            onChange={(design) => changeView({ design, dataset: null })}
          />
          <ViewSelect
            param="dataset"
            label={commonWords.dataset}
            options={optionsOf(commonWords.all, datasets)}
            value={filter.datasetId ?? ''}
            disabled={!filter.designId}
          />
          <SearchField param="who" label={auditWords.who} placeholder={auditWords.wholeName} />
          <SearchField param="from" type="date" label={auditWords.since} />
          <SearchField param="to" type="date" label={auditWords.until} />
        </div>
      </Card>
      {(filter.fitId ?? filter.recordId) && (
        <Notice tone="info" action={showAll}>
          {filter.fitId ? auditWords.onlyFit : auditWords.onlyRecord}
        </Notice>
      )}
      <Card>
        <Paged pages={entries} empty={<Empty icon={ScrollText} title={auditWords.none} />}>
          {(nodes) => (
            <ol className="items">
              {nodes.map((entry) => (
                <EntryItem key={entry.sequence} entry={entry} />
              ))}
            </ol>
          )}
        </Paged>
      </Card>
    </Page>
  );
}
