import { Plus, Route } from 'lucide-react';
import { Link } from 'wouter';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { useHasRole } from '../../shared/api/session.ts';
import { ViewSwitch } from '../../shared/forms/view-fields.tsx';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { useView } from '../../shared/url/view.ts';
import { DASH, dotted, formatDate } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { NewMissionDialog } from './dialogs.tsx';
import { OutlineFields, outlineText } from './missions.ts';
import { missionWords } from './words.ts';

const MissionList = graphql(
  `
    query MissionList($includeArchived: Boolean!, $after: String) {
      missions(first: 50, after: $after, includeArchived: $includeArchived) {
        nodes {
          id
          name
          note
          isArchived
          latest {
            number
            createdAt
            outline {
              ...OutlineFields
            }
          }
          designs {
            name
          }
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [OutlineFields],
);

export default function MissionListPage() {
  const includeArchived = useView().has('archived');
  const mayWrite = useHasRole('ENGINEER');
  const missions = usePages(MissionList, { includeArchived }, (data) => data.missions);
  const actions = (
    <>
      <ViewSwitch param="archived" label={missionWords.showArchived} />
      {mayWrite && (
        <DialogButton variant="filled" icon={Plus} dialog={<NewMissionDialog />}>
          {missionWords.create}
        </DialogButton>
      )}
    </>
  );
  return (
    <Page title={commonWords.pages.missions} note={missionWords.listNote} actions={actions}>
      <Card>
        <PagedTable
          pages={missions}
          empty={<Empty icon={Route} title={missionWords.none} note={mayWrite && missionWords.noneNote} />}
          label={commonWords.pages.missions}
          className="stacked"
          columns={[
            {
              head: missionWords.mission,
              cell: ({ id, name, note, isArchived }) => (
                <>
                  <Link href={`/missions/${id}`}>{name}</Link> {isArchived && <Tag>{commonWords.archived}</Tag>}
                  {note && <small>{note}</small>}
                </>
              ),
            },
            { head: missionWords.content, cell: ({ latest }) => outlineText(latest.outline) },
            {
              head: missionWords.revision,
              cell: ({ latest }) => dotted(missionWords.revisionNumber(latest.number), formatDate(latest.createdAt)),
            },
            {
              head: missionWords.requiredBy,
              cell: ({ designs }) => designs.map(({ name }) => name).join(', ') || DASH,
            },
          ]}
        />
      </Card>
    </Page>
  );
}
