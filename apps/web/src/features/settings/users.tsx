import { Plus } from 'lucide-react';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { useCaller } from '../../shared/api/session.ts';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { actionsColumn } from '../../shared/parts/table.tsx';
import { formatDate } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { NewUserDialog, UserMenu } from './user-actions.tsx';
import { settingsWords } from './words.ts';

const UserList = graphql(`
  query UserList($after: String) {
    users(first: 50, after: $after) {
      nodes {
        id
        name
        role
        isDisabled
        createdAt
      }
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
type User = ResultOf<typeof UserList>['users']['nodes'][number];

export function Users() {
  const caller = useCaller();
  const users = usePages(UserList, {}, (data) => data.users);
  return (
    <Card
      title={settingsWords.tabs.users}
      note={settingsWords.usersNote}
      actions={
        <DialogButton variant="filled" icon={Plus} dialog={<NewUserDialog />}>
          {settingsWords.newUser}
        </DialogButton>
      }
    >
      <PagedTable
        pages={users}
        empty={commonWords.none}
        label={settingsWords.tabs.users}
        className="stacked paired"
        columns={[
          {
            head: commonWords.name,
            cell: ({ id, name }) => (
              <>
                <span className="name">{name}</span> {id === caller.id && <Tag>{settingsWords.you}</Tag>}
              </>
            ),
          },
          {
            head: settingsWords.role,
            cell: ({ role }) => (
              <>
                {commonWords.roles[role]}
                <small>{settingsWords.roleNotes[role]}</small>
              </>
            ),
          },
          {
            head: commonWords.status,
            cell: ({ isDisabled }) => (
              <Tag tone={isDisabled ? 'bad' : 'good'}>{settingsWords.states[isDisabled ? 'locked' : 'active']}</Tag>
            ),
          },
          { head: settingsWords.created, cell: ({ createdAt }) => formatDate(createdAt), className: 'roomy' },
          actionsColumn((user: User) => <UserMenu {...user} />),
        ]}
      />
    </Card>
  );
}
