import { createHash } from 'node:crypto';
import type { StoredFile } from '@motorlife/evidence';
import type { Source } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import { nameKeyOf } from '@motorlife/runner';
import type { FileStore } from '../../platform/files/store.ts';

const HEAD_BYTES = 4096;

export const prefixKey = (shorterId: string, longerId: string): string => `${shorterId} ${longerId}`;

/** Null if the stored file is lost or cut short. */
async function headOf(store: FileStore, file: StoredFile): Promise<Buffer | null> {
  const pieces: Buffer[] = [];
  try {
    for await (const piece of store.source({ ...file, size: Math.min(file.size, HEAD_BYTES) }).open())
      pieces.push(Buffer.from(piece));
  } catch (error) {
    if (error instanceof InputError && error.detail.code === 'stored_file_damaged') return null;
    throw error;
  }
  return Buffer.concat(pieces);
}

/** The SHA-256 of the file's first so many bytes, for each of some rising lengths. */
async function* prefixHashes(source: Source, lengths: readonly number[]): AsyncGenerator<string> {
  const hash = createHash('sha256');
  let position = 0;
  let next = 0;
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
 * Finds each file that is the start of another, byte for byte, where at least one of the two is `fresh`. Their first
 * bytes rule out nearly all pairs, so few files are read further. A file's id is its hash, so one that is damaged in
 * the store is still known in its longer self, and is mended from that.
 */
export async function findPrefixes(
  fresh: readonly StoredFile[],
  imported: readonly StoredFile[],
  store: FileStore,
): Promise<Set<string>> {
  const freshIds = new Set(fresh.map(({ id }) => id));
  const files: (StoredFile & { head: Buffer | null; nameKey: string })[] = [];
  for (const file of new Map([...imported, ...fresh].map((file) => [file.id, file])).values()) {
    files.push({ ...file, head: await headOf(store, file), nameKey: nameKeyOf(file.name) });
  }
  files.sort((a, b) => a.size - b.size);
  const freshFiles = files.filter(({ id }) => freshIds.has(id));

  const pairs = new Set<string>();
  for (const longer of files) {
    const isFresh = freshIds.has(longer.id);
    const beginsAlike = (head: Buffer | null) =>
      head !== null && longer.head !== null && head.compare(longer.head, 0, head.length) === 0;
    const candidates = (isFresh ? files : freshFiles).filter(
      ({ id, size, head, nameKey }) =>
        size < longer.size &&
        (beginsAlike(head) || (isFresh && !freshIds.has(id) && (head === null || nameKey === longer.nameKey))),
    );
    if (candidates.length === 0 || (await store.sizeOf(longer.id)) !== longer.size) continue;
    const lengths = candidates.map(({ size }) => size);
    let index = 0;
    for await (const hash of prefixHashes(store.source({ ...longer, size: lengths.at(-1)! }), lengths)) {
      const { id, size, head } = candidates[index++]!;
      if (hash !== id) continue;
      pairs.add(prefixKey(id, longer.id));
      if (!beginsAlike(head)) await store.put(store.source({ ...longer, size }).open());
    }
  }
  return pairs;
}
