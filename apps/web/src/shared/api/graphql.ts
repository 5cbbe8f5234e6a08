import { initGraphQLTada } from 'gql.tada';
import type { introspection } from './schema.d.ts';

/** Parses an operation, and infers the types of its result and variables from schema.d.ts, which the type check writes. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { ID: string; DateTimeISO: string; JSON: unknown };
}>();

/** All that a form needs to show a refusal by its field. `mutate` takes no operation without it. */
export const UserError = graphql(`
  fragment UserError on UserError {
    code
    message
    field
    settings
    params
  }
`);

export type { ResultOf, TadaDocumentNode as Operation } from 'gql.tada';

/** An enum or an input type of the schema, by its name. */
export type Input<Name extends Parameters<typeof graphql.scalar>[0]> = ReturnType<typeof graphql.scalar<Name>>;

// A choice is in lower case in a config file or a result, and in upper case in GraphQL.
export const upper = <Word extends string>(word: Word) => word.toUpperCase() as Uppercase<Word>;
export const lower = <Word extends string>(word: Word) => word.toLowerCase() as Lowercase<Word>;
