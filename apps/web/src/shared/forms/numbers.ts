const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/** Gives null for empty text, and NaN for no number. "1,500" is a number, but "1,5" must never be read as 15. */
export function readNumber(text: string): number | null {
  const typed = text.normalize('NFKC').trim();
  if (typed === '') return null;
  const value = PLAIN.test(typed) || GROUPED.test(typed) ? Number(typed.replaceAll(',', '')) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Reads a number, or a fraction such as 1/500, as its parts. */
export function readFraction(text: string): number[] {
  const parts = text.normalize('NFKC').split('/').map(readNumber);
  if (parts.length === 1) return parts[0] === null ? [] : [parts[0]!];
  return parts.length === 2 ? parts.map((part) => part ?? NaN) : [NaN];
}

/** The items of a list, which has spaces or semicolons between them. */
export const listItems = (text: string): string[] =>
  text
    .normalize('NFKC')
    .split(/,?\s+|;/)
    .filter(Boolean);

/** Reads a list of numbers. "100,200" could be one number or two, so it gives NaN. */
export const readList = (text: string): number[] =>
  listItems(text).map((item) => (item.includes(',') ? NaN : readNumber(item)!));

/** A percentage as a ratio. It is rounded to 15 digits, so that 95.1 gives the double nearest to 0.951. */
export const ratioOf = (percent: number): number => Number((percent / 100).toPrecision(15));

export function readPercent(text: string): number | null {
  const percent = readNumber(text);
  return percent === null ? null : ratioOf(percent);
}

export const numberText = (value: number | null | undefined): string => String(value ?? '');
export const percentText = (share: number | null | undefined): string =>
  typeof share === 'number' ? String(Number((100 * share).toPrecision(15))) : '';
