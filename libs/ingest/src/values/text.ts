import { startOf } from '@motorlife/messages';

// eslint-disable-next-line no-control-regex -- terminal colours, padding and zero-width marks are not part of a cell
const INVISIBLE = /\x1b\[[\d;]*m|[\0\x1a\u200b\ufeff]/g;
const PLAIN = /^[ -~]*$/;

/** A cell as its writer saw it, composed (NFC) so that a name saved on macOS equals one saved on Windows. */
export function cleanText(cell: string): string {
  return PLAIN.test(cell) ? cell : cell.replace(INVISIBLE, '').normalize('NFC').trim();
}

/** A name in a cell. Spreadsheets and our own exports put an apostrophe before text that looks like a formula. */
export function cleanName(cell: string): string {
  return cleanText(cell).replace(/^'(?=['=+\-@])/, '');
}

/** For matching words: no letter case, full-width forms, spaces or punctuation. */
export function fold(text: string): string {
  return cleanText(text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** A cell as a message quotes it. */
export function excerpt(cell: string): string {
  const text = cleanText(cell).replace(/\p{Cc}+/gu, ' ');
  return text.length > 60 ? `${startOf(text, 60)}…` : text;
}
