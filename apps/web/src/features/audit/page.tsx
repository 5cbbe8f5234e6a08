import { Button } from '@mantine/core';
import { Download, ScrollText, ShieldCheck } from 'lucide-react';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { SearchField } from '../../shared/forms/view-fields.tsx';
import { DialogButton, SmallButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { Paged } from '../../shared/parts/paged.tsx';
import { changeView, linkTo, useChoice, useView } from '../../shared/url/view.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useCatalog, useDatasetsOf } from '../designs/catalog/catalog.ts';
import { optionsOf } from '../designs/catalog/options.ts';
import { Entry } from './entry-fields.ts';
import { EntryItem } from './entry.tsx';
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

/** The actions that each choice of the filter lets through. A name without a dot stands for all the actions on that type. */
const TOPICS = {
  '': undefined,
  corrections: [
    'failure_record.correct',
    'failure_record.exclude',
    'failure_record.restore',
    'failure_record.carry_over',
    'motor_event',
    'import.remove',
  ],
  reviews: ['fit.approve', 'fit.withdraw'],
  fits: ['fit'],
  data: ['file', 'import', 'failure_record', 'motor_event', 'motor', 'test_run', 'attachment'],
  designs: ['design', 'dataset'],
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
  const words = useWords(auditWords);
  const common = useWords(commonWords);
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
  const entries = usePages(Entries, { filter }, (data) => data.auditEntries);
  const designs = useCatalog().data;
  const datasets = useDatasetsOf(filter.designId ?? '').data;
  const design = designs?.find(({ id }) => id === filter.designId)?.name;
  const actions = (
    <>
      <Button
        variant="default"
        component="a"
        href={linkTo('/audit.jsonl', { design })}
        download
        leftSection={<Download />}
      >
        {design ? words.exportDesign : words.export}
      </Button>
      <DialogButton variant="filled" icon={ShieldCheck} dialog={<VerifyDialog />}>
        {words.verify}
      </DialogButton>
    </>
  );
  const showAll = <SmallButton onClick={() => changeView({ fit: null, record: null })}>{words.showAll}</SmallButton>;
  return (
    <Page title={common.pages.audit} note={words.note} actions={actions}>
      <Card>
        <div className="fields filters">
          <SelectField
            label={words.what}
            options={words.topics}
            value={topic}
            onChange={(what) => changeView({ what })}
          />
          <SelectField
            label={common.design}
            options={optionsOf(common.all, designs)}
            value={filter.designId ?? ''}
            onChange={(design) => changeView({ design, dataset: null })}
          />
          <SelectField
            label={common.dataset}
            options={optionsOf(common.all, datasets)}
            value={filter.datasetId ?? ''}
            onChange={(dataset) => changeView({ dataset })}
          />
          <SearchField param="who" label={words.who} placeholder={words.wholeName} />
          <SearchField param="from" type="date" label={words.since} />
          <SearchField param="to" type="date" label={words.until} />
        </div>
      </Card>
      {(filter.fitId ?? filter.recordId) && (
        <Notice tone="info" action={showAll}>
          {filter.fitId ? words.onlyFit : words.onlyRecord}
        </Notice>
      )}
      <Card>
        <Paged pages={entries} empty={<Empty icon={ScrollText} title={words.none} />}>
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
