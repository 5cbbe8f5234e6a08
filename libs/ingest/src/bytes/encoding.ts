import { isAscii, isUtf8 } from 'node:buffer';
import { refusal } from '@motorlife/messages';
import { NON_ASCII_TERMS } from '../columns/known-terms.ts';

export const UTF8 = 'utf-8';

// Loaded on demand for its tables. `TextDecoder('euc-kr')` is no substitute: it garbles part of CP949.
const loadIconv = async () => (await import('iconv-lite')).default;

const MARKS = [
  ['\xef\xbb\xbf', UTF8],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

/** Digits and separators fill a table, and in UTF-16 every other byte of theirs is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const start = head.subarray(0, 4096);
  const zeros = [0, 1].map((side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length / start.length);
  if (zeros[1]! > 0.2 && zeros[0]! < 0.05) return 'utf-16le';
  return zeros[0]! > 0.2 && zeros[1]! < 0.05 ? 'utf-16be' : undefined;
}

/** The encoding under which known names and units appear; failing that, CP949 if the bytes pair up as Hangul's do. */
async function legacyEncoding(head: Buffer): Promise<string> {
  const iconv = await loadIconv();
  const scores = [UTF8, 'cp949', 'windows-1252'].map((encoding) => {
    const text = iconv.decode(head, encoding).toLowerCase();
    return { encoding, score: NON_ASCII_TERMS.filter((term) => text.includes(term)).length };
  });
  const best = scores.reduce((first, second) => (second.score > first.score ? second : first));
  if (best.score > 0) return best.encoding;
  const bytes = head.toString('latin1');
  const paired = 2 * (bytes.match(/[\xa1-\xfe]{2}/g)?.length ?? 0);
  const high = bytes.match(/[\x80-\xff]/g)?.length ?? 0;
  const valid = !iconv.decode(head, 'cp949').slice(0, -1).includes('\ufffd');
  return valid && paired >= high / 2 ? 'cp949' : 'windows-1252';
}

/** @param whole whether `head` is all of the file; if not, it may end inside a character */
export async function detectEncoding(head: Buffer, whole: boolean, given: string | undefined): Promise<string> {
  const start = head.toString('latin1', 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (marked !== undefined) return marked;
  if (given !== undefined) {
    if (/^utf-?8$/i.test(given)) return UTF8;
    if (!(await loadIconv()).encodingExists(given)) throw refusal('unknown_encoding', { encoding: given });
    return given.toLowerCase();
  }
  const complete = whole ? head : head.subarray(0, head.findLastIndex((byte) => byte < 0x80) + 1);
  return unmarkedUtf16(head) ?? (isUtf8(complete) ? UTF8 : await legacyEncoding(complete));
}

/** Everything after this step reads UTF-8 alone. */
export async function* toUtf8(pieces: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<Uint8Array> {
  if (encoding === UTF8) return yield* pieces;
  const iconv = await loadIconv();
  const decoder = iconv.getDecoder(encoding as Parameters<typeof iconv.getDecoder>[0]);
  const keepsAscii = /^(cp|windows-?|euc|latin|iso-?8859)/.test(encoding);
  let insideCharacter = false;
  for await (const piece of pieces) {
    yield keepsAscii && !insideCharacter && isAscii(piece) ? piece : Buffer.from(decoder.write(Buffer.from(piece)));
    if (piece.length > 0) insideCharacter = piece[piece.length - 1]! >= 0x80;
  }
  yield Buffer.from(decoder.end() ?? '');
}

/** A small file, such as a config file, in whatever encoding it was saved. */
export async function decodeText(bytes: Buffer): Promise<string> {
  const encoding = await detectEncoding(bytes, true, undefined);
  const text = encoding === UTF8 ? bytes.toString() : (await loadIconv()).decode(bytes, encoding);
  return text.replace(/^\ufeff/, '');
}
