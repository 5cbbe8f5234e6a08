import { Layers, Plus } from 'lucide-react';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { useHasRole } from '../../shared/api/session.ts';
import { ViewSwitch } from '../../shared/forms/view-fields.tsx';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { actionsColumn } from '../../shared/parts/table.tsx';
import { useView } from '../../shared/url/view.ts';
import { DASH } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { settingText } from '../fits/setting-text.ts';
import { targetText } from '../fits/target-text.ts';
import { requirementWords } from '../requirements/words.ts';
import { DesignFields, type Design } from './catalog/design.ts';
import { DesignLink } from './catalog/marker.tsx';
import { DesignDialog } from './design-dialog.tsx';
import { NoDesigns } from './no-designs.tsx';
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
  const includeArchived = useView().has('archived');
  const mayWrite = useHasRole('ENGINEER');
  const designs = usePages(DesignList, { includeArchived }, (data) => data.designs);
  const actions = (
    <>
      <ViewSwitch param="archived" label={designWords.showArchived} />
      {mayWrite && (
        <DialogButton variant="filled" icon={Plus} dialog={<DesignDialog />}>
          {designWords.create}
        </DialogButton>
      )}
    </>
  );
  const editButton = (design: Design) =>
    !design.isArchived && (
      <DialogButton
        size="xs"
        aria-label={`${designWords.edit}: ${design.name}`}
        dialog={<DesignDialog design={design} />}
      >
        {designWords.edit}
      </DialogButton>
    );
  return (
    <Page title={commonWords.pages.designs} note={designWords.listNote} actions={actions}>
      <Card>
        <PagedTable
          pages={designs}
          empty={
            <NoDesigns>
              <Empty icon={Layers} title={designWords.none} note={mayWrite && designWords.noneNote} />
            </NoDesigns>
          }
          label={commonWords.pages.designs}
          className="stacked paired"
          columns={[
            {
              head: commonWords.design,
              cell: (design) => (
                <>
                  <DesignLink design={design} /> {design.isArchived && <Tag>{commonWords.archived}</Tag>}
                </>
              ),
            },
            {
              head: requirementWords.title,
              cell: ({ requirements }) => requirements.map(targetText).join('; ') || DASH,
            },
            { head: designWords.predecessor, cell: ({ predecessor }) => predecessor?.name ?? DASH },
            {
              head: designWords.criteria,
              cell: ({ defaultCriteria }) =>
                defaultCriteria ? settingText('failure_criteria', defaultCriteria, '') : DASH,
              className: 'roomy',
            },
            { head: designWords.reference, cell: ({ referenceDataset }) => referenceDataset?.name ?? DASH },
            mayWrite && actionsColumn(editButton),
          ]}
        />
      </Card>
    </Page>
  );
}
