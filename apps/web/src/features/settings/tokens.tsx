import { Button } from '@mantine/core';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { graphql, UserError, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { mutate } from '../../shared/api/request.ts';
import { Secret } from '../../shared/api/session.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import { DialogButton } from '../../shared/parts/buttons.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Notice, Tag } from '../../shared/parts/notice.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn } from '../../shared/parts/table.tsx';
import { formatDate } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { NewTokenDialog, type NewToken } from './new-token-dialog.tsx';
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
          role
          isDisabled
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

const RevokeToken = graphql(
  `
    mutation RevokeToken($id: ID!) {
      apiTokenRevoke(id: $id) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

function stateOf({ revokedAt, expiresAt, user }: Token): keyof typeof settingsWords.states {
  if (revokedAt) return 'revoked';
  if (expiresAt && new Date(expiresAt) < new Date()) return 'expired';
  return user.isDisabled ? 'locked' : 'active';
}

/** A locked-out account's token works again once the account is let in. */
const hasEnded = (token: Token): boolean => ['revoked', 'expired'].includes(stateOf(token));

function accessOf({ isReadOnly, user }: Token): string {
  if (isReadOnly) return settingsWords.readOnly;
  return user.role === 'VIEWER' ? settingsWords.readsAsViewer : settingsWords.readWrite;
}

export function Tokens() {
  const tokens = usePages(TokenList, {}, (data) => data.apiTokens);
  const [made, setMade] = useState<NewToken>();
  const isMadeInForce = !tokens.data?.nodes.some((token) => token.id === made?.id && hasEnded(token));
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
    return !hasEnded(token) && <RowMenu name={token.name} actions={[{ label: settingsWords.revoke, dialog }]} />;
  }
  const actions = (
    <>
      <Button variant="default" component="a" href="/graphiql" target="_blank">
        {settingsWords.explorer}
      </Button>
      <DialogButton variant="filled" icon={Plus} dialog={<NewTokenDialog onMade={setMade} />}>
        {settingsWords.newToken}
      </DialogButton>
    </>
  );
  return (
    <Card title={settingsWords.tabs.tokens} note={settingsWords.tokensNote} actions={actions}>
      {made && isMadeInForce && (
        <Notice tone="good">
          <b>{settingsWords.secretOnce}</b>
          <Secret>
            <TextField
              aria-label={settingsWords.secret}
              value={made.secret}
              readOnly
              mt={6}
              onFocus={({ target }) => target.select()}
            />
          </Secret>
        </Notice>
      )}
      <PagedTable
        pages={tokens}
        empty={settingsWords.noTokens}
        label={settingsWords.tabs.tokens}
        className="stacked paired"
        columns={[
          { head: settingsWords.purpose, cell: ({ name }) => <span className="name">{name}</span> },
          { head: settingsWords.account, cell: ({ user }) => user.name },
          { head: settingsWords.access, cell: accessOf },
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
