import { Button } from '@mantine/core';
import { Layers, Plus } from 'lucide-react';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { useMay } from '../../shared/api/session.ts';
import { useDialog } from '../../shared/forms/dialog.tsx';
import { ViewSwitch } from '../../shared/forms/view-switch.tsx';
import { Paged } from '../../shared/parts/loaded.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Card, Empty, Page } from '../../shared/parts/page.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { useView } from '../../shared/url/view.ts';
import { DASH } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { settingText } from '../fits/setting-text.ts';
import { targetText } from '../fits/target-text.ts';
import { requirementWords } from '../requirements/words.ts';
import { DesignFields } from './catalog/design.ts';
import type { Design } from './catalog/design.ts';
import { DesignLink } from './catalog/marker.tsx';
import { DesignDialog } from './design-dialog.tsx';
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
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [DesignFields],
);

export default function DesignListPage() {
  const words = useWords(designWords);
  const common = useWords(commonWords);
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
