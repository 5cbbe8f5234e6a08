import { InputError, message, word } from '@motorlife/messages';
import { isObjectType } from 'graphql';
import type { GraphQLField, GraphQLFieldResolver, GraphQLSchema } from 'graphql';
import { RESOLVERS } from '../../platform/graphql/declare.ts';
import { buildSchemaSync } from 'type-graphql';
import { denial, PERMISSIONS } from '../../platform/access/actor.ts';
import type { Permission } from '../../platform/access/actor.ts';
import '../../features/accounts/operations.ts';
import '../../features/analyses/operations.ts';
import '../../features/attachments/operations.ts';
import '../../features/audit/operations.ts';
import '../../features/comparisons/operations.ts';
import '../../features/plans/operations.ts';
import '../../features/datasets/operations.ts';
import '../../features/demo/operations.ts';
import '../../features/designs/operations.ts';
import { FieldError } from '../../platform/errors/faults.ts';
import '../../features/fits/basis-fields.ts';
import '../../features/fits/headline-fields.ts';
import '../../features/fits/history-fields.ts';
import '../../features/fits/operations.ts';
import '../../features/trace/fit-fields.ts';
import '../../features/imports/operations.ts';
import '../../features/jobs/operations.ts';
import '../../features/motors/operations.ts';
import '../../features/records/operations.ts';
import '../../features/records/revision-operations.ts';
import '../../features/requirements/operations.ts';
import '../../features/reviews/operations.ts';
import '../../features/server-settings/operations.ts';
import '../../features/trace/operations.ts';
// Last, since it adds fields to the types of the others.
import '../../features/logged-motors/operations.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { codedError, publicError } from '../../platform/graphql/errors.ts';
import { checkTexts } from '../../platform/errors/input-checks.ts';

type Resolve = GraphQLFieldResolver<unknown, Context>;

/** Read from the description, so that what the schema says is what is enforced. An operation without one stops the server. */
export function permissionOf({ name, description }: GraphQLField<unknown, Context>): Permission {
  const permission = PERMISSIONS.find((one) => description?.endsWith(` Permission: ${one}.`));
  if (permission === undefined) throw new Error(`${name} has no permission`);
  return permission;
}

/** A refusal becomes `userErrors`. The write that it came from has been rolled back. */
const answeringRefusals =
  (resolve: Resolve): Resolve =>
  async (root, args, context, info) => {
    try {
      return { ...((await resolve(root, args, context, info)) as object), userErrors: [] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return {
        userErrors: [
          { ...word(error.detail, context.language), field: error instanceof FieldError ? error.field : null },
        ],
      };
    }
  };

const checkingTexts =
  (resolve: Resolve): Resolve =>
  (root, args, context, info) => {
    checkTexts(args, '');
    return resolve(root, args, context, info);
  };

/** No error leaves a resolver as it was thrown, so no stack trace or SQL can reach a client. */
const hidingFaults =
  (resolve: Resolve): Resolve =>
  (root, args, context, info) => {
    const hide = (error: unknown) => publicError(error, context.language);
    try {
      const value = resolve(root, args, context, info);
      return value instanceof Promise ? value.catch((error: unknown) => Promise.reject(hide(error))) : value;
    } catch (error) {
      throw hide(error);
    }
  };

const permitting =
  (permission: Permission, isWrite: boolean, resolve: Resolve): Resolve =>
  (root, args, context, info) => {
    const refused =
      isWrite && context.http === null
        ? message('mutation_over_socket', {})
        : denial(context.caller, permission, isWrite);
    if (refused) throw codedError(refused, context.language);
    return resolve(root, args, context, info);
  };

const noTopics = (): never => {
  throw new Error('A subscription must bring its own `subscribe`');
};
/** type-graphql insists on one, though our subscription reads the database instead. */
const NO_TOPICS = { publish: noTopics, subscribe: noTopics };

export function buildApiSchema(): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: [RESOLVERS[0]!, ...RESOLVERS.slice(1)],
    validate: false,
    pubSub: NO_TOPICS,
  });
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    if (type.name.startsWith('__')) continue;
    const isWrite = type === schema.getMutationType();
    for (const field of Object.values(type.getFields())) {
      const key = field.subscribe ? 'subscribe' : 'resolve';
      if (!field[key]) continue;
      const checked = field.args.length > 0 ? checkingTexts(field[key]) : field[key];
      const safe = hidingFaults(isWrite ? answeringRefusals(checked) : checked);
      field[key] = roots.includes(type) ? permitting(permissionOf(field), isWrite, safe) : safe;
    }
  }
  return schema;
}
