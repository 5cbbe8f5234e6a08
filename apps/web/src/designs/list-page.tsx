import { Button } from '@mantine/core';
import { Layers, Plus } from 'lucide-react';
import { More } from '../api/fragments.ts';
import { graphql } from '../api/graphql.ts';
import { usePages } from '../api/pages.ts';
import { useDialog } from '../forms/dialog.tsx';
import { ViewSwitch } from '../forms/view-switch.tsx';
import { DASH, targetText } from '../parts/formats.ts';
import { Paged } from '../parts/loaded.tsx';
import { Tag } from '../parts/notice.tsx';
import { Card, Empty, Page } from '../parts/page.tsx';
import { settingText } from '../parts/setting-text.ts';
import { actionsColumn, Table } from '../parts/table.tsx';
import { useWords } from '../shell/language.ts';
import { useMay } from '../shell/session.ts';
import { useView } from '../shell/url.ts';
import { commonWords } from '../shell/words.ts';
import { DesignDialog } from './design-dialog.tsx';
import { DesignLink } from './marker.tsx';
import { DesignFields } from './operations.ts';
import type { Design } from './operations.ts';
import { requirementWords } from './requirement-words.ts';
import { designWords } from './words.ts';

const DesignList = graphql(
  `
    query DesignList($includeArchived: Boolean!, $after: String) {
      designs(first: 50, after: $after, includeArchived: $includeArchived) {
        nodes {
          ...DesignFields
        }
        totalCount
        pageInfo {
          ...More
        }
      }
    }
  `,
  [DesignFields, More],
);

export default function DesignListPage() {
  const [words, common] = [useWords(designWords), useWords(commonWords)];
  const { title } = useWords(requirementWords);
  const includeArchived = useView().has('archived');
  const mayWrite = useMay('ENGINEER');
  const [dialog, open] = useDialog();
  const designs = usePages(DesignList, { includeArchived }, (data) => data.designs);
  const edit = (design?: Design) => open((closes) => <DesignDialog design={design} {...closes} />);
  const actions = (
    <>
      <ViewSwitch param="archived" label={words.showArchived} />
      {mayWrite && (
        <Button leftSection={<Plus />} onClick={() => edit()}>
          {words.create}
        </Button>
      )}
    </>
  );
  const editButton = (design: Design) =>
    !design.isArchived && (
      <Button size="xs" variant="default" aria-label={`${words.edit}: ${design.name}`} onClick={() => edit(design)}>
        {words.edit}
      </Button>
    );
  return (
    <Page title={common.pages.designs} note={words.listNote} actions={actions}>
      <Card>
        <Paged pages={designs} empty={<Empty icon={Layers} title={words.none} note={mayWrite && words.noneNote} />}>
          {(nodes) => (
            <Table
              label={common.pages.designs}
              rows={nodes}
              columns={[
                {
                  head: common.design,
                  cell: (design) => (
                    <>
                      <DesignLink design={design} /> {design.isArchived && <Tag>{common.archived}</Tag>}
                    </>
                  ),
                },
                { head: title, cell: ({ requirements }) => requirements.map(targetText).join('; ') || DASH },
                { head: words.predecessor, cell: ({ predecessor }) => predecessor?.name ?? DASH },
                {
                  head: words.criteria,
                  cell: ({ defaultCriteria }) =>
                    defaultCriteria ? settingText('failure_criteria', defaultCriteria, '') : DASH,
                  className: 'roomy',
                },
                { head: words.reference, cell: ({ referenceDataset }) => referenceDataset?.name ?? DASH },
                mayWrite && actionsColumn(editButton),
              ]}
            />
          )}
        </Paged>
      </Card>
      {dialog}
    </Page>
  );
}
