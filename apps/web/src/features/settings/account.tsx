import { useState } from 'react';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate, Refusal } from '../../shared/api/request.ts';
import { Secret, useCaller } from '../../shared/api/session.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { NewPassword } from '../accounts/new-password.tsx';
import { KeepTokens, newPasswordIn } from './password-fields.tsx';
import { settingsWords } from './words.ts';

const ChangePassword = graphql(
  `
    mutation ChangePassword($current: String!, $password: String!, $keepTokens: Boolean!) {
      passwordChange(currentPassword: $current, newPassword: $password, keepTokens: $keepTokens) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

/** The server words it for signing in, where the name may be what is wrong. */
function blameCurrent(error: unknown): never {
  if (!(error instanceof Refusal) || error.code !== 'wrong_password') throw error;
  throw new Refusal({ code: error.code, message: settingsWords.notCurrent, field: 'current' });
}

export function Account() {
  const { name, role } = useCaller();
  const [hasChanged, setHasChanged] = useState(false);
  async function send(values: FormValues) {
    await mutate(ChangePassword, { current: values.exact('current'), ...newPasswordIn(values) }).catch(blameCurrent);
    setHasChanged(true);
  }
  const changeDialog = (
    <FormDialog title={settingsWords.changePassword} note={settingsWords.changeNote} send={send}>
      <Secret>
        <TextField
          name="current"
          type="password"
          label={settingsWords.currentPassword}
          autoComplete="current-password"
          data-autofocus
          required
        />
        <NewPassword />
      </Secret>
      <KeepTokens />
    </FormDialog>
  );
  return (
    <Card>
      <Facts
        facts={[
          [commonWords.name, name],
          [settingsWords.role, `${commonWords.roles[role]}. ${settingsWords.roleNotes[role]}`],
        ]}
      />
      {hasChanged && <Notice tone="good">{settingsWords.changed}</Notice>}
      <div>
        <DialogButton dialog={changeDialog}>{settingsWords.changePassword}</DialogButton>
      </div>
    </Card>
  );
}
