import { message, type Message } from '@motorlife/messages';
import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  Kind,
  parse,
  print,
  type DocumentNode,
  type FragmentDefinitionNode,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import {
  fieldExtensionsEstimator,
  getComplexity,
  simpleEstimator,
  type ComplexityEstimator,
} from 'graphql-query-complexity';
import { COST } from '../../platform/graphql/cost.ts';
import { MOST_QUERY_TOKENS, type Limits } from '../../platform/process/limits.ts';
import { permissionOf } from './permissions.ts';

export const parseQuery = (query: string): DocumentNode => parse(query, { maxTokens: MOST_QUERY_TOKENS });

/** Whether a request without credentials may go on: all that it calls must be open to anyone. */
export function isOpenToAnyone(schema: GraphQLSchema, query: unknown): boolean {
  try {
    return parseQuery(query as string).definitions.every((definition) => {
      if (definition.kind !== Kind.OPERATION_DEFINITION) return true;
      const fields = schema.getRootType(definition.operation)!.getFields();
      // Client libraries add `__typename`. Alone it is how a script tries its credentials, so it is not open.
      const called = definition.selectionSet.selections.filter(
        (selection) => selection.kind !== Kind.FIELD || selection.name.value !== '__typename',
      );
      const isOpen = (name: string) => name in fields && permissionOf(name) === 'anyone';
      return called.length > 0 && called.every((field) => field.kind === Kind.FIELD && isOpen(field.name.value));
    });
  } catch {
    return false;
  }
}

/** Of a valid document, whose fragments therefore have no cycle. Introspection has a limit of its own in graphql-js. */
function depthOf(fragments: readonly FragmentDefinitionNode[], top: SelectionSetNode): number {
  const fragmentsByName = new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
  // Fragments that each spread the next twice would otherwise take exponential time.
  const knownDepths = new Map<SelectionSetNode, number>();

  function depthOfSelection(selection: SelectionNode): number {
    if (selection.kind === Kind.INLINE_FRAGMENT) return depthOfSet(selection.selectionSet);
    if (selection.kind === Kind.FRAGMENT_SPREAD)
      return depthOfSet(fragmentsByName.get(selection.name.value)!.selectionSet);
    return selection.name.value.startsWith('__') ? 0 : 1 + depthOfSet(selection.selectionSet);
  }
  function depthOfSet(set: SelectionSetNode | undefined): number {
    if (set === undefined) return 0;
    const depth = knownDepths.get(set) ?? Math.max(...set.selections.map(depthOfSelection));
    knownDepths.set(set, depth);
    return depth;
  }
  return depthOfSet(top);
}

const mutationEstimator =
  (schema: GraphQLSchema): ComplexityEstimator =>
  ({ type, childComplexity }) =>
    type === schema.getMutationType() ? COST.mutation + childComplexity : undefined;

/** Why a valid operation may not run, or null if it may. */
export function excessOf(
  schema: GraphQLSchema,
  limits: Limits,
  document: DocumentNode,
  operationName: string | null | undefined,
  variables: Record<string, unknown> | null | undefined,
): Message | null {
  const operation = getOperationAST(document, operationName);
  // Without an operation, or with variables that do not suit it, nothing runs, and graphql-js says why.
  if (!operation) return null;
  if (getVariableValues(schema, operation.variableDefinitions ?? [], variables ?? {}, { maxErrors: 1 }).errors)
    return null;
  const fragments = document.definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  const depth = depthOf(fragments, operation.selectionSet);
  if (depth > limits.queryDepth) return message('query_too_deep', { depth, limit: limits.queryDepth });
  let cost: number | null = null;
  try {
    const query = { ...document, definitions: [operation, ...fragments] };
    const estimators = [fieldExtensionsEstimator(), mutationEstimator(schema), simpleEstimator()];
    cost = getComplexity({ schema, query, variables: variables ?? {}, estimators });
  } catch (error) {
    // A variable that has a default may be declared nullable, so only now is its null found where none is allowed.
    const [value] = (error instanceof GraphQLError && error.nodes) || [];
    if (value?.kind === Kind.VARIABLE) return message('null_not_allowed', { variable: print(value) });
    if (value) return message('bad_request', {});
    // Otherwise its fragments multiply into more fields than are worth pricing.
  }
  return cost !== null && cost <= limits.queryCost
    ? null
    : message('query_too_costly', { cost, limit: limits.queryCost });
}
