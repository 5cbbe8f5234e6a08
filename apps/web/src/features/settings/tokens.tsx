import { Button, Checkbox } from '@mantine/core';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { graphql, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { mutate } from '../../shared/api/request.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Notice, Tag } from '../../shared/parts/notice.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn } from '../../shared/parts/table.tsx';
import { formatDate } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { settingsWords } from './words.ts';

const TokenList = graphql(`
  query TokenList($after: String) {
    apiTokens(first: 50, after: $after) {
      nodes {
        id
        name
        isReadOnly
        createdAt
        expiresAt
        revokedAt
        user {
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
`);
type Token = ResultOf<typeof TokenList>['apiTokens']['nodes'][number];

const CreateToken = graphql(`
  mutation CreateToken($input: ApiTokenInput!) {
    apiTokenCreate(input: $input) {
      secret
      userErrors {
        message
      }
    }
  }
`);

const RevokeToken = graphql(`
  mutation RevokeToken($id: ID!) {
    apiTokenRevoke(id: $id) {
      userErrors {
        message
      }
    }
  }
`);

function stateOf({ revokedAt, expiresAt }: Token): 'revoked' | 'expired' | 'active' {
  if (revokedAt) return 'revoked';
  return expiresAt && new Date(expiresAt) < new Date() ? 'expired' : 'active';
}

export function Tokens() {
  const tokens = usePages(TokenList, {}, (data) => data.apiTokens);
  const [secret, setSecret] = useState<string | null>(null);
  async function send(values: FormValues) {
    const lastDay = values.optional('lastDay');
    const expiresAt = lastDay && new Date(`${lastDay}T23:59:59`).toISOString();
    const input = { name: values.text('name'), isReadOnly: values.data.has('readOnly'), expiresAt };
    const created = await mutate(CreateToken, { input });
    setSecret(created.secret);
  }
  const createDialog = (
    <FormDialog title={settingsWords.newToken} send={send}>
      <TextField name="name" label={settingsWords.purpose} data-autofocus required />
      <TextField name="lastDay" type="date" label={settingsWords.expires} description={settingsWords.expiresNote} />
      <Checkbox name="readOnly" label={settingsWords.readOnly} />
    </FormDialog>
  );
  function menuOf(token: Token) {
    const revoke = () => mutate(RevokeToken, { id: token.id });
    const dialog = (
      <FormDialog
        title={`${settingsWords.revoke}: ${token.name}`}
        note={settingsWords.revokeNote}
        action={settingsWords.revoke}
        send={revoke}
      />
    );
    return (
      stateOf(token) === 'active' && <RowMenu name={token.name} actions={[{ label: settingsWords.revoke, dialog }]} />
    );
  }
  const actions = (
    <>
      <Button variant="default" component="a" href="/graphiql" target="_blank">
        {settingsWords.explorer}
      </Button>
      <DialogButton variant="filled" icon={Plus} dialog={createDialog}>
        {settingsWords.newToken}
      </DialogButton>
    </>
  );
  return (
    <Card title={settingsWords.tabs.tokens} note={settingsWords.tokensNote} actions={actions}>
      {secret && (
        <Notice tone="good">
          <b>{settingsWords.secretOnce}</b>
          <TextField
            aria-label={settingsWords.secret}
            value={secret}
            readOnly
            mt={6}
            onFocus={({ target }) => target.select()}
          />
        </Notice>
      )}
      <PagedTable
        pages={tokens}
        empty={settingsWords.noTokens}
        label={settingsWords.tabs.tokens}
        columns={[
          { head: settingsWords.purpose, cell: ({ name }) => <span className="name">{name}</span> },
          { head: settingsWords.account, cell: ({ user }) => user.name },
          {
            head: settingsWords.access,
            cell: ({ isReadOnly }) => (isReadOnly ? settingsWords.readOnly : settingsWords.readWrite),
          },
          { head: settingsWords.created, cell: ({ createdAt }) => formatDate(createdAt) },
          {
            head: settingsWords.expires,
            cell: ({ expiresAt }) => (expiresAt ? formatDate(expiresAt) : settingsWords.never),
          },
          {
            head: commonWords.status,
            cell: (token) => (
              <Tag tone={stateOf(token) === 'active' ? 'good' : 'plain'}>{settingsWords.states[stateOf(token)]}</Tag>
            ),
          },
          actionsColumn(menuOf),
        ]}
      />
    </Card>
  );
}
