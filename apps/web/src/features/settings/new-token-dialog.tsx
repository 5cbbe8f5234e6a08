import { Checkbox } from '@mantine/core';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { useHasRole } from '../../shared/api/session.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { settingsWords } from './words.ts';

const CreateToken = graphql(
  `
    mutation CreateToken($input: ApiTokenInput!) {
      apiTokenCreate(input: $input) {
        apiToken {
          id
        }
        secret
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

export interface NewToken {
  readonly id: string;
  readonly secret: string;
}

/** The local date as a date field takes it, which is how Swedish writes it. */
const today = (): string => new Date().toLocaleDateString('sv');

export function NewTokenDialog({ onMade }: { onMade: (token: NewToken) => void }) {
  const mayWrite = useHasRole('ENGINEER');
  async function send(values: FormValues) {
    const lastDay = values.optional('lastDay');
    const expiresAt = lastDay && new Date(`${lastDay}T23:59:59`).toISOString();
    const input = { name: values.text('name'), isReadOnly: !mayWrite || values.data.has('readOnly'), expiresAt };
    const { apiToken, secret } = await mutate(CreateToken, { input });
    onMade({ id: apiToken!.id, secret: secret! });
  }
  return (
    <FormDialog title={settingsWords.newToken} send={send}>
      <TextField name="name" label={settingsWords.purpose} data-autofocus required />
      <TextField
        name="lastDay"
        answersFor="expiresAt"
        type="date"
        min={today()}
        max="9998-12-31"
        label={settingsWords.expires}
        description={settingsWords.expiresNote}
      />
      {mayWrite ? (
        <Checkbox name="readOnly" label={settingsWords.readOnly} />
      ) : (
        <p className="muted">{settingsWords.viewersToken}</p>
      )}
    </FormDialog>
  );
}
