import { fold } from '../values/text.ts';

/** The folded headers of the parts of a clock, from the largest to the smallest. */
export const PART_NAMES = {
  year: /^(year|yr|yy|yyyy|jahr|년|연|년도|연도|年)$/,
  month: /^(month|mon|mo|monat|월|月)$/,
  day: /^(days?|dd|dayofyear|doy|julianday|tage?|일|日)$/,
  hour: /^(hours?|hrs?|hh?|stunden?|std|시|시간|時)$/,
  minute: /^(minutes?|minuten|mins?|mi|분|分)$/,
  second: /^(seconds?|secs?|ss?|sekunden?|sek|초|秒)$/,
  millisecond: /^(ms|msec|millis(ec(onds?)?)?|millisekunden?|밀리초|ミリ秒)$/,
};

/** Whether a row names three parts of a clock or more. It is then a header, though its names are units too. */
export function namesClock(cells: readonly string[]): boolean {
  const keys = cells.map(fold);
  const parts = Object.values(PART_NAMES).filter((name) => keys.some((key) => name.test(key)));
  return parts.length + Number(keys.includes('mm')) >= 3;
}
