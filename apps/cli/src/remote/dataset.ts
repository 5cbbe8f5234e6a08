import { InputError, refusal } from '@motorlife/messages';
import pRetry from 'p-retry';
import { USER_ERRORS, type Client } from './client.ts';

const FIND = `query($design: String!, $dataset: String!) { design(name: $design) { id dataset(name: $dataset) { id } } }`;
const CREATE_DESIGN = `mutation($input: DesignInput!) { designCreate(input: $input) { design { id } ${USER_ERRORS} } }`;
const CREATE_DATASET = `mutation($input: DatasetInput!) { datasetCreate(input: $input) { dataset { id } ${USER_ERRORS} } }`;

interface Names {
  readonly design: string;
  readonly dataset: string;
}

type Node = { readonly id: string };

/** Null if nothing may be made. Otherwise it runs first, and may refuse. */
type BeforeCreating = (() => Promise<void>) | null;

async function findOrCreate(client: Client, names: Names, beforeCreating: BeforeCreating): Promise<string> {
  const found = await client.ask<(Node & { dataset: Node | null }) | null>(FIND, names);
  if (found?.dataset) return found.dataset.id;
  if (!beforeCreating) {
    throw refusal('push_target_missing', { name: found ? `${names.design} / ${names.dataset}` : names.design });
  }
  await beforeCreating();
  const design = found ?? (await client.ask<{ design: Node }>(CREATE_DESIGN, { input: { name: names.design } })).design;
  const input = { designId: design.id, name: names.dataset };
  const { dataset } = await client.ask<{ dataset: Node }>(CREATE_DATASET, { input });
  return dataset.id;
}

/** A slip in a name must not start a second dataset, so one is made only when that is asked for. */
export const datasetIdOf = (client: Client, names: Names, beforeCreating: BeforeCreating): Promise<string> =>
  pRetry(() => findOrCreate(client, names, beforeCreating), {
    // Another bench may be first to make the design, and then again to make the dataset.
    retries: 2,
    minTimeout: 0,
    shouldRetry: ({ error }) => error instanceof InputError && error.detail.code === 'name_taken',
  });
