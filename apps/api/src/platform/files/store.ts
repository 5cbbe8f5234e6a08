import type { Readable } from 'node:stream';
import type { Source } from '@motorlife/ingest';

export interface StoredFile {
  /** The SHA-256 of its bytes. */
  readonly id: string;
  readonly name: string;
  readonly size: number;
}

/** A piece need stay valid only until the next is asked for. */
export type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Files, kept whole under their SHA-256. */
export interface FileStore {
  /** When this returns the file is kept for good, so a row may name it. If `pieces` throws, nothing is left. */
  put(pieces: Pieces): Promise<Omit<StoredFile, 'name'>>;
  /** The file's first `size` bytes. */
  source(file: StoredFile): Source;
  /** Rejects with the code ENOENT if the file is missing. */
  read(id: string): Promise<Readable>;
  /** Null if the file is missing. */
  sizeOf(id: string): Promise<number | null>;
}
