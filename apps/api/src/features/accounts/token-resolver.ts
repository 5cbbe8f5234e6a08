import { Arg, Args, Authorized, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import type { TokenRow } from '../../schema/accounts.ts';
import { createToken, listTokens, revokeToken } from './tokens.ts';
import { ApiToken, ApiTokenConnection, ApiTokenInput, User } from './types.ts';
import { findUser } from './users.ts';

const TokenPayload = payloadOf('ApiTokenPayload', {
  apiToken: [() => ApiToken, 'The token.'],
  secret: [() => String, 'What to send as `Authorization: Bearer`. It is shown once, when the token is made.'],
});

@Resolver(() => ApiToken)
export class ApiTokenResolver {
  @Authorized('viewer')
  @Query(() => ApiTokenConnection, {
    complexity: pageCost,
    description: "The caller's tokens, newest first. An administrator sees everyone's.",
  })
  apiTokens(@Args(() => PageArgs) page: PageArgs, @Ctx() { scope }: Context) {
    return listTokens(scope, page);
  }

  @Authorized('viewer')
  @Mutation(() => TokenPayload, { description: "Makes an API token. It needs a session, or an administrator's token." })
  apiTokenCreate(
    @Arg('input', () => ApiTokenInput, { description: 'The token.' }) input: ApiTokenInput,
    @Ctx() { scope }: Context,
  ) {
    return createToken(scope, input);
  }

  @Authorized('viewer')
  @Mutation(() => TokenPayload, { description: "Revokes one of the caller's tokens. An administrator may revoke any." })
  async apiTokenRevoke(@Arg('id', () => ID, { description: 'The token.' }) id: string, @Ctx() { scope }: Context) {
    return { apiToken: await revokeToken(scope, id) };
  }

  @FieldResolver(() => User, { description: 'The account that it acts for.' })
  user(@Root() { userId }: TokenRow, @Ctx() { scope }: Context) {
    return findUser(scope, userId);
  }
}
