import { Byte } from './byte.ts';
import { HEAD_BYTES } from './text.ts';

/** Whole rows of a text. A chunk can be parsed without the ones before it, on any thread. */
export interface Chunk {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The row that starts here does not end within the limit on a line. Nothing follows such a chunk. */
  readonly overlong: boolean;
  /** On the last chunk of a text that has no last line end: the text's last bytes, wherever the chunks were cut. */
  readonly tail?: Uint8Array;
}

export const TAIL_BYTES = 64 * 1024;

/** A copy of the last bytes of the two together. */
function tailOf(earlier: Buffer, later: Buffer): Buffer {
  const fromLater = later.subarray(-TAIL_BYTES);
  const fromEarlier = earlier.subarray(Math.max(0, earlier.length + fromLater.length - TAIL_BYTES));
  return Buffer.concat([fromEarlier, fromLater]);
}

/** Where the last row that surely ends in `bytes` does so, or 0. A CR at the very end may be half of a CRLF. */
function lastRowEnd(bytes: Buffer, delimiter: number): number {
  const lastBreak = (before: number): number => {
    const feed = before > 0 ? bytes.lastIndexOf(Byte.LineFeed, before - 1) : -1;
    const rest = bytes.subarray(feed + 1, Math.min(before, bytes.length - 1));
    return feed + 1 + rest.lastIndexOf(Byte.Return) + 1;
  };
  const firstQuote = bytes.indexOf(Byte.Quote);
  if (firstQuote < 0) return lastBreak(bytes.length);

  let end = lastBreak(firstQuote);
  let cellStart = true;
  for (let at = end; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === Byte.Quote && cellStart) {
      do {
        at++;
        while (at < bytes.length && bytes[at] !== Byte.Quote) at++;
      } while (bytes[at + 1] === Byte.Quote && ++at);
      cellStart = false;
    } else if (
      byte === Byte.LineFeed ||
      (byte === Byte.Return && at + 1 < bytes.length && bytes[at + 1] !== Byte.LineFeed)
    ) {
      end = at + 1;
      cellStart = true;
    } else if (byte !== Byte.Space) cellStart = byte === delimiter;
  }
  return end;
}

export interface ChunkOptions {
  /** Buffers of chunks that are done with. Reusing them keeps memory flat. */
  readonly spare?: ArrayBuffer[];
  /** Cut sooner than the buffer requires. */
  readonly chunkBytes?: number | undefined;
}

/** Cuts a text at row ends, never inside a quoted cell. A byte-order mark is dropped. */
export async function* chunksOf(
  pieces: AsyncIterable<Uint8Array>,
  delimiter: string,
  { spare = [], chunkBytes = HEAD_BYTES }: ChunkOptions = {},
): AsyncGenerator<Chunk> {
  const allocate = () => Buffer.from(spare.pop() ?? new ArrayBuffer(HEAD_BYTES));
  let [buffer, filled, first] = [allocate(), 0, true];
  let tail: Buffer = Buffer.alloc(0);
  const dropMark = (): void => {
    if (first && filled >= 3 && buffer.toString('latin1', 0, 3) === '\xef\xbb\xbf') {
      buffer.copyWithin(0, 3, filled);
      filled -= 3;
    }
    first = false;
  };

  for await (let piece of pieces) {
    while (piece.length > 0) {
      const room = Math.min(HEAD_BYTES - filled, chunkBytes);
      buffer.set(piece.subarray(0, room), filled);
      filled += Math.min(room, piece.length);
      piece = piece.subarray(room);
      if (filled < Math.max(chunkBytes, 3)) continue;
      dropMark();
      const end = lastRowEnd(buffer.subarray(0, filled), delimiter.charCodeAt(0));
      if (end === 0 && filled === HEAD_BYTES) return yield { bytes: buffer.subarray(0, filled), overlong: true };
      if (end === 0) continue;
      const full = buffer;
      buffer = allocate();
      filled = full.copy(buffer, 0, end, filled);
      tail = tailOf(tail, full.subarray(0, end));
      yield { bytes: full.subarray(0, end), overlong: false };
    }
  }
  dropMark();
  const bytes = buffer.subarray(0, filled);
  const hasLineEnd = filled === 0 || bytes.at(-1) === Byte.LineFeed || bytes.at(-1) === Byte.Return;
  yield hasLineEnd ? { bytes, overlong: false } : { bytes, overlong: false, tail: tailOf(tail, bytes) };
}
