import { withUnit } from '@motorlife/export/figures';
import { formatCount, formatLife } from '@motorlife/messages';
import { currentLanguage } from './language.ts';
import { commonWords } from './words.ts';

export { amountIn } from '@motorlife/export/figures';

export const DASH = '–';

/** Makes a formatter of estimated lives, which are rounded to a few digits. */
export const lifeIn = (unit: string) => (life: number) => withUnit(formatLife(life), unit);

/** Joins the parts of a line with middle dots, and leaves out the empty ones. */
export const dotted = (...parts: (string | false | 0 | null | undefined)[]): string =>
  parts.filter(Boolean).join(' · ');

export function formatDate(at: string | number, options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' }): string {
  const text = new Date(at).toLocaleString(currentLanguage() === 'ko' ? 'ko' : 'en-GB', options);
  // A Korean date has spaces between its numbers, at which a line must not break.
  return text.replace(/(?<=\d\.) (?=\d+\.)/g, '\u00a0');
}

export const formatMoment = (at: string): string =>
  formatDate(at, { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h23' });

/** A heading with the number of things under it, if there are any. */
export const withCount = (name: string, count = 0): string => (count > 0 ? `${name} · ${formatCount(count)}` : name);

/** Who did something. The server's admin token has no account, and goes by the name of its variable, which no account may take. */
export const actorName = (name: string): string => (name === 'MOTORLIFE_ADMIN_TOKEN' ? commonWords.adminToken : name);
