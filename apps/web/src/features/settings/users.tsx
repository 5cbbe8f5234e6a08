import { Button, Checkbox } from '@mantine/core';
import { Plus } from 'lucide-react';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { useWrite } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { ROLES } from '../../shared/api/session.ts';
import type { Role } from '../../shared/api/session.ts';
import { FormDialog, useDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import type { Typed } from '../../shared/forms/form.tsx';
import { Paged } from '../../shared/parts/loaded.tsx';
import { Refused } from '../../shared/parts/message.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { formatDate } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { accountWords } from '../accounts/words.ts';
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

const CreateUser = graphql(`
  mutation CreateUser($input: UserInput!) {
    userCreate(input: $input) {
      userErrors {
        message
      }
    }
  }
`);

const UpdateUser = graphql(`
  mutation UpdateUser($id: ID!, $role: Role, $isDisabled: Boolean) {
    userUpdate(id: $id, role: $role, isDisabled: $isDisabled) {
      userErrors {
        message
      }
    }
  }
`);

const SetPassword = graphql(`
  mutation SetPassword($id: ID!, $password: String!, $keepTokens: Boolean!) {
    userPasswordSet(id: $id, password: $password, keepTokens: $keepTokens) {
      userErrors {
        message
      }
    }
  }
`);

export const NewPassword = () => (
  <TextField
    name="password"
    type="password"
    label={useWords(settingsWords).newPassword}
    description={useWords(accountWords).passwordRule}
    autoComplete="new-password"
    required
  />
);

export function KeepTokens() {
  const words = useWords(settingsWords);
  return <Checkbox name="keepTokens" label={words.keepTokens} description={words.keepTokensNote} />;
}

export const newPasswordIn = (typed: Typed) => ({
  password: typed.exact('password'),
  keepTokens: typed.data.has('keepTokens'),
});

function RoleField({ role }: { role: Role }) {
  const words = useWords(settingsWords);
  const { roles } = useWords(commonWords);
  return (
    <SelectField
      name="role"
      label={words.role}
      options={ROLES.map((one) => [one, `${roles[one]}: ${words.roleNotes[one]}`] as const)}
      defaultValue={role}
    />
  );
}
const roleIn = (typed: Typed) => typed.text('role') as Role;

export function Users() {
  const words = useWords(settingsWords);
  const common = useWords(commonWords);
  const users = usePages(UserList, {}, (data) => data.users);
  const [dialog, open] = useDialog();
  const lock = useWrite(({ id, isDisabled }: User) => mutate(UpdateUser, { id, isDisabled: !isDisabled }));
  const create = (closes: Closes) => (
    <FormDialog
      title={words.newUser}
      send={(typed) =>
        mutate(CreateUser, {
          input: { name: typed.text('name'), password: typed.exact('password'), role: roleIn(typed) },
        })
      }
      {...closes}
    >
      <TextField name="name" label={common.name} data-autofocus required />
      <NewPassword />
      <RoleField role="VIEWER" />
    </FormDialog>
  );
  function menuOf(user: User) {
    const { id, name, role, isDisabled } = user;
    const changeRole = (closes: Closes) => (
      <FormDialog
        title={`${words.changeRole}: ${name}`}
        send={async (typed) => roleIn(typed) !== role && mutate(UpdateUser, { id, role: roleIn(typed) })}
        {...closes}
      >
        <RoleField role={role} />
      </FormDialog>
    );
    const setPassword = (closes: Closes) => (
      <FormDialog
        title={`${words.setPassword}: ${name}`}
        send={(typed) => mutate(SetPassword, { id, ...newPasswordIn(typed) })}
        note={words.setNote}
        {...closes}
      >
        <NewPassword />
        <KeepTokens />
      </FormDialog>
    );
    return (
      <RowMenu
        name={name}
        actions={[
          [words.changeRole, () => open(changeRole)],
          [words.setPassword, () => open(setPassword)],
          [isDisabled ? words.unlock : words.lock, () => lock.mutate(user)],
        ]}
      />
    );
  }
  return (
    <Card
      title={words.tabs.users}
      note={words.usersNote}
      actions={
        <Button leftSection={<Plus />} onClick={() => open(create)}>
          {words.newUser}
        </Button>
      }
    >
      <Refused error={lock.error} />
      <Paged pages={users} empty={<p className="muted">{common.none}</p>}>
        {(nodes) => (
          <Table
            label={words.tabs.users}
            rows={nodes}
            columns={[
              { head: common.name, cell: ({ name }) => <span className="name">{name}</span> },
              {
                head: words.role,
                cell: ({ role }) => (
                  <>
                    {common.roles[role]}
                    <small>{words.roleNotes[role]}</small>
                  </>
                ),
              },
              {
                head: common.status,
                cell: ({ isDisabled }) => (
                  <Tag tone={isDisabled ? 'bad' : 'good'}>{words.states[isDisabled ? 'locked' : 'active']}</Tag>
                ),
              },
              { head: words.created, cell: ({ createdAt }) => formatDate(createdAt) },
              actionsColumn(menuOf),
            ]}
          />
        )}
      </Paged>
      {dialog}
    </Card>
  );
}
