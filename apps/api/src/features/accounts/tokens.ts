import { sha256 } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { and, eq, isNull } from 'drizzle-orm';
import { mayAct } from '../../platform/access/actor.ts';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import type { Writing } from '../../platform/audit/write.ts';
import { insertRow, selectRow, updateRow } from '../../platform/database/rows.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, demand } from '../../platform/errors/input-checks.ts';
import { apiTokens, users, type TokenRow } from '../../schema/accounts.ts';
import { changed } from '../../schema/changed.ts';
import { ENVIRONMENT } from './identify.ts';
import { newSecret } from './secrets.ts';
import type { ApiTokenInput } from './types.ts';

/** Gives the tokens of the account that had not been revoked. */
export async function revokeTokensOf({ sql, log }: Writing, userId: string): Promise<TokenRow[]> {
  const revoked = await sql
    .update(apiTokens)
    .set({ revokedAt: new Date() })
    .where(and(eq(apiTokens.userId, userId), isNull(apiTokens.revokedAt)))
    .returning();
  for (const token of revoked) log('api_token.revoke', [changed('api_token', { ...token, revokedAt: null }, token)]);
  return revoked;
}

export function createToken(scope: Scope, input: ApiTokenInput) {
  const { actor } = scope;
  return scope.write(async ({ sql, log }) => {
    const userId = input.userId ?? actor.id;
    const expiresAt = input.expiresAt ?? null;
    if (!mayAct(actor, 'administrator')) {
      if (userId !== actor.id) throw refusalOf('input.userId', 'not_yours', {});
      // Otherwise a token that leaked would live on, after it is revoked, in those that it made.
      if (actor.token) throw refusal('token_needs_session', {});
    }
    if (userId === ENVIRONMENT.id) throw refusalOf('input.userId', 'admin_token_has_no_account', {});
    const owner = await selectRow(sql, users, userId);
    if (!owner) throw refusalOf('input.userId', 'not_found', { type: 'User', id: userId });
    demand(expiresAt === null || expiresAt > new Date(), 'input.expiresAt', expiresAt, `> ${new Date().toISOString()}`);
    const secret = newSecret('mlt');
    const values = { userId, name: checkedName(input.name, 'input.name'), isReadOnly: input.isReadOnly ?? false };
    const apiToken = await insertRow(sql, apiTokens, { ...values, expiresAt, secretHash: sha256(secret) });
    log('api_token.create', [changed('api_token', null, apiToken)]);
    return { apiToken, secret };
  });
}

export function revokeToken(scope: Scope, id: string): Promise<TokenRow> {
  const { actor } = scope;
  return scope.write(async ({ sql, log }) => {
    const before = await selectRow(sql, apiTokens, id, 'update');
    if (!before) throw refusalOf('id', 'not_found', { type: 'ApiToken', id });
    if (before.userId !== actor.id && !mayAct(actor, 'administrator')) throw refusalOf('id', 'not_yours', {});
    if (before.revokedAt) return before;
    const after = await updateRow(sql, apiTokens, id, { revokedAt: new Date() });
    log('api_token.revoke', [changed('api_token', before, after)]);
    return after;
  });
}

/** An administrator sees everyone's. */
export function listTokens(scope: Scope, page: PageRequest) {
  const where = mayAct(scope.actor, 'administrator') ? undefined : eq(apiTokens.userId, scope.actor.id);
  return pageOf(scope, page, apiTokens, { where, by: ['sequence'], isDescending: true });
}
