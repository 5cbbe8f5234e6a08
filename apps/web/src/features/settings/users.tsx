import { Plus } from 'lucide-react';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { useWrite } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { ROLES, type Role } from '../../shared/api/session.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { ErrorNotice, Tag } from '../../shared/parts/notice.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn } from '../../shared/parts/table.tsx';
import { formatDate } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { KeepTokens, NewPassword, newPasswordIn } from './password-fields.tsx';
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

function RoleField({ role }: { role: Role }) {
  return (
    <SelectField
      name="role"
      label={settingsWords.role}
      options={ROLES.map(
        (choice) => [choice, `${commonWords.roles[choice]}: ${settingsWords.roleNotes[choice]}`] as const,
      )}
      defaultValue={role}
    />
  );
}
const roleIn = (values: FormValues) => values.text('role') as Role;

export function Users() {
  const users = usePages(UserList, {}, (data) => data.users);
  const lock = useWrite(({ id, isDisabled }: User) => mutate(UpdateUser, { id, isDisabled: !isDisabled }));
  const create = (values: FormValues) =>
    mutate(CreateUser, {
      input: { name: values.text('name'), password: values.exact('password'), role: roleIn(values) },
    });
  const createDialog = (
    <FormDialog title={settingsWords.newUser} send={create}>
      <TextField name="name" label={commonWords.name} data-autofocus required />
      <NewPassword />
      <RoleField role="VIEWER" />
    </FormDialog>
  );
  function menuOf(user: User) {
    const { id, name, role, isDisabled } = user;
    async function changeRole(values: FormValues) {
      if (roleIn(values) !== role) await mutate(UpdateUser, { id, role: roleIn(values) });
    }
    const roleDialog = (
      <FormDialog title={`${settingsWords.changeRole}: ${name}`} send={changeRole}>
        <RoleField role={role} />
      </FormDialog>
    );
    const passwordDialog = (
      <FormDialog
        title={`${settingsWords.setPassword}: ${name}`}
        send={(values) => mutate(SetPassword, { id, ...newPasswordIn(values) })}
        note={settingsWords.setNote}
      >
        <NewPassword />
        <KeepTokens />
      </FormDialog>
    );
    return (
      <RowMenu
        name={name}
        actions={[
          { label: settingsWords.changeRole, dialog: roleDialog },
          { label: settingsWords.setPassword, dialog: passwordDialog },
          { label: isDisabled ? settingsWords.unlock : settingsWords.lock, onSelect: () => lock.mutate(user) },
        ]}
      />
    );
  }
  return (
    <Card
      title={settingsWords.tabs.users}
      note={settingsWords.usersNote}
      actions={
        <DialogButton variant="filled" icon={Plus} dialog={createDialog}>
          {settingsWords.newUser}
        </DialogButton>
      }
    >
      <ErrorNotice error={lock.error} />
      <PagedTable
        pages={users}
        empty={commonWords.none}
        label={settingsWords.tabs.users}
        columns={[
          { head: commonWords.name, cell: ({ name }) => <span className="name">{name}</span> },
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
          { head: settingsWords.created, cell: ({ createdAt }) => formatDate(createdAt) },
          actionsColumn(menuOf),
        ]}
      />
    </Card>
  );
}
