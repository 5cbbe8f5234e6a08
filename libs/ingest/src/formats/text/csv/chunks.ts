import { message, type Message } from '@motorlife/messages';
import type { Chunk } from '../../../reader/reader.ts';
import { HEAD_BYTES, LIMITS } from '../../../rows/limits.ts';
import { Byte } from '../bytes/byte.ts';

export const TAIL_BYTES = 64 * 1024;

/** A copy of the last bytes of the two together. */
function tailOf(earlier: Buffer, later: Buffer): Buffer {
  const fromLater = later.subarray(-TAIL_BYTES);
  const fromEarlier = earlier.subarray(Math.max(0, earlier.length + fromLater.length - TAIL_BYTES));
  return Buffer.concat([fromEarlier, fromLater]);
}

/** Where the last line that ends before a position does so, or 0. A CR at the very end may be half of a CRLF. */
function lastLineEnd(bytes: Buffer, before: number): number {
  const afterFeed = before > 0 ? bytes.lastIndexOf(Byte.LineFeed, before - 1) + 1 : 0;
  const lastLine = bytes.subarray(afterFeed, Math.min(before, bytes.length - 1));
  return afterFeed + lastLine.lastIndexOf(Byte.Return) + 1;
}

/** The position of the quote that closes the one at `open`, or the length of the bytes. */
function closingQuote(bytes: Buffer, open: number): number {
  let at = open + 1;
  for (; at < bytes.length; at++) {
    if (bytes[at] !== Byte.Quote) continue;
    if (bytes[at + 1] !== Byte.Quote) break;
    at++;
  }
  return at;
}

/** Where the last row that surely ends in `bytes` does so, or 0. */
function lastRowEnd(bytes: Buffer, delimiter: number): number {
  const firstQuote = bytes.indexOf(Byte.Quote);
  if (firstQuote < 0) return lastLineEnd(bytes, bytes.length);

  let end = lastLineEnd(bytes, firstQuote);
  let isCellStart = true;
  for (let at = end; at < bytes.length; at++) {
    const byte = bytes[at];
    const isLoneReturn = byte === Byte.Return && at + 1 < bytes.length && bytes[at + 1] !== Byte.LineFeed;
    if (byte === Byte.Quote && isCellStart) {
      at = closingQuote(bytes, at);
      isCellStart = false;
    } else if (byte === Byte.LineFeed || isLoneReturn) {
      end = at + 1;
      isCellStart = true;
    } else if (byte !== Byte.Space) isCellStart = byte === delimiter;
  }
  return end;
}

/**
 * Cuts a text at row ends, never inside a quoted cell. A byte-order mark is dropped.
 * @param spare the buffers of chunks that are done with, which are used again
 * @param chunkBytes makes it cut sooner than its buffer requires
 */
export async function* chunksOf(
  pieces: AsyncIterable<Uint8Array>,
  delimiter: string,
  spare: ArrayBuffer[],
  chunkBytes = HEAD_BYTES,
): AsyncGenerator<Chunk> {
  const allocate = () => Buffer.from(spare.pop() ?? new ArrayBuffer(HEAD_BYTES));
  let buffer = allocate();
  let filled = 0;
  let isFirst = true;
  let tail: Buffer = Buffer.alloc(0);
  const dropMark = (): void => {
    if (isFirst && filled >= 3 && buffer.toString('latin1', 0, 3) === '\xef\xbb\xbf') {
      buffer.copyWithin(0, 3, filled);
      filled -= 3;
    }
    isFirst = false;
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
      if (end === 0 && filled === HEAD_BYTES) {
        yield { bytes: buffer.subarray(0, filled), delimiter, overlong: true };
        return;
      }
      if (end === 0) continue;
      const full = buffer;
      buffer = allocate();
      filled = full.copy(buffer, 0, end, filled);
      tail = tailOf(tail, full.subarray(0, end));
      yield { bytes: full.subarray(0, end), delimiter, overlong: false };
    }
  }
  dropMark();
  const bytes = buffer.subarray(0, filled);
  const last = { bytes, delimiter, overlong: false };
  const hasLineEnd = filled === 0 || bytes.at(-1) === Byte.LineFeed || bytes.at(-1) === Byte.Return;
  yield hasLineEnd ? last : { ...last, tail: tailOf(tail, bytes) };
}

/** Why an overlong chunk is refused. A row that spans lines has a quote that never closed. */
export function overlongRow(file: string, line: number, { bytes }: Chunk): Message {
  const spansLines = bytes.subarray(0, -1).some((byte) => byte === Byte.LineFeed || byte === Byte.Return);
  if (spansLines) return message('unclosed_quote', { file, line });
  return message('line_too_long', { file, line, limit_bytes: LIMITS.lineBytes });
}
