import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { getOperationAST, getVariableValues, Kind, parse } from 'graphql';
import type { DocumentNode, GraphQLSchema, SelectionSetNode } from 'graphql';
import { fieldExtensionsEstimator, getComplexity, simpleEstimator } from 'graphql-query-complexity';
import type { ComplexityEstimator } from 'graphql-query-complexity';
import { COST } from '../../platform/graphql/cost.ts';
import { MOST_QUERY_TOKENS } from '../../platform/process/limits.ts';
import type { Limits } from '../../platform/process/limits.ts';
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
        (one) => one.kind !== Kind.FIELD || one.name.value !== '__typename',
      );
      return (
        called.length > 0 &&
        called.every(
          (one) => one.kind === Kind.FIELD && one.name.value in fields && permissionOf(one.name.value) === 'anyone',
        )
      );
    });
  } catch {
    return false;
  }
}

/** Of a valid document, whose fragments therefore have no cycle. Introspection has a limit of its own in graphql-js. */
function depthOf(document: DocumentNode, top: SelectionSetNode): number {
  const fragments = new Map(
    document.definitions.flatMap((one) =>
      one.kind === Kind.FRAGMENT_DEFINITION ? [[one.name.value, one] as const] : [],
    ),
  );
  const known = new Map<SelectionSetNode, number>();
  function below(set: SelectionSetNode | undefined): number {
    if (set === undefined) return 0;
    if (known.has(set)) return known.get(set)!;
    const depths = set.selections.map((one) => {
      if (one.kind === Kind.FIELD) return one.name.value.startsWith('__') ? 0 : 1 + below(one.selectionSet);
      return below((one.kind === Kind.FRAGMENT_SPREAD ? fragments.get(one.name.value)! : one).selectionSet);
    });
    return known.set(set, Math.max(...depths)).get(set)!;
  }
  return below(top);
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
  if (
    !operation ||
    getVariableValues(schema, operation.variableDefinitions ?? [], variables ?? {}, { maxErrors: 1 }).errors
  )
    return null;
  const depth = depthOf(document, operation.selectionSet);
  if (depth > limits.queryDepth) return message('query_too_deep', { depth, limit: limits.queryDepth });
  let cost: number | null = null;
  try {
    const query = {
      ...document,
      definitions: document.definitions.filter((one) => one === operation || one.kind === Kind.FRAGMENT_DEFINITION),
    };
    const estimators = [fieldExtensionsEstimator(), mutationEstimator(schema), simpleEstimator()];
    cost = getComplexity({ schema, query, variables: variables ?? {}, estimators });
  } catch {
    // Its fragments multiply into more fields than are worth pricing.
  }
  return cost !== null && cost <= limits.queryCost
    ? null
    : message('query_too_costly', { cost, limit: limits.queryCost });
}
