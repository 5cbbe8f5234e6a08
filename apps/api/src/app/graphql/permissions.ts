import { message } from '@motorlife/messages';
import { getMetadataStorage, type AuthChecker } from 'type-graphql';
import { denial, type Permission } from '../../platform/access/actor.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { codedError } from '../../platform/graphql/errors.ts';

/** What an operation's `@Authorized` asks for. One without that decorator stops the server from starting. */
export function permissionOf(operation: string): Permission {
  const { authorizedFields } = getMetadataStorage();
  const permission = authorizedFields.find(({ fieldName }) => fieldName === operation)?.roles[0] as
    Permission | undefined;
  if (permission === undefined) throw new Error(`${operation} has no permission`);
  return permission;
}

/** Throws the reason in place of answering false, so that a client gets its code in its own language. */
export const authChecker: AuthChecker<Context, Permission> = ({ context, info }, [permission]) => {
  const isWrite = info.parentType === info.schema.getMutationType();
  if (isWrite && context.http === null) throw codedError(message('mutation_over_socket', {}), context.voice);
  const refused = denial(context.scope.caller, permission!, isWrite);
  if (refused) throw codedError(refused, context.voice);
  return true;
};
