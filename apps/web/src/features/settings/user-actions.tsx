import { useState } from 'react';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { Secret, useCaller, type Role } from '../../shared/api/session.ts';
import { editOf } from '../../shared/forms/edit.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { NewPassword } from '../accounts/new-password.tsx';
import { KeepTokens, newPasswordIn } from './password-fields.tsx';
import { settingsWords } from './words.ts';

const CreateUser = graphql(
  `
    mutation CreateUser($input: UserInput!) {
      userCreate(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const UpdateUser = graphql(
  `
    mutation UpdateUser($id: ID!, $role: Role, $isDisabled: Boolean, $expected: JSON) {
      userUpdate(id: $id, role: $role, isDisabled: $isDisabled, expected: $expected) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const SetPassword = graphql(
  `
    mutation SetPassword($id: ID!, $password: String!, $keepTokens: Boolean!) {
      userPasswordSet(id: $id, password: $password, keepTokens: $keepTokens) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

function RoleField({ role }: { role: Role }) {
  const [chosen, choose] = useState(role);
  return (
    <SelectField
      name="role"
      label={settingsWords.role}
      description={settingsWords.roleNotes[chosen]}
      options={commonWords.roles}
      value={chosen}
      onChange={choose}
    />
  );
}
const roleIn = (values: FormValues) => values.text('role') as Role;

export function NewUserDialog() {
  const create = (values: FormValues) =>
    mutate(CreateUser, {
      input: { name: values.text('name'), password: values.exact('password'), role: roleIn(values) },
    });
  return (
    <FormDialog title={settingsWords.newUser} send={create}>
      <TextField name="name" label={commonWords.name} data-autofocus required />
      <Secret>
        <NewPassword />
      </Secret>
      <RoleField role="VIEWER" />
    </FormDialog>
  );
}

interface Props {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  readonly isDisabled: boolean;
}

/** One's own account has no menu, so that nobody shuts themselves out, and an administrator always remains. */
export function UserMenu({ id, name, role, isDisabled }: Props) {
  if (useCaller().id === id) return null;
  const edit = editOf({ role });
  async function changeRole(values: FormValues) {
    await edit(
      (seen) => [[settingsWords.role, commonWords.roles[seen.role]]],
      async (expected) => {
        if (roleIn(values) !== expected.role) await mutate(UpdateUser, { id, role: roleIn(values), expected });
      },
    );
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
      <Secret>
        <NewPassword />
      </Secret>
      <KeepTokens />
    </FormDialog>
  );

  const lock = settingsWords[isDisabled ? 'unlock' : 'lock'];
  const lockDialog = (
    <FormDialog
      title={`${lock.action}: ${name}`}
      {...lock}
      send={() => mutate(UpdateUser, { id, isDisabled: !isDisabled })}
    />
  );
  return (
    <RowMenu
      name={name}
      actions={[
        { label: settingsWords.changeRole, dialog: roleDialog },
        { label: settingsWords.setPassword, dialog: passwordDialog },
        { label: lock.action, dialog: lockDialog },
      ]}
    />
  );
}
