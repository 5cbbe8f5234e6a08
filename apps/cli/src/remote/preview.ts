import { InputError, type WordedMessage } from '@motorlife/messages';
import { asMessage, type Client } from './client.ts';

const PREVIEW = `query($fileIds: [ID!]!, $names: [String!], $reading: ReadingSettingsInput) {
  importPreview(fileIds: $fileIds, names: $names, reading: $reading) { failure { code params message } } }`;

/** An import goes on without such files. */
const LEFT_OUT = ['empty_log', 'no_rows_match'];

/** Files that the server has, and how to read them. */
export interface Uploaded {
  readonly fileIds: readonly string[];
  readonly names: readonly string[];
  readonly reading: object;
}

/** Refuses files that the server could not read into a new dataset, as far as its preview tells. */
export async function checkReadable(client: Client, files: Uploaded): Promise<void> {
  const previews = await client.ask<{ failure: WordedMessage | null }[]>(PREVIEW, files);
  const failures = previews.flatMap(({ failure }) => failure ?? []);
  const refused = failures.find(({ code }) => !LEFT_OUT.includes(code));
  if (refused) throw new InputError(asMessage(refused));
}
