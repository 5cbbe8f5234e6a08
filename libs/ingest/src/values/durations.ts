import { sum } from './lists.ts';
import { findUnit, unit, type Unit } from './units.ts';

const CLOCK_FORM = /^\d+(?::[0-5]\d){1,2}(?:[.,]\d+)?$/;
/** pandas writes `1 days 06:00:00`, Python `1 day, 6:00:00`, .NET `1.06:00:00`, and recorders `1:06:00:00`. */
const DAYS_THEN_CLOCK = /^(\d+)(?: ?(?:days?|d|tage?|일|日),? ?|[.: ](?=\d\d:\d\d:))((?:[01]?\d|2[0-3]):.+)$/i;
const ISO_8601 = /^P(?=.*\d)(?:(\d+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const TERMS = /^(?:\d+(?:\.\d+)? ?\p{L}+ ?){2,4}$/u;
const ISO_SECONDS = [86_400, 3600, 60, 1];

function secondsOfClockForm(text: string, isInMinutes: boolean): number {
  if (!CLOCK_FORM.test(text)) return NaN;
  const parts = text.replace(',', '.').split(':').map(Number);
  const seconds = parts.reduce((total, part) => total * 60 + part);
  const isHoursAndMinutes = parts.length === 2 && !/[.,]/.test(text) && !isInMinutes;
  return isHoursAndMinutes ? seconds * 60 : seconds;
}

/** `1h 30m` or `2일 3시간`. Beside other units of time, a lone m is minutes. */
function secondsOfTerms(text: string): number {
  let seconds = 0;
  for (const [, number, word = ''] of text.matchAll(/([\d.]+) ?(\p{L}+)/gu)) {
    const term = findUnit(word === 'm' ? 'min' : word);
    seconds += term?.dimension === 'duration' ? Number(number) * term.scale : NaN;
  }
  return seconds;
}

function secondsOf(cell: string, isInMinutes: boolean): number {
  const clock = secondsOfClockForm(cell, isInMinutes);
  if (!Number.isNaN(clock) || cell.length > 40) return clock;
  const [, days, time] = DAYS_THEN_CLOCK.exec(cell) ?? [];
  if (time !== undefined) return Number(days) * 86_400 + secondsOfClockForm(time, false);
  const iso = ISO_8601.exec(cell);
  if (iso) return sum(ISO_SECONDS.map((scale, part) => Number(iso[part + 1] ?? 0) * scale));
  return TERMS.test(cell) ? secondsOfTerms(cell) : NaN;
}

/**
 * Reads h:mm:ss with any number of hours, perhaps after days; several terms with their units; or ISO 8601.
 * Two parts are h:mm, unless they have a fraction or the column is in minutes.
 */
export function parseDuration(cell: string, columnUnit?: Unit | null): { value: number; unit: Unit } | undefined {
  const value = secondsOf(cell, columnUnit?.symbol === 'min');
  return Number.isNaN(value) ? undefined : { value, unit: unit('s') };
}
