import { eq } from 'drizzle-orm';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Args,
  COST,
  Ctx,
  ID,
  mutation,
  operations,
  optionalArg,
  optionalQuery,
  query,
} from '../../platform/graphql/declare.ts';
import { pageOf } from '../../platform/graphql/keyset.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { mayAct } from '../../platform/access/actor.ts';
import { hashPassword } from './secrets.ts';
import { changePassword, createAdministrator, signIn, signOut } from './sign-in.ts';
import { apiTokens, users } from '../../schema/accounts.ts';
import type { Role } from '../../schema/accounts.ts';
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
const text = (name: string, description: string) => arg(name, () => String, description);
const userId = arg('id', () => ID, 'The account.');
const keepTokensArg = arg(
  'keepTokens',
  () => Boolean,
  'Leaves the tokens working. Not for a password that may have leaked.',
  false,
);

@operations
export class AccountOperations {
  @optionalQuery('anyone', () => Caller, 'Who makes this request. Null for a stranger.')
  me(@Ctx() { caller }: Context) {
    return caller;
  }

  @query('anyone', () => Boolean, 'Whether the first administrator has yet to be made.')
  async needsSetup(@Ctx() { sql }: Context) {
    return !(await hasAdministrator(sql));
  }

  @query('administrator', () => UserConnection, 'The accounts, by name.', pageCost)
  users(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return pageOf(context, page, users, { by: ['name'] });
  }

  @query(
    'viewer',
    () => ApiTokenConnection,
    "The caller's tokens, newest first. An administrator sees everyone's.",
    pageCost,
  )
  apiTokens(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    const where = mayAct(context.actor, 'administrator') ? undefined : eq(apiTokens.userId, context.actor.id);
    return pageOf(context, page, apiTokens, { where, by: ['sequence'], isDescending: true });
  }

  @mutation(
    'anyone',
    () => UserPayload,
    'Exchanges the code that the server printed for the first administrator, and signs in.',
    COST.password,
  )
  async administratorCreate(
    @text('code', 'The one-time code.') code: string,
    @text('name', 'The name to sign in with.') name: string,
    @text('password', '12 to 200 characters.') password: string,
    @Ctx() context: Context,
  ) {
    return { user: await createAdministrator(context, code, name, password) };
  }

  @mutation('anyone', () => UserPayload, 'Sets a session cookie that lasts 14 days.', COST.password)
  async signIn(
    @text('name', "The account's name.") name: string,
    @text('password', 'Its password.') password: string,
    @Ctx() context: Context,
  ) {
    return { user: await signIn(context, name, password) };
  }

  @mutation('viewer', () => SignOutPayload, "Ends the caller's session.")
  signOut(@Ctx() context: Context) {
    return signOut(context);
  }

  @mutation(
    'viewer',
    () => UserPayload,
    "Changes the caller's password, ends their other sessions and revokes their tokens.",
    COST.password,
  )
  passwordChange(
    @text('currentPassword', 'The password so far.') current: string,
    @text('newPassword', '12 to 200 characters.') next: string,
    @keepTokensArg keepTokens: boolean,
    @Ctx() context: Context,
  ) {
    return changePassword(context, current, next, keepTokens);
  }

  @mutation('administrator', () => UserPayload, 'Makes an account.')
  async userCreate(
    @arg('input', () => UserInput, 'The account.') { name, role, password }: UserInput,
    @Ctx() context: Context,
  ) {
    const passwordHash = await hashPassword(password, 'input.password');
    return { user: await context.write((writing) => insertUser(writing, { name, role, passwordHash }, 'input.name')) };
  }

  @mutation(
    'administrator',
    () => UserPayload,
    "Changes an account's role, or locks it out. Accounts are never deleted.",
  )
  async userUpdate(
    @userId id: string,
    @optionalArg('role', () => RoleEnum, 'Its new role.') role: Role | null,
    @optionalArg('isDisabled', () => Boolean, 'Whether it is locked out.') isDisabled: boolean | null,
    @Ctx() context: Context,
  ) {
    return { user: await context.write((writing) => updateUser(writing, id, role, isDisabled)) };
  }

  @mutation('administrator', () => UserPayload, "Sets an account's password, ends its sessions and revokes its tokens.")
  async userPasswordSet(
    @userId id: string,
    @text('password', '12 to 200 characters.') password: string,
    @keepTokensArg keepTokens: boolean,
    @Ctx() context: Context,
  ) {
    const passwordHash = await hashPassword(password, 'password');
    const kept = { sessionId: context.actor.sessionId, keepTokens };
    return context.write((writing) => setPassword(writing, id, passwordHash, kept));
  }

  @mutation('viewer', () => TokenPayload, "Makes an API token. It needs a session, or an administrator's token.")
  apiTokenCreate(@arg('input', () => ApiTokenInput, 'The token.') input: ApiTokenInput, @Ctx() context: Context) {
    return context.write((writing) => createToken(writing, context.actor, input));
  }

  @mutation('viewer', () => TokenPayload, "Revokes one of the caller's tokens. An administrator may revoke any.")
  async apiTokenRevoke(@arg('id', () => ID, 'The token.') id: string, @Ctx() context: Context) {
    return { apiToken: await context.write((writing) => revokeToken(writing, context.actor, id)) };
  }
}
