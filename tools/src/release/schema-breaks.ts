import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  isInputObjectType,
} from 'graphql';
import type { GraphQLSchema } from 'graphql';

const ROLES = ['anyone', 'viewer', 'engineer', 'approver', 'administrator'];

function inputDefaults(schema: GraphQLSchema): Map<string, string | undefined> {
  const types = Object.values(schema.getTypeMap()).filter(isInputObjectType);
  return new Map(
    types.flatMap((type) =>
      Object.values(type.getFields()).map(
        ({ name, defaultValue }) => [`${type.name}.${name}`, JSON.stringify(defaultValue)] as const,
      ),
    ),
  );
}

function permissions(schema: GraphQLSchema): Map<string, number> {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const fields = roots.flatMap((root) => Object.values(root?.getFields() ?? {}));
  return new Map(
    fields.map(({ name, description }) => [
      name,
      ROLES.findIndex((role) => description?.endsWith(`Permission: ${role}.`)),
    ]),
  );
}

/** What would break a client of the older schema: also a changed default, and an operation that needs a higher role. */
export function schemaBreaks(olderText: string, newerText: string): string[] {
  const [older, newer] = [buildSchema(olderText), buildSchema(newerText)];
  const changes = [
    ...findBreakingChanges(older, newer),
    ...findDangerousChanges(older, newer).filter(({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE),
  ];
  const [defaults, roles] = [inputDefaults(newer), permissions(newer)];
  return [
    ...changes.map(({ description }) => description),
    ...[...inputDefaults(older)]
      .filter(([name, value]) => defaults.has(name) && defaults.get(name) !== value)
      .map(([name]) => `${name} has another default.`),
    ...[...permissions(older)]
      .filter(([name, role]) => (roles.get(name) ?? role) > role)
      .map(([name]) => `${name} needs a higher role.`),
  ];
}
