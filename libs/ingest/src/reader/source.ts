import { createHash } from 'node:crypto';

/** A file's bytes. It may be opened several times, and gives the same bytes each time. */
export interface Source {
  /** Shown in messages and evidence. */
  readonly name: string;
  readonly size: number;
  /** A piece is valid only until the next is asked for, so that the source may reuse its buffer. */
  open(): AsyncIterable<Uint8Array>;
}

/** Sees a file's own bytes as they are read, before any unpacking: for the file's hash and for progress. */
export type Tap = (piece: Uint8Array) => void;

export function memorySource(name: string, content: Uint8Array | string): Source {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return {
    name,
    size: bytes.length,
    async *open() {
      yield bytes;
    },
  };
}

/** Hashes the very bytes that are parsed, so that a file that changes meanwhile cannot get the hash of other content. */
export function hashing(onBytes?: Tap): { tap: Tap; digest: () => string } {
  const hash = createHash('sha256');
  const tap: Tap = (piece) => {
    hash.update(piece);
    onBytes?.(piece);
  };
  return { tap, digest: () => hash.digest('hex') };
}

/** The same memory as a `Buffer`. */
export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Up to `length` bytes from the start of a stream. */
export async function firstBytes(pieces: AsyncIterable<Uint8Array>, length: number): Promise<Buffer> {
  const copies: Buffer[] = [];
  let missing = length;
  for await (const piece of pieces) {
    copies.push(Buffer.from(piece.subarray(0, missing)));
    missing -= piece.length;
    if (missing <= 0) break;
  }
  return copies.length === 1 ? copies[0]! : Buffer.concat(copies);
}
