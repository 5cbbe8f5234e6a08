import type { ReadableFiles, StoredFile } from '@motorlife/evidence';

/** A piece need stay valid only until the next is asked for. */
export type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Files, kept whole under their SHA-256. */
export interface FileStore extends ReadableFiles {
  /** The size of the largest file that it can take. */
  readonly mostBytes: number;
  /** When this returns the file is kept for good, so a row may name it. If `pieces` throws, nothing is left. */
  put(pieces: Pieces): Promise<Omit<StoredFile, 'name'>>;
  /** Null if the file is missing. */
  sizeOf(id: string): Promise<number | null>;
  /** Throws unless a write is taken. It leaves nothing behind. */
  tryWriting(): Promise<void>;
}
