import { connectionOf } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { Ctx, DateTime, enumOf, field, ID, inputType, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import { users } from '../../schema/accounts.ts';
import type { Role, TokenRow } from '../../schema/accounts.ts';

export const RoleEnum = enumOf(
  'Role',
  'Each role may do all that those before it may: viewer, engineer, approver, administrator.',
  {
    viewer: 'Reads everything.',
    engineer: 'Also adds data and runs analyses.',
    approver: 'Also reviews fits.',
    administrator: 'Also manages accounts.',
  },
);

@objectType('User', 'An account.')
export class User {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => String, 'The name to sign in with.') name!: string;
  @field(() => RoleEnum, 'What the account may do.') role!: Role;
  @field(() => Boolean, 'Whether it is locked out, with its sessions and tokens.') isDisabled!: boolean;
  @field(() => DateTime, 'When it was made.') createdAt!: Date;
}
export const UserConnection = connectionOf('User', () => User);

@objectType('Caller', 'Who makes this request.')
export class Caller {
  @field(() => ID, "The account's id, or `environment` for MOTORLIFE_ADMIN_TOKEN.") id!: string;
  @field(() => String, "The account's name.") name!: string;
  @field(() => RoleEnum, 'What the account may do.') role!: Role;
  @field(() => Boolean, 'Whether the request came with a token that cannot write.') isReadOnly!: boolean;
}

@objectType('ApiToken', 'A named secret with which a program acts for an account.')
export class ApiToken {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => String, 'What it is for.') name!: string;
  @field(() => Boolean, 'Whether it only reads. Such a token also works as the password of HTTP Basic, on downloads.')
  isReadOnly!: boolean;
  @optional(() => DateTime, 'When it stops working by itself.') expiresAt?: Date;
  @optional(() => DateTime, 'When it was revoked.') revokedAt?: Date;
  @field(() => DateTime, 'When it was made.') createdAt!: Date;

  @field(() => User, 'The account that it acts for.')
  user(@Root() { userId }: TokenRow, @Ctx() context: Context) {
    return context.byId(users, userId);
  }
}
export const ApiTokenConnection = connectionOf('ApiToken', () => ApiToken);

@inputType('UserInput', 'A new account.')
export class UserInput {
  @field(() => String, 'The name to sign in with. Letter case does not matter.') name!: string;
  @field(() => String, '12 to 200 characters.') password!: string;
  @field(() => RoleEnum, 'What it may do.') role!: Role;
}

@inputType('ApiTokenInput', 'A new API token.')
export class ApiTokenInput {
  @field(() => String, 'What it is for, such as the bench that uses it.') name!: string;
  @optional(() => Boolean, 'Whether it only reads. By default it may do all that its account may.') isReadOnly?:
    boolean | null;
  @optional(() => DateTime, 'When it stops working. By default, never.') expiresAt?: Date | null;
  @optional(() => ID, "Its account: by default the caller's. Another needs an administrator.") userId?: string | null;
}
