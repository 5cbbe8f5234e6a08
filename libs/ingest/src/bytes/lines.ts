import { StringDecoder } from 'node:string_decoder';
import { Byte } from './byte.ts';
import { asBuffer } from './source.ts';
import type { Tap, Text } from './text.ts';

/** More of a line than this helps nobody who reads it on a screen. */
const MOST_BYTES = 4000;

/** Some lines of a text, by their numbers from 1. As for the parser, LF, CRLF and CR each end a line. `tap` sees it all. */
export async function linesOf(text: Text, numbers: readonly number[], tap?: Tap): Promise<Map<number, string>> {
  const wanted = new Set(numbers);
  const last = numbers.reduce((most, number) => Math.max(most, number), 0);
  const found = new Map<number, string>();
  let [line, kept, wasReturn] = [1, Buffer.alloc(0), false];
  const keep = (): void => {
    const whole = new StringDecoder().write(kept.subarray(0, MOST_BYTES)).replace(/^\ufeff/, '');
    found.set(line, kept.length > MOST_BYTES ? `${whole}…` : whole);
    kept = Buffer.alloc(0);
  };
  for await (const piece of text.open(tap)) {
    const bytes = asBuffer(piece);
    if (bytes.length === 0 || line > last) continue;
    const next = (byte: number, from: number) => {
      const at = bytes.indexOf(byte, from);
      return at < 0 ? bytes.length : at;
    };
    let [from, feed, carriage] = [wasReturn && bytes[0] === Byte.LineFeed ? 1 : 0, -1, -1];
    while (from < bytes.length) {
      if (feed < from) feed = next(Byte.LineFeed, from);
      if (carriage < from) carriage = next(Byte.Return, from);
      const end = Math.min(feed, carriage);
      if (wanted.has(line) && kept.length <= MOST_BYTES) kept = Buffer.concat([kept, bytes.subarray(from, end)]);
      if (end === bytes.length) break;
      if (wanted.has(line)) keep();
      line++;
      from = end + (feed === carriage + 1 ? 2 : 1);
    }
    wasReturn = bytes.at(-1) === Byte.Return;
  }
  if (kept.length > 0) keep();
  return found;
}
