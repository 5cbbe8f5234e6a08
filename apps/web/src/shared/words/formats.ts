import { withUnit } from '@motorlife/export/content';
import { formatCount, formatLife } from '@motorlife/messages';
import { currentLanguage } from './language.ts';

export const DASH = '–';

/** An estimate, to the digits that it deserves. */
export const lifeIn = (unit: string) => (life: number) => withUnit(formatLife(life), unit);

/** What was measured or entered, which keeps more of its digits than an estimate. */
const formatAmount = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 7 });
export const amountIn = (value: number, unit: string): string => withUnit(formatAmount(value), unit);

const locale = (): string => (currentLanguage() === 'ko' ? 'ko' : 'en-GB');

/** A Korean date has spaces between its numbers, at which a line must not break. */
export const formatDate = (
  at: string | number,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string => new Date(at).toLocaleString(locale(), options).replace(/(?<=\d\.) (?=\d+\.)/g, '\u00a0');
export const formatMoment = (at: string): string =>
  formatDate(at, { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' });

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return withUnit(String(Number((bytes / 1000 ** power).toPrecision(3))), ['B', 'kB', 'MB', 'GB', 'TB'][power]!);
}

/** A heading with the number of things under it, if there are any. */
export const counted = (name: string, count = 0): string => (count > 0 ? `${name} · ${formatCount(count)}` : name);
