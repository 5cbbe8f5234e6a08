import { formatGiven, formatLevel, formatShape, withUnit } from '@motorlife/export/content';
import { formatCount, formatLife } from '@motorlife/messages';
import { resultLabels } from '@motorlife/messages/labels';
import type { Estimate } from '../api/fragments.ts';
import type { Input } from '../api/graphql.ts';
import { currentLanguage } from '../shell/language.ts';

export const DASH = '–';

/** An estimate, to the digits that it deserves. */
export const lifeIn = (unit: string) => (life: number) => withUnit(formatLife(life), unit);

/** What was measured or entered, which keeps more of its digits than an estimate. */
const formatAmount = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 7 });
export const amountIn = (value: number, unit: string): string => withUnit(formatAmount(value), unit);

interface Target {
  readonly percent: number;
  readonly life: number;
  readonly unit: string;
  readonly confidence?: number | undefined;
  readonly mode?: string | null;
}

/** Such as "B10 ≥ 2,000 h, C90", with the confidence as specifications write it. */
export function targetText({ percent, life, unit, confidence, mode }: Target): string {
  const level = confidence === undefined ? '' : `, C${formatGiven(100 * confidence)}`;
  return `B${formatGiven(percent)}\u00a0≥\u00a0${amountIn(life, unit)}${level}${mode ? ` (${mode})` : ''}`;
}

export interface Confidence {
  readonly confidenceLevel: number;
  readonly sides: 'TWO' | 'LOWER';
  /** CHI_SQUARE goes with a β that was given. */
  readonly boundsMethod?: Input<'BoundsMethod'> | null;
}

/** A value, and under it its bounds with their level. Without an estimate, the lower bound stands in and says so. */
export function figureOf(
  value: Estimate | null,
  { confidenceLevel, sides, boundsMethod }: Confidence,
  format: (value: number) => string,
): { value: string; range: string } {
  const words = resultLabels[currentLanguage()];
  const { estimate = null, lower = null, upper = null } = value ?? {};
  // One end of a two-sided interval has half of the risk.
  const lone = formatLevel(sides === 'TWO' ? (1 + confidenceLevel) / 2 : confidenceLevel);
  if (estimate === null) {
    if (lower === null) return { value: DASH, range: value ? words.noEstimate : '' };
    return { value: `≥\u00a0${format(lower)}`, range: words.sides.lower(lone) };
  }
  const shown = format(estimate);
  if (format === formatShape && boundsMethod === 'CHI_SQUARE') return { value: shown, range: words.assumed };
  if (lower === null && upper === null) return { value: shown, range: words.unbounded };
  if (lower !== null && upper !== null) {
    const dash = currentLanguage() === 'ko' ? '~' : DASH;
    return { value: shown, range: `${format(lower)} ${dash} ${format(upper)} (${formatLevel(confidenceLevel)})` };
  }
  return { value: shown, range: `${lower === null ? '≤' : '≥'}\u00a0${format(lower ?? upper!)} (${lone})` };
}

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
