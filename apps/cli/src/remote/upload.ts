import { createHash } from 'node:crypto';
import type { Input } from '@motorlife/runner';
import type { Terminal } from '../output/terminal.ts';
import type { Client } from './client.ts';

/**
 * A file's name on the server is its path as it was given, less any leading `/`, drive or `..`. Unlike the shortest
 * name that tells it from the others, that stays the same while a folder grows.
 */
export const nameOf = ({ path, source }: Input): string =>
  path === '-' ? source.name : path.replace(/^([a-z]:|\.{0,2}\/)+/i, '');

/** Sends the files that the server lacks, and gives the ids of all. */
export async function uploadAll(client: Client, inputs: readonly Input[], terminal: Terminal): Promise<string[]> {
  // Each file counts twice: once as it is hashed, and once as it is sent.
  const total = 2 * inputs.reduce((sum, { source }) => sum + source.size, 0);
  let done = 0;
  async function* readWithProgress({ source }: Input) {
    for await (const piece of source.open()) {
      done += piece.length;
      terminal.progress({ stage: 'reading', done, total });
      // The source reuses its buffer, which a socket may still be sending.
      yield Buffer.from(piece);
    }
  }

  const ids: string[] = [];
  for (const input of inputs) {
    const hash = createHash('sha256');
    for await (const piece of readWithProgress(input)) hash.update(piece);
    let id = hash.digest('hex');
    if (await client.hasFile(id)) done += input.source.size;
    else id = await client.upload(nameOf(input), input.source.size, readWithProgress(input));
    ids.push(id);
  }
  return ids;
}
