import { createHash } from 'node:crypto';
import type { Source } from '@motorlife/ingest';
import type { Tools } from '../compute/tasks.ts';
import type { StoredFile } from '../files/store.ts';

const HEAD_BYTES = 4096;

export const prefixKey = (shorterId: string, longerId: string): string => `${shorterId} ${longerId}`;

async function headOf(source: Source): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for await (const piece of source.open()) pieces.push(Buffer.from(piece));
  return Buffer.concat(pieces);
}

/** The SHA-256 of the file's first so many bytes, for each of some rising lengths. */
async function* prefixHashes(source: Source, lengths: readonly number[]): AsyncGenerator<string> {
  const hash = createHash('sha256');
  let [position, next] = [0, 0];
  for await (const piece of source.open()) {
    for (; next < lengths.length && lengths[next]! <= position + piece.length; next++) {
      yield hash
        .copy()
        .update(piece.subarray(0, lengths[next]! - position))
        .digest('hex');
    }
    hash.update(piece);
    position += piece.length;
  }
}

/**
 * A task. Finds each file that is the start of another, byte for byte, where at least one of the two is `fresh`.
 * Their first bytes rule out nearly all pairs, so few files are read further.
 */
export async function findPrefixes(
  { fresh, held }: { fresh: readonly StoredFile[]; held: readonly StoredFile[] },
  { store }: Tools,
): Promise<Set<string>> {
  const freshIds = new Set(fresh.map(({ id }) => id));
  const files: (StoredFile & { head: Buffer })[] = [];
  for (const file of new Map([...held, ...fresh].map((one) => [one.id, one])).values()) {
    files.push({ ...file, head: await headOf(store.source({ ...file, size: Math.min(file.size, HEAD_BYTES) })) });
  }
  files.sort((a, b) => a.size - b.size);
  const freshFiles = files.filter(({ id }) => freshIds.has(id));

  const pairs = new Set<string>();
  for (const longer of files) {
    const candidates = (freshIds.has(longer.id) ? files : freshFiles).filter(
      ({ size, head }) => size < longer.size && head.compare(longer.head, 0, head.length) === 0,
    );
    if (candidates.length === 0) continue;
    const lengths = candidates.map(({ size }) => size);
    let index = 0;
    for await (const hash of prefixHashes(store.source({ ...longer, size: lengths.at(-1)! }), lengths)) {
      if (hash === candidates[index++]!.id) pairs.add(prefixKey(hash, longer.id));
    }
  }
  return pairs;
}
