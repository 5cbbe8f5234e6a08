import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download, Upload } from 'lucide-react';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { useHasRole } from '../../shared/api/session.ts';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { LoadedPage } from '../../shared/parts/loaded-page.tsx';
import { ErrorNotice, Tag } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actorName, dotted, formatMoment } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { Conditions, OutlineWithConditions } from './conditions.tsx';
import { NoteDialog, ReviseDialog } from './dialogs.tsx';
import { ArchiveMission } from './mutations.ts';
import { FitsUnder, RequiredBy } from './uses.tsx';
import { missionWords } from './words.ts';

const MissionQuery = graphql(
  `
    query MissionPage($id: ID!) {
      mission(id: $id) {
        id
        name
        note
        revision
        isArchived
        latest {
          fileId
          outline {
            ...OutlineWithConditions
          }
        }
        revisions {
          number
          fileId
          fileName
          reason
          createdAt
          author {
            name
          }
        }
        designs {
          id
          name
        }
      }
    }
  `,
  [OutlineWithConditions],
);

type Mission = NonNullable<ResultOf<typeof MissionQuery>['mission']>;

const Revisions = ({ revisions }: Pick<Mission, 'revisions'>) => (
  <Card title={missionWords.revisions}>
    <ul className="items">
      {revisions.map(({ number, fileId, fileName, reason, createdAt, author }) => (
        <li key={number}>
          <div>
            <b>{missionWords.revisionNumber(number)}</b>{' '}
            <a href={`/files/${fileId}`} download>
              {fileName}
            </a>
            <p className="small muted">{dotted(formatMoment(createdAt), actorName(author.name), reason)}</p>
          </div>
        </li>
      ))}
    </ul>
  </Card>
);

function MissionView({ mission }: { mission: Mission }) {
  const { id, name, note, isArchived, latest } = mission;
  const isEngineer = useHasRole('ENGINEER');
  const mayWrite = isEngineer && !isArchived;
  const archive = useMutation({ mutationFn: () => mutate(ArchiveMission, { id, isArchived }) });
  const actions = (
    <>
      <Button component="a" href={`/files/${latest.fileId}`} download variant="default" leftSection={<Download />}>
        {missionWords.download}
      </Button>
      {mayWrite && (
        <DialogButton icon={Upload} dialog={<ReviseDialog mission={mission} />}>
          {missionWords.revise}
        </DialogButton>
      )}
      <RowMenu
        isLarge
        name={name}
        actions={[
          mayWrite && { label: missionWords.editNote, dialog: <NoteDialog mission={mission} /> },
          isEngineer && { label: isArchived ? commonWords.unarchive : commonWords.archive, onSelect: archive.mutate },
        ]}
      />
    </>
  );
  return (
    <Page
      title={name}
      note={note}
      breadcrumbs={[{ name: commonWords.pages.missions, href: '/missions' }]}
      tags={isArchived && <Tag>{commonWords.archived}</Tag>}
      actions={actions}
    >
      <ErrorNotice error={archive.error} />
      <div className="columns main-side">
        <Conditions outline={latest.outline} />
        <div className="stack">
          <RequiredBy designs={mission.designs} />
          <Revisions revisions={mission.revisions} />
        </div>
      </div>
      <FitsUnder id={id} />
    </Page>
  );
}

export default function MissionPage({ id }: { id: string }) {
  return (
    <LoadedPage query={useGraphQuery(MissionQuery, { id })} pick={({ mission }) => mission}>
      {(mission) => <MissionView mission={mission} />}
    </LoadedPage>
  );
}
