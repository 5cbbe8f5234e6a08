import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync, getMetadataStorage, type ClassType, type NonEmptyArray } from 'type-graphql';
import { answerErrors } from './middleware.ts';
import { authChecker, permissionOf } from './permissions.ts';

const noTopics = (): never => {
  throw new Error('A subscription must bring its own `subscribe`');
};

/** type-graphql insists on one, though our subscription reads the database instead. */
const NO_TOPICS = { publish: noTopics, subscribe: noTopics };

export function buildApiSchema(resolvers: NonEmptyArray<ClassType>): GraphQLSchema {
  // Fields that only read a property skip the middleware, which would make each of a page's values a promise.
  for (const type of getMetadataStorage().objectTypes) type.simpleResolvers = true;
  const schema = buildSchemaSync({
    resolvers,
    authChecker,
    globalMiddlewares: [answerErrors],
    validate: false,
    pubSub: NO_TOPICS,
  });
  // So that the schema tells an integrator who may call what.
  for (const root of [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]) {
    for (const operation of Object.values(root!.getFields())) {
      operation.description += ` Permission: ${permissionOf(operation.name)}.`;
    }
  }
  return schema;
}
