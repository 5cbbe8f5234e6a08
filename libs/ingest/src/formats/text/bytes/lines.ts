import { StringDecoder } from 'node:string_decoder';
import { asBuffer } from '../../../reader/source.ts';
import { Byte } from './byte.ts';

const endsLine = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === Byte.LineFeed || (bytes[at] === Byte.Return && bytes[at + 1] !== Byte.LineFeed);

/** The position after `count` line ends. */
export function afterLines(bytes: Uint8Array, from: number, count: number): number {
  let at = from;
  for (let left = count; left > 0 && at < bytes.length; at++) if (endsLine(bytes, at)) left--;
  return at;
}

/** The start of the line that is `count` lines above `from`, which is a line's start or the end of the text. */
export function beforeLines(bytes: Uint8Array, from: number, count: number): number {
  let at = from;
  for (let left = count; left > 0 && at > 0; at--) if (endsLine(bytes, at - 2)) left--;
  return at;
}

/** More of a line than this helps nobody who reads it on a screen. */
const MOST_BYTES = 4000;

function shown(line: Buffer): string {
  // The decoder holds back a character that the limit cuts in two.
  const text = new StringDecoder().write(line.subarray(0, MOST_BYTES)).replace(/^\ufeff/, '');
  return line.length > MOST_BYTES ? `${text}…` : text;
}

function indexOrEnd(bytes: Buffer, byte: number, from: number): number {
  const at = bytes.indexOf(byte, from);
  return at < 0 ? bytes.length : at;
}

/** Some lines of a text, by their numbers from 1. LF, CRLF and CR each end a line. All of the pieces are consumed. */
export async function linesOf(
  pieces: AsyncIterable<Uint8Array>,
  numbers: readonly number[],
): Promise<Map<number, string>> {
  const wanted = new Set(numbers);
  const lastWanted = numbers.reduce((most, number) => Math.max(most, number), 0);
  const found = new Map<number, string>();
  let line = 1;
  let lineBytes = Buffer.alloc(0);
  let endedInReturn = false;
  for await (const piece of pieces) {
    const bytes = asBuffer(piece);
    if (bytes.length === 0 || line > lastWanted) continue;
    let from = endedInReturn && bytes[0] === Byte.LineFeed ? 1 : 0;
    let nextFeed = -1;
    let nextReturn = -1;
    while (from < bytes.length) {
      if (nextFeed < from) nextFeed = indexOrEnd(bytes, Byte.LineFeed, from);
      if (nextReturn < from) nextReturn = indexOrEnd(bytes, Byte.Return, from);
      const end = Math.min(nextFeed, nextReturn);
      if (wanted.has(line) && lineBytes.length <= MOST_BYTES) {
        lineBytes = Buffer.concat([lineBytes, bytes.subarray(from, end)]);
      }
      if (end === bytes.length) break;
      if (wanted.has(line)) {
        found.set(line, shown(lineBytes));
        lineBytes = Buffer.alloc(0);
      }
      line++;
      from = end + (nextFeed === nextReturn + 1 ? 2 : 1);
    }
    endedInReturn = bytes.at(-1) === Byte.Return;
  }
  if (lineBytes.length > 0) found.set(line, shown(lineBytes));
  return found;
}
