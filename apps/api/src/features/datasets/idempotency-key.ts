import { optionalArg } from '../../platform/graphql/declare.ts';

/** The argument that `once` takes. */
export const idempotencyKey = optionalArg(
  'idempotencyKey',
  () => String,
  'Makes a retry safe: a second call with this key, in this dataset, writes nothing and gives the first outcome.',
);
