const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/** Null if nothing was typed, and NaN if it is no number. "1,500" is one, but "1,5" is not: it must never become 15. */
export function readNumber(text: string): number | null {
  const typed = text.normalize('NFKC').trim();
  if (typed === '') return null;
  const value = PLAIN.test(typed) || GROUPED.test(typed) ? Number(typed.replaceAll(',', '')) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Here "100,200" could be one number or two, so it is NaN. */
export const readList = (text: string): number[] =>
  text
    .normalize('NFKC')
    .split(/,?\s+|;/)
    .filter(Boolean)
    .map((item) => (item.includes(',') ? NaN : readNumber(item)!));

/** Through text, so that 95.1 % is the double nearest to 0.951. */
export function readPercent(text: string): number | null {
  const percent = readNumber(text);
  return percent === null ? null : Number((percent / 100).toPrecision(15));
}

export const numberText = (value: number | null | undefined): string => String(value ?? '');
export const percentText = (share: number | null | undefined): string =>
  typeof share === 'number' ? String(Number((100 * share).toPrecision(15))) : '';
