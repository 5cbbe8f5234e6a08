import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  isInputObjectType,
  type GraphQLSchema,
} from 'graphql';

const ROLES = ['anyone', 'viewer', 'engineer', 'approver', 'administrator'];

function inputDefaults(schema: GraphQLSchema): Map<string, string | undefined> {
  const types = Object.values(schema.getTypeMap()).filter(isInputObjectType);
  const defaults = new Map<string, string | undefined>();
  for (const type of types) {
    for (const { name, defaultValue } of Object.values(type.getFields()))
      defaults.set(`${type.name}.${name}`, JSON.stringify(defaultValue));
  }
  return defaults;
}

function permissions(schema: GraphQLSchema): Map<string, number> {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const fields = roots.flatMap((root) => Object.values(root?.getFields() ?? {}));
  const rankOf = (description: string) => ROLES.findIndex((role) => description.endsWith(`Permission: ${role}.`));
  return new Map(fields.map(({ name, description }) => [name, rankOf(description ?? '')]));
}

/** What would break a client of the older schema: also a changed default, and an operation that needs a higher role. */
export function schemaBreaks(olderText: string, newerText: string): string[] {
  const older = buildSchema(olderText);
  const newer = buildSchema(newerText);
  const changes = [
    ...findBreakingChanges(older, newer),
    ...findDangerousChanges(older, newer).filter(({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE),
  ];
  const breaks = changes.map(({ description }) => description);
  const newerDefaults = inputDefaults(newer);
  for (const [name, value] of inputDefaults(older)) {
    if (newerDefaults.has(name) && newerDefaults.get(name) !== value) breaks.push(`${name} has another default.`);
  }
  const newerRanks = permissions(newer);
  for (const [name, rank] of permissions(older)) {
    if ((newerRanks.get(name) ?? rank) > rank) breaks.push(`${name} needs a higher role.`);
  }
  return breaks;
}
