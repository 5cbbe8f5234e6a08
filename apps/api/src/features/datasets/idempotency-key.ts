import { Arg } from 'type-graphql';

/** The argument that `once` takes. */
export const IdempotencyKeyArg = Arg('idempotencyKey', () => String, {
  nullable: true,
  description:
    'Makes a retry safe: a second call with this key, in this dataset, writes nothing and gives the first outcome.',
});
