import { formatDate } from '../../../shared/words/formats.ts';

const DAY = 86_400_000;
const CLOCK = { timeStyle: 'short', hourCycle: 'h23' } as const;
const DAY_OF_MONTH = { month: 'short', day: 'numeric' } as const;

interface Step {
  readonly advance: (date: Date) => void;
  readonly format: Intl.DateTimeFormatOptions;
}

/** Ticks that would be more days apart than this are set at the starts of months. */
const MAX_DAYS_BETWEEN_TICKS = 14;

/** A step of whole months, days or hours that spans about `days` or more. */
function stepOf(days: number): Step {
  if (days > MAX_DAYS_BETWEEN_TICKS) {
    const months = Math.ceil(days / 30.5);
    return { advance: (date) => date.setMonth(date.getMonth() + months), format: { year: 'numeric', month: 'short' } };
  }
  const hours = [1, 2, 3, 6, 12].find((step) => step >= 24 * days);
  if (hours) return { advance: (date) => date.setHours(date.getHours() + hours), format: CLOCK };
  return { advance: (date) => date.setDate(date.getDate() + Math.ceil(days)), format: DAY_OF_MONTH };
}

/** A calendar axis around some moments. Its ticks are at the starts of local hours, days or months. */
export function dateAxis(moments: readonly number[], maxTicks: number) {
  const first = Math.min(...moments);
  const last = Math.max(...moments);
  const margin = Math.max(0.04 * (last - first), DAY / 24);
  const from = first - margin;
  const until = last + margin;
  const days = (until - from) / DAY / maxTicks;
  const { advance, format } = stepOf(days);

  const date = new Date(from);
  date.setHours(0, 0, 0, 0);
  if (days > MAX_DAYS_BETWEEN_TICKS) date.setDate(1);
  const ticks = [];
  while (date.getTime() <= until) {
    const value = date.getTime();
    if (value >= from) ticks.push({ value, label: formatDate(value, format) });
    advance(date);
  }
  return { domain: [from, until] as const, ticks };
}

/** An axis with a place for each moment in turn. A tick has its date, or its time if the tick before has that date. */
export function orderAxis(moments: readonly number[], maxTicks: number) {
  const stride = Math.ceil(moments.length / maxTicks);
  const ticks = moments
    .map((moment, value) => ({ value, label: formatDate(moment, DAY_OF_MONTH) }))
    .filter(({ value }) => value % stride === 0)
    .map((tick, index, all) =>
      all[index - 1]?.label === tick.label ? { ...tick, label: formatDate(moments[tick.value]!, CLOCK) } : tick,
    );
  return { domain: [-0.5, moments.length - 0.5] as const, ticks };
}
