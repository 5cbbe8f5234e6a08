/** A file's bytes. It may be opened several times, and gives the same bytes each time. */
export interface Source {
  /** Shown in messages and evidence. */
  readonly name: string;
  readonly size: number;
  /** A piece is valid only until the next is asked for, so that a reader may reuse its buffer. */
  open(): AsyncIterable<Uint8Array>;
}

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

/** The same memory as a `Buffer`. */
export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Up to `length` bytes from the start of a stream. */
export async function take(pieces: AsyncIterable<Uint8Array>, length: number): Promise<Buffer> {
  const kept: Buffer[] = [];
  let left = length;
  for await (const piece of pieces) {
    kept.push(Buffer.from(piece.subarray(0, left)));
    left -= piece.length;
    if (left <= 0) break;
  }
  return kept.length === 1 ? kept[0]! : Buffer.concat(kept);
}
