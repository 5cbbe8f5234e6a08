import { cleanText } from './text.ts';
import { findUnit, type Unit } from './units.ts';

export type DecimalMark = '.' | ',';

const PLAIN = {
  '.': /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:\d+(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.' ])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};
const NUMBER_THEN_UNIT = /^([+-]?[\d.,](?:[\d.,' ]{0,40}\d)?(?:e[+-]?\d+)?) ?(\D.{0,20})$/i;
/** Loggers that write in fixed widths put the sign first: `+ 64.5`. */
const SPACE_AFTER_SIGN = /(?<=^[+-]) +/;

/**
 * Reads digits with at most one mark, which nearly every cell is, and gives NaN for anything else.
 * With up to 15 digits, the division rounds exactly as `Number` does.
 */
function parseShort(text: string, mark: number): number {
  let digits = 0;
  let scale = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      digits = digits * 10 + code - 48;
      scale *= 10;
    } else if (code === mark && scale === 0 && at > 0) scale = 1;
    else return NaN;
  }
  return text.length > 0 && text.length <= 15 ? digits / (scale || 1) : NaN;
}

function parseBare(text: string, mark: DecimalMark): number {
  const short = parseShort(text, mark.charCodeAt(0));
  if (!Number.isNaN(short)) return short;
  if (PLAIN[mark].test(text)) return Number(mark === '.' ? text : text.replace(',', '.'));
  const separator = GROUPED[mark].exec(text)?.[1];
  return separator === undefined ? NaN : Number(text.replaceAll(separator, '').replace(',', '.'));
}

interface Quantity {
  readonly value: number;
  /** The unit typed in the cell, if any. */
  readonly unit: Unit | undefined;
}

function parseWith(cell: string, mark: DecimalMark): Quantity | undefined {
  const bare = parseBare(cell, mark);
  if (!Number.isNaN(bare)) return { value: bare, unit: undefined };
  if (cell.length > 80) return undefined;
  const text = cleanText(cell).normalize('NFKC').replace('−', '-').replace(SPACE_AFTER_SIGN, '').replaceAll('’', "'");
  const [, digits = text, suffix] = NUMBER_THEN_UNIT.exec(text) ?? [];
  // The S of "3000 S" is "suspended" as likely as seconds.
  const typedUnit = suffix === undefined || suffix === 'S' ? undefined : findUnit(suffix);
  const value = parseBare(typedUnit ? digits : text, mark);
  return Number.isNaN(value) ? undefined : { value, unit: typedUnit };
}

/** The mark that a cell proves, `either` when the two readings differ (1,234), and null when it does not matter. */
export function markOf(cell: string): DecimalMark | 'either' | null {
  if (!/[.,．，]/.test(cell)) return null;
  const withPoint = parseWith(cell, '.');
  const withComma = parseWith(cell, ',');
  if (withPoint && withComma) return withPoint.value === withComma.value ? null : 'either';
  if (withPoint) return '.';
  return withComma ? ',' : null;
}

/** Why a cell is no number under its column's decimal mark. */
export function numberProblem(cell: string) {
  const mark = markOf(cell);
  if (mark === null) return 'not_a_number';
  return mark === 'either' ? 'ambiguous_decimal' : 'mixed_decimal';
}

/** A number, perhaps with its unit. With no `mark`, only a cell that can be read one way is read. */
export function parseQuantity(cell: string, mark: DecimalMark | null): Quantity | undefined {
  if (mark !== null) return parseWith(cell, mark);
  const proven = markOf(cell);
  return proven === 'either' ? undefined : parseWith(cell, proven ?? '.');
}

/** Any reading of a cell as a number: enough to judge what sort of column it is in. */
export const roughQuantity = (cell: string): Quantity | undefined => parseWith(cell, '.') ?? parseWith(cell, ',');
