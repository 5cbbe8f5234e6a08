import { parseQuantity } from '../../values/numbers.ts';
import { EXCEL_EPOCH_DAYS } from '../../values/timestamps.ts';
import type { Archive } from './archive.ts';

/** What a cell's number format says that its number is. */
export interface CellFormat {
  readonly kind: 'number' | 'percent' | 'date' | 'duration';
  /** The unit or the survivor's mark that it shows after the number, as `0 "days"` and `0"+"` do. */
  readonly suffix?: string | undefined;
}

export const PLAIN_NUMBER: CellFormat = { kind: 'number' };

/** The built-in formats of ECMA-376 part 1, 18.8.30, with those of the East Asian locales. */
function builtInKind(id: number): CellFormat['kind'] {
  if (id === 9 || id === 10) return 'percent';
  if ([18, 19, 20, 21, 32, 33, 45, 46, 47].includes(id)) return 'duration';
  return (id >= 14 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'number';
}

/** The text that a format shows after a positive number, if that says what the number is. */
function suffixOf(code: string): string | undefined {
  const tokens: string[] = code.match(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|g\/표준|g\/標準|./giu) ?? [];
  const positive = tokens.includes(';') ? tokens.slice(0, tokens.indexOf(';')) : tokens;
  const lastDigit = positive.findLastIndex((token) => /^([0#?]|general|g\/..)$/i.test(token));
  const shown = positive.slice(lastDigit + 1).filter((token) => !/^[_*[]/.test(token));
  // A comma after the digits, as in `0,"K"`, divides by a thousand. It stays in the text, which is then no unit.
  const text = shown
    .map((token) => token.replace(/^\\|"/g, ''))
    .join('')
    .trim();
  return lastDigit >= 0 && (text === '+' || parseQuantity(`1 ${text}`, '.')?.unit) ? text : undefined;
}

function customFormat(code: string): CellFormat {
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (/[yd]/i.test(symbols)) return { kind: 'date' };
  if (/[hs]|\[m/i.test(symbols)) return { kind: 'duration' };
  return symbols.includes('%') ? { kind: 'percent' } : { kind: 'number', suffix: suffixOf(code) };
}

/** The format of each cell style, by the style's index. */
export async function readFormats(archive: Archive, part: string | undefined): Promise<CellFormat[]> {
  const customs = new Map<number, CellFormat>();
  const formats: CellFormat[] = [];
  if (part === undefined) return formats;
  let inCellStyles = false;
  await archive.walk(part, {
    open(name, attributes) {
      if (name === 'cellXfs') inCellStyles = true;
      if (name !== 'numFmt' && !(name === 'xf' && inCellStyles)) return;
      const { numFmtId, formatCode = '' } = attributes();
      const id = Number(numFmtId);
      if (name === 'numFmt') customs.set(id, customFormat(formatCode));
      else formats.push(customs.get(id) ?? { kind: builtInKind(id) });
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

const DAY_MS = 86_400_000;
/** Days from day 0 of Excel's other date system to 1970. */
const EXCEL_1904_EPOCH_DAYS = 24_107;

/** A numeric cell as text that keeps its meaning: 0.17 shown as 17 % must not turn into 0.17 under a header in %. */
export function formatNumber(raw: string, { kind, suffix }: CellFormat, from1904: boolean): string {
  if (raw === '') return raw;
  if (suffix !== undefined) return suffix === '+' ? `${raw}+` : `${raw} ${suffix}`;
  const value = Number(raw);
  if (kind === 'number' || !(Math.abs(value) < 1e6)) return raw;
  if (kind === 'percent') return `${Number((value * 100).toPrecision(15))}%`;
  if (value < 0) return raw;
  // Ten thousand days is 27 years: no test is that long, and no date that early.
  if (value < 10_000) {
    const ms = Math.round(value * DAY_MS);
    return `${Math.floor(ms / 3_600_000)}${new Date(ms).toISOString().slice(13, 23)}`;
  }
  const days = value - (from1904 ? EXCEL_1904_EPOCH_DAYS : EXCEL_EPOCH_DAYS);
  return new Date(Math.round(days * DAY_MS)).toISOString().replace(/T00:00:00.000Z|Z/, '');
}
