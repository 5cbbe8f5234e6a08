import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { Role } from '../../platform/access/actor.ts';
import { connectionOf } from '../../platform/graphql/connection.ts';
import { enumOf } from '../../platform/graphql/enums.ts';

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

@ObjectType('User', { description: 'An account.' })
export class User {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: 'The name to sign in with.' }) name!: string;
  @Field(() => RoleEnum, { description: 'What the account may do.' }) role!: Role;
  @Field(() => Boolean, { description: 'Whether it is locked out, with its sessions and tokens.' })
  isDisabled!: boolean;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made.' }) createdAt!: Date;
}
export const UserConnection = connectionOf('User', () => User);

@ObjectType('Caller', { description: 'Who makes this request.' })
export class Caller {
  @Field(() => ID, { description: "The account's id, or `environment` for MOTORLIFE_ADMIN_TOKEN." }) id!: string;
  @Field(() => String, { description: "The account's name." }) name!: string;
  @Field(() => RoleEnum, { description: 'What the account may do.' }) role!: Role;
  @Field(() => Boolean, { description: 'Whether the request came with a token that cannot write.' })
  isReadOnly!: boolean;
}

@ObjectType('ApiToken', { description: 'A named secret with which a program acts for an account.' })
export class ApiToken {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: 'What it is for.' }) name!: string;
  @Field(() => Boolean, {
    description: 'Whether it only reads. Such a token also works as the password of HTTP Basic, on downloads.',
  })
  isReadOnly!: boolean;
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'When it stops working by itself.' })
  expiresAt?: Date;
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'When it was revoked.' }) revokedAt?: Date;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made.' }) createdAt!: Date;
}
export const ApiTokenConnection = connectionOf('ApiToken', () => ApiToken);

@InputType('UserInput', { description: 'A new account.' })
export class UserInput {
  @Field(() => String, { description: 'The name to sign in with. Letter case does not matter.' }) name!: string;
  @Field(() => String, { description: '12 to 200 characters.' }) password!: string;
  @Field(() => RoleEnum, { description: 'What it may do.' }) role!: Role;
}

@InputType('ApiTokenInput', { description: 'A new API token.' })
export class ApiTokenInput {
  @Field(() => String, { description: 'What it is for, such as the bench that uses it.' }) name!: string;
  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether it only reads. By default it may do all that its account may.',
  })
  isReadOnly?: boolean | null;
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'When it stops working. By default, never.' })
  expiresAt?: Date | null;
  @Field(() => ID, {
    nullable: true,
    description: "Its account: by default the caller's. Another needs an administrator.",
  })
  userId?: string | null;
}
