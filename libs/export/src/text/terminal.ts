/** Control characters, line separators, the marks that reorder text, and what else XML forbids. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff\p{Cs}]/gu;
/** Hangul, CJK, full-width forms and emoji, which take two columns. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;

/** Combining accents, the vowels and finals of decomposed Hangul (file names on macOS), and zero-width spaces. */
const isZeroWidth = (code: number): boolean =>
  (code >= 0x300 && code <= 0x36f) || (code >= 0x1160 && code <= 0x11ff) || (code >= 0x200b && code <= 0x200d);

/** Replaces the characters that a terminal would obey instead of showing, or that would make an SVG file invalid. */
export const printable = (text: string): string => text.replace(/[\t\n\r]+/g, ' ').replace(UNPRINTABLE, '\ufffd');

/** The number of columns that the text takes in a terminal. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    if (code < 0x300) width += 1;
    else if (!isZeroWidth(code)) width += WIDE.test(character) ? 2 : 1;
  }
  return width;
}

/** Breaks at spaces. A longer word, such as a path, stays whole so that it can be copied. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const word of text.split(' ')) {
    const size = widthOf(word);
    const fits = used + 1 + size <= width;
    if (fits) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
    used = fits ? used + 1 + size : size;
  }
  return lines;
}
