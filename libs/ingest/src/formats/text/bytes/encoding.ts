import { isAscii, isUtf8 } from 'node:buffer';
import { refusal } from '@motorlife/messages';
import { NAMES, TERMS, termsOf } from '../../../headings/vocabulary.ts';
import { STATUS_WORDS } from '../../../values/statuses.ts';

export const UTF8 = 'utf-8';

// Its tables are large, so it is loaded on demand. `TextDecoder('euc-kr')` is no substitute: it garbles part of CP949.
const loadIconv = async () => (await import('iconv-lite')).default;

const MARKS = [
  ['\xef\xbb\xbf', UTF8],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

/** Text whose presence shows that a file was decoded rightly. One Hangul syllable alone can be chance. */
const NON_ASCII_TERMS: readonly string[] = [
  ...[...Object.values(TERMS), ...Object.values(NAMES)].flatMap(termsOf),
  ...STATUS_WORDS.keys(),
]
  .flatMap((term) => term.match(/\p{L}+/gu) ?? [])
  .filter((term) => term.length > 1 && /[^ -~]/.test(term))
  .concat('°c', '°f', 'ºc', '℃', '℉', 's²', '㎨', 'µm', '오전', '오후');

/** Digits and separators fill a table, and in UTF-16 every other byte of theirs is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const start = head.subarray(0, 4096);
  const evenZeros = start.filter((byte, at) => byte === 0 && at % 2 === 0).length / start.length;
  const oddZeros = start.filter((byte, at) => byte === 0 && at % 2 === 1).length / start.length;
  if (oddZeros > 0.2 && evenZeros < 0.05) return 'utf-16le';
  return evenZeros > 0.2 && oddZeros < 0.05 ? 'utf-16be' : undefined;
}

/**
 * The encoding under which known names and units appear; failing that, CP949 if the bytes pair up as Hangul's do.
 * A table has only a few words among its digits, which is too little for a detector that goes by statistics.
 */
async function legacyEncoding(head: Buffer): Promise<string> {
  const iconv = await loadIconv();
  const scores = [UTF8, 'cp949', 'windows-1252', 'shift_jis'].map((encoding) => {
    const text = iconv.decode(head, encoding).toLowerCase();
    return { encoding, score: NON_ASCII_TERMS.filter((term) => text.includes(term)).length };
  });
  const best = scores.reduce((first, second) => (second.score > first.score ? second : first));
  if (best.score > 0) return best.encoding;
  const bytes = head.toString('latin1');
  const pairedBytes = 2 * (bytes.match(/[\xa1-\xfe]{2}/g)?.length ?? 0);
  const highBytes = bytes.match(/[\x80-\xff]/g)?.length ?? 0;
  const isValid = !iconv.decode(head, 'cp949').slice(0, -1).includes('\ufffd');
  return isValid && pairedBytes >= highBytes / 2 ? 'cp949' : 'windows-1252';
}

/**
 * A byte-order mark outweighs the user's setting, which outweighs detection.
 * @param isWhole whether `head` is all of the file; if not, it may end inside a character
 */
export async function detectEncoding(head: Buffer, isWhole: boolean, setting: string | undefined): Promise<string> {
  const start = head.toString('latin1', 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (marked !== undefined) return marked;
  if (setting !== undefined) {
    if (/^utf-?8$/i.test(setting)) return UTF8;
    if (!(await loadIconv()).encodingExists(setting)) throw refusal('unknown_encoding', { encoding: setting });
    return setting.toLowerCase();
  }
  const complete = isWhole ? head : head.subarray(0, head.findLastIndex((byte) => byte < 0x80) + 1);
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
    const isAlreadyUtf8 = keepsAscii && !insideCharacter && isAscii(piece);
    yield isAlreadyUtf8 ? piece : Buffer.from(decoder.write(Buffer.from(piece)));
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
