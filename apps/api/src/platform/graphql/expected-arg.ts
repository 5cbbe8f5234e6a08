import { GraphQLJSON } from 'graphql-scalars';
import { Arg } from 'type-graphql';

/** @param names the members that it may have */
export const ExpectedArg = (names: string) =>
  Arg('expected', () => GraphQLJSON, {
    nullable: true,
    description: `The values that the caller saw, as an object with any of: ${names}. If one has changed, nothing is written.`,
  });
