import type { Request } from 'express';
import { Arg, Args, Authorized, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import type { Role } from '../../platform/access/actor.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { ExpectedArg } from '../../platform/graphql/expected-arg.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { sessionCookieName } from './session-cookie.ts';
import { changePassword, createAdministrator, signIn, signOut, type NewSession } from './sign-in.ts';
import { ApiToken, Caller, RoleEnum, User, UserConnection, UserInput } from './types.ts';
import { createUser, listUsers, needsSetup, setUserPassword, updateUser } from './users.ts';

const UserPayload = payloadOf('UserPayload', {
  user: [() => User, 'The account.'],
  revokedTokens: [() => [ApiToken], 'The tokens that a new password has revoked.'],
});
const SignOutPayload = payloadOf('SignOutPayload', {});
const KeepTokensArg = Arg('keepTokens', () => Boolean, {
  defaultValue: false,
  description: 'Leaves the tokens working. Not for a password that may have leaked.',
});

const cookieOptions = ({ secure }: Request) => ({ httpOnly: true, sameSite: 'lax', secure }) as const;
const addressOf = (http: Context['http']): string => http!.request.ip ?? '';

function withSessionCookie(http: Context['http'], { user, secret, expiresAt }: NewSession) {
  http!.response.cookie(sessionCookieName(http!.request.headers), secret, {
    ...cookieOptions(http!.request),
    expires: expiresAt,
  });
  return { user };
}

@Resolver()
export class AccountResolver {
  @Authorized('anyone')
  @Query(() => Caller, { nullable: true, description: 'Who makes this request. Null for a stranger.' })
  me(@Ctx() { scope }: Context) {
    return scope.caller;
  }

  @Authorized('anyone')
  @Query(() => Boolean, { description: 'Whether the first administrator has yet to be made.' })
  needsSetup(@Ctx() { scope }: Context) {
    return needsSetup(scope);
  }

  @Authorized('administrator')
  @Query(() => UserConnection, { complexity: pageCost, description: 'The accounts, by name.' })
  users(@Args(() => PageArgs) page: PageArgs, @Ctx() { scope }: Context) {
    return listUsers(scope, page);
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
    @Ctx() { scope, http }: Context,
  ) {
    return withSessionCookie(http, await createAdministrator(scope, code, name, password));
  }

  @Authorized('anyone')
  @Mutation(() => UserPayload, { complexity: COST.password, description: 'Sets a session cookie that lasts 14 days.' })
  async signIn(
    @Arg('name', () => String, { description: "The account's name." }) name: string,
    @Arg('password', () => String, { description: 'Its password.' }) password: string,
    @Ctx() { scope, http }: Context,
  ) {
    return withSessionCookie(http, await signIn(scope, addressOf(http), name, password));
  }

  @Authorized('viewer')
  @Mutation(() => SignOutPayload, { description: "Ends the caller's session." })
  async signOut(@Ctx() { scope, http }: Context) {
    await signOut(scope);
    http!.response.clearCookie(sessionCookieName(http!.request.headers), cookieOptions(http!.request));
  }

  @Authorized('viewer')
  @Mutation(() => UserPayload, {
    complexity: COST.password,
    description: "Changes the caller's password, ends their other sessions and revokes their tokens.",
  })
  passwordChange(
    @Arg('currentPassword', () => String, { description: 'The password so far.' }) current: string,
    @Arg('newPassword', () => String, { description: '12 to 200 characters.' }) next: string,
    @KeepTokensArg keepTokens: boolean,
    @Ctx() { scope, http }: Context,
  ) {
    return changePassword(scope, addressOf(http), current, next, keepTokens);
  }

  @Authorized('administrator')
  @Mutation(() => UserPayload, { description: 'Makes an account.' })
  async userCreate(
    @Arg('input', () => UserInput, { description: 'The account.' }) input: UserInput,
    @Ctx() { scope }: Context,
  ) {
    return { user: await createUser(scope, input) };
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
    @ExpectedArg('role, isDisabled') expected: unknown,
    @Ctx() { scope }: Context,
  ) {
    return { user: await updateUser(scope, id, role, isDisabled, expected) };
  }

  @Authorized('administrator')
  @Mutation(() => UserPayload, { description: "Sets an account's password, ends its sessions and revokes its tokens." })
  userPasswordSet(
    @Arg('id', () => ID, { description: 'The account.' }) id: string,
    @Arg('password', () => String, { description: '12 to 200 characters.' }) password: string,
    @KeepTokensArg keepTokens: boolean,
    @Ctx() { scope }: Context,
  ) {
    return setUserPassword(scope, id, password, keepTokens);
  }
}
