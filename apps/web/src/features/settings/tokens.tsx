import { Button, Checkbox } from '@mantine/core';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { mutate } from '../../shared/api/request.ts';
import { FormDialog, useDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { TextField } from '../../shared/forms/fields.tsx';
import type { Typed } from '../../shared/forms/form.tsx';
import { Paged } from '../../shared/parts/loaded.tsx';
import { Notice, Tag } from '../../shared/parts/notice.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { formatDate } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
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

const stateOf = ({ revokedAt, expiresAt }: Token) =>
  revokedAt ? 'revoked' : expiresAt && new Date(expiresAt) < new Date() ? 'expired' : 'active';

export function Tokens() {
  const words = useWords(settingsWords);
  const common = useWords(commonWords);
  const tokens = usePages(TokenList, {}, (data) => data.apiTokens);
  const [dialog, open] = useDialog();
  const [secret, setSecret] = useState<string | null>(null);
  async function send(typed: Typed) {
    const lastDay = typed.optional('lastDay');
    const expiresAt = lastDay && new Date(`${lastDay}T23:59:59`).toISOString();
    const input = { name: typed.text('name'), isReadOnly: typed.data.has('readOnly'), expiresAt };
    setSecret((await mutate(CreateToken, { input })).secret);
  }
  const create = (closes: Closes) => (
    <FormDialog title={words.newToken} send={send} {...closes}>
      <TextField name="name" label={words.purpose} data-autofocus required />
      <TextField name="lastDay" type="date" label={words.expires} description={words.expiresNote} />
      <Checkbox name="readOnly" label={words.readOnly} />
    </FormDialog>
  );
  const revoke = ({ id, name }: Token) =>
    open((closes) => (
      <FormDialog
        title={`${words.revoke}: ${name}`}
        note={words.revokeNote}
        action={words.revoke}
        send={() => mutate(RevokeToken, { id })}
        {...closes}
      />
    ));
  const actions = (
    <>
      <Button variant="default" component="a" href="/graphiql" target="_blank">
        {words.explorer}
      </Button>
      <Button leftSection={<Plus />} onClick={() => open(create)}>
        {words.newToken}
      </Button>
    </>
  );
  return (
    <Card title={words.tabs.tokens} note={words.tokensNote} actions={actions}>
      {secret && (
        <Notice tone="good">
          <b>{words.secretOnce}</b>
          <TextField
            aria-label={words.secret}
            value={secret}
            readOnly
            mt={6}
            onFocus={({ target }) => target.select()}
          />
        </Notice>
      )}
      <Paged pages={tokens} empty={<p className="muted">{words.noTokens}</p>}>
        {(nodes) => (
          <Table
            label={words.tabs.tokens}
            rows={nodes}
            columns={[
              { head: words.purpose, cell: ({ name }) => <span className="name">{name}</span> },
              { head: words.account, cell: ({ user }) => user.name },
              { head: words.access, cell: ({ isReadOnly }) => (isReadOnly ? words.readOnly : words.readWrite) },
              { head: words.created, cell: ({ createdAt }) => formatDate(createdAt) },
              { head: words.expires, cell: ({ expiresAt }) => (expiresAt ? formatDate(expiresAt) : words.never) },
              {
                head: common.status,
                cell: (token) => (
                  <Tag tone={stateOf(token) === 'active' ? 'good' : 'plain'}>{words.states[stateOf(token)]}</Tag>
                ),
              },
              actionsColumn((token: Token) => (
                <RowMenu
                  name={token.name}
                  actions={[stateOf(token) === 'active' && [words.revoke, () => revoke(token)]]}
                />
              )),
            ]}
          />
        )}
      </Paged>
      {dialog}
    </Card>
  );
}
