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
