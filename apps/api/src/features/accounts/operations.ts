import { eq } from 'drizzle-orm';
import { Arg, Args, Authorized, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { mayAct } from '../../platform/access/actor.ts';
import type { Role } from '../../platform/access/actor.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { pageOf } from '../../platform/graphql/keyset.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { apiTokens, users } from '../../schema/accounts.ts';
import { hashPassword } from './secrets.ts';
import { changePassword, createAdministrator, signIn, signOut } from './sign-in.ts';
import { createToken, revokeToken } from './tokens.ts';
import {
  ApiToken,
  ApiTokenConnection,
  ApiTokenInput,
  Caller,
  RoleEnum,
  User,
  UserConnection,
  UserInput,
} from './types.ts';
import { hasAdministrator, insertUser, setPassword, updateUser } from './users.ts';

const UserPayload = payloadOf('UserPayload', {
  user: [() => User, 'The account.'],
  revokedTokens: [() => [ApiToken], 'The tokens that a new password has revoked.'],
});
const SignOutPayload = payloadOf('SignOutPayload', {});
const TokenPayload = payloadOf('ApiTokenPayload', {
  apiToken: [() => ApiToken, 'The token.'],
  secret: [() => String, 'What to send as `Authorization: Bearer`. It is shown once, when the token is made.'],
});

@Resolver()
export class AccountOperationResolver {
  @Authorized('anyone')
  @Query(() => Caller, { nullable: true, description: 'Who makes this request. Null for a stranger.' })
  me(@Ctx() { caller }: Context) {
    return caller;
  }

  @Authorized('anyone')
  @Query(() => Boolean, { description: 'Whether the first administrator has yet to be made.' })
  async needsSetup(@Ctx() { sql }: Context) {
    return !(await hasAdministrator(sql));
  }

  @Authorized('administrator')
  @Query(() => UserConnection, { complexity: pageCost, description: 'The accounts, by name.' })
  users(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return pageOf(context, page, users, { by: ['name'] });
  }

  @Authorized('viewer')
  @Query(() => ApiTokenConnection, {
    complexity: pageCost,
    description: "The caller's tokens, newest first. An administrator sees everyone's.",
  })
  apiTokens(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    const where = mayAct(context.actor, 'administrator') ? undefined : eq(apiTokens.userId, context.actor.id);
    return pageOf(context, page, apiTokens, { where, by: ['sequence'], isDescending: true });
  }

  @Authorized('anyone')
  @Mutation(() => UserPayload, {
    complexity: COST.password,
    description: 'Exchanges the code that the server printed for the first administrator, and signs in.',
  })
  async administratorCreate(
    @Arg('code', () => String, { description: 'The one-time code.' }) code: string,
    @Arg('name', () => String, { description: 'The name to sign in with.' }) name: string,
    @Arg('password', () => String, { description: '12 to 200 characters.' }) password: string,
    @Ctx() context: Context,
  ) {
    return { user: await createAdministrator(context, code, name, password) };
  }

  @Authorized('anyone')
  @Mutation(() => UserPayload, { complexity: COST.password, description: 'Sets a session cookie that lasts 14 days.' })
  async signIn(
    @Arg('name', () => String, { description: "The account's name." }) name: string,
    @Arg('password', () => String, { description: 'Its password.' }) password: string,
    @Ctx() context: Context,
  ) {
    return { user: await signIn(context, name, password) };
  }

  @Authorized('viewer')
  @Mutation(() => SignOutPayload, { description: "Ends the caller's session." })
  signOut(@Ctx() context: Context) {
    return signOut(context);
  }

  @Authorized('viewer')
  @Mutation(() => UserPayload, {
    complexity: COST.password,
    description: "Changes the caller's password, ends their other sessions and revokes their tokens.",
  })
  passwordChange(
    @Arg('currentPassword', () => String, { description: 'The password so far.' }) current: string,
    @Arg('newPassword', () => String, { description: '12 to 200 characters.' }) next: string,
    @Arg('keepTokens', () => Boolean, {
      defaultValue: false,
      description: 'Leaves the tokens working. Not for a password that may have leaked.',
    })
    keepTokens: boolean,
    @Ctx() context: Context,
  ) {
    return changePassword(context, current, next, keepTokens);
  }

  @Authorized('administrator')
  @Mutation(() => UserPayload, { description: 'Makes an account.' })
  async userCreate(
    @Arg('input', () => UserInput, { description: 'The account.' }) { name, role, password }: UserInput,
    @Ctx() context: Context,
  ) {
    const passwordHash = await hashPassword(password, 'input.password');
    return { user: await context.write((writing) => insertUser(writing, { name, role, passwordHash }, 'input.name')) };
  }

  @Authorized('administrator')
  @Mutation(() => UserPayload, {
    description: "Changes an account's role, or locks it out. Accounts are never deleted.",
  })
  async userUpdate(
    @Arg('id', () => ID, { description: 'The account.' }) id: string,
    @Arg('role', () => RoleEnum, { nullable: true, description: 'Its new role.' }) role: Role | null,
    @Arg('isDisabled', () => Boolean, { nullable: true, description: 'Whether it is locked out.' })
    isDisabled: boolean | null,
    @Ctx() context: Context,
  ) {
    return { user: await context.write((writing) => updateUser(writing, id, role, isDisabled)) };
  }

  @Authorized('administrator')
  @Mutation(() => UserPayload, { description: "Sets an account's password, ends its sessions and revokes its tokens." })
  async userPasswordSet(
    @Arg('id', () => ID, { description: 'The account.' }) id: string,
    @Arg('password', () => String, { description: '12 to 200 characters.' }) password: string,
    @Arg('keepTokens', () => Boolean, {
      defaultValue: false,
      description: 'Leaves the tokens working. Not for a password that may have leaked.',
    })
    keepTokens: boolean,
    @Ctx() context: Context,
  ) {
    const passwordHash = await hashPassword(password, 'password');
    const kept = { sessionId: context.actor.sessionId, keepTokens };
    return context.write((writing) => setPassword(writing, id, passwordHash, kept));
  }

  @Authorized('viewer')
  @Mutation(() => TokenPayload, { description: "Makes an API token. It needs a session, or an administrator's token." })
  apiTokenCreate(
    @Arg('input', () => ApiTokenInput, { description: 'The token.' }) input: ApiTokenInput,
    @Ctx() context: Context,
  ) {
    return context.write((writing) => createToken(writing, context.actor, input));
  }

  @Authorized('viewer')
  @Mutation(() => TokenPayload, { description: "Revokes one of the caller's tokens. An administrator may revoke any." })
  async apiTokenRevoke(@Arg('id', () => ID, { description: 'The token.' }) id: string, @Ctx() context: Context) {
    return { apiToken: await context.write((writing) => revokeToken(writing, context.actor, id)) };
  }
}
