import { cleanText } from './text.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** Days from Excel's day 0 to 1970. */
export const EXCEL_EPOCH_DAYS = 25_569;

const GERMAN_MONTHS: Readonly<Record<string, string>> = { mär: 'mar', mrz: 'mar', mai: 'may', okt: 'oct', dez: 'dec' };
const ZONES: Readonly<Record<string, string>> = {
  kst: '+09',
  jst: '+09',
  cet: '+01',
  mez: '+01',
  cest: '+02',
  mesz: '+02',
};
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAY =
  /\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|\([월화수목금토일]\)|[월화수목금토일]요일|\([月火水木金土日]\)/;
const TIME = new RegExp(
  [
    /(?:(오전|오후|午前|午後|am|pm) ?)?/,
    /(?<![\d:])(\d{1,2})(?::|[시時] ?)(\d{1,2})(?:(?::|[분分] ?)(\d{1,2})(?:([.,:])(\d+))?[초秒s]?|[분分])?/,
    / ?(?:([ap])\.?m\.?)? ?/,
    /(z|(?:utc|gmt)?(?:([+-])(\d{1,2})(?::?(\d{2}))?)?)$/,
  ]
    .map((part) => part.source)
    .join(''),
);
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[t_ ]?(\d\d)(\d\d)(\d\d)(z?))?$/;
const NUMERIC_DATE = /^(\d{1,4})([-/._년年]) ?(\d{1,2})[-/._월月] ?(\d{1,4})[.일日]?$/;
const NAMED_DATE = /^(?:(\d{1,4})[-/. ]*([a-z]{3,9})|([a-z]{3,9})[-/. ]*(\d{1,2}))[-/., ]+(\d{1,4})$/;

/** A timestamp before the order of its date is known. */
export interface Stamp {
  /** The three numbers of the date, or null for a time of day alone. */
  readonly date: readonly [number, number, number] | null;
  /** The orders that its form allows. */
  readonly orders: readonly DateOrder[];
  /** Seconds from that date's midnight, in UTC if the cell gives an offset. */
  readonly seconds: number;
  /** Whether it gives an offset or a zone. Without one, it is some place's local time. */
  readonly hasOffset: boolean;
}

function secondsOf(match: RegExpExecArray): number {
  const [, before, hour, minute, second = '0', mark, fraction = '0', after, , sign, zoneHours, zoneMinutes] = match;
  const half = before ?? after;
  if (Number(hour) > (half ? 12 : 24) || Number(minute) > 59 || Number(second) > 60) return NaN;
  const hours = half ? (Number(hour) % 12) + (/^(p|오후|午後)/.test(half) ? 12 : 0) : Number(hour);
  // Keysight writes milliseconds after a third colon.
  const subseconds = mark === ':' ? Number(fraction) / 1000 : Number(`0.${fraction}`);
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours ?? 0) * 60 + Number(zoneMinutes ?? 0));
  return hours * 3600 + (Number(minute) - zone) * 60 + Number(second) + subseconds;
}

function dateOf(text: string): Pick<Stamp, 'date' | 'orders'> | undefined {
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) {
    const [, first = '', separator, second, third = ''] = numeric;
    const date = [Number(first), Number(second), Number(third)] as const;
    if (first.length === 4 || separator === '년' || separator === '年') return { date, orders: ['ymd'] };
    // No country writes the month first with points.
    const orders: DateOrder[] = separator === '.' ? ['dmy'] : ['dmy', 'mdy'];
    if (first.length === 3 || third.length === 3) return undefined;
    return { date, orders: third.length === 4 ? orders : [...orders, 'ymd'] };
  }
  const [, dayBefore, nameAfter, nameFirst, dayAfter, last] = NAMED_DATE.exec(text) ?? [];
  const month = MONTHS.indexOf((nameAfter ?? nameFirst ?? '').slice(0, 3)) + 1;
  if (month === 0) return undefined;
  return {
    date: [Number(dayBefore ?? dayAfter), month, Number(last)],
    orders: [dayBefore?.length === 4 ? 'ymd' : 'dmy'],
  };
}

/** A date, a time of day, or both. Nothing here depends on the machine's time zone or locale. */
export function parseStamp(cell: string): Stamp | undefined {
  if (cell.length > 60) return undefined;
  const text = cleanText(cell)
    .normalize('NFKC')
    .toLowerCase()
    // An apostrophe keeps a spreadsheet from changing the cell.
    .replace(/^'/, '')
    .replace(WEEKDAY, '')
    .replace(/\p{L}+/gu, (word) =>
      Object.hasOwn(ZONES, word) ? ZONES[word]! : (GERMAN_MONTHS[word.slice(0, 3)] ?? word),
    )
    .replace(/\s+/g, ' ')
    .replace(COMPACT, (_, y, m, d, h, min, s, z) => `${y}-${m}-${d}${h ? ` ${h}:${min}:${s}${z}` : ''}`);
  const time = TIME.exec(text);
  const seconds = time ? secondsOf(time) : 0;
  const dateText = text.slice(0, time?.index).replace(/^[, ]+|[t, _]+$/g, '');
  if (Number.isNaN(seconds)) return undefined;
  const hasOffset = Boolean(time?.[8]);
  if (dateText === '') return time ? { date: null, orders: DATE_ORDERS, seconds, hasOffset } : undefined;
  const date = dateOf(dateText);
  return date && { ...date, seconds, hasOffset };
}

/** Seconds since 1970, or NaN if there is no such date. `order` applies only where the form leaves it open. */
export function epochSeconds({ date, orders, seconds }: Stamp, order: DateOrder): number {
  if (date === null) return seconds;
  const dateOrder = orders.length === 1 ? orders[0]! : order;
  const writtenYear = date[dateOrder.indexOf('y')]!;
  const month = date[dateOrder.indexOf('m')]!;
  const day = date[dateOrder.indexOf('d')]!;
  const century = writtenYear < 70 ? 2000 : 1900;
  const year = writtenYear < 100 ? century + writtenYear : writtenYear;
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const exists = midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === day;
  return exists ? midnight.getTime() / 1000 + seconds : NaN;
}
