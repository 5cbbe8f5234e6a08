import { formatDate } from '../../../shared/words/formats.ts';

const DAY = 86_400_000;
const CLOCK = { timeStyle: 'short', hourCycle: 'h23' } as const;

function ticksFrom(start: Date, end: number, advance: (date: Date) => void, options: Intl.DateTimeFormatOptions) {
  const ticks = [];
  for (; start.getTime() <= end; advance(start))
    ticks.push({ value: start.getTime(), label: formatDate(start.getTime(), options) });
  return ticks;
}

/** A calendar axis around some moments, with about `most` ticks or fewer at the starts of local hours, days or months. */
export function dateAxis(moments: readonly number[], most: number) {
  const first = Math.min(...moments);
  const last = Math.max(...moments);
  const margin = Math.max(0.04 * (last - first), DAY / 24);
  const from = first - margin;
  const until = last + margin;
  const days = (until - from) / DAY / most;
  const start = new Date(from);
  start.setHours(0, 0, 0, 0);
  if (days > 14) start.setDate(1);
  const months = Math.ceil(days / 30.5);
  const hours = [1, 2, 3, 6, 12].find((step) => step >= 24 * days);
  const ticks =
    days > 14
      ? ticksFrom(start, until, (date) => date.setMonth(date.getMonth() + months), { year: 'numeric', month: 'short' })
      : hours === undefined
        ? ticksFrom(start, until, (date) => date.setDate(date.getDate() + Math.ceil(days)), {
            month: 'short',
            day: 'numeric',
          })
        : ticksFrom(start, until, (date) => date.setHours(date.getHours() + hours), CLOCK);
  return { domain: [from, until] as const, ticks: ticks.filter(({ value }) => value >= from) };
}

/** A place for each moment in turn, labelled with its date where that changes, and else with its time. */
export function orderAxis(moments: readonly number[], most: number) {
  const every = Math.ceil(moments.length / most);
  const ticks = moments
    .map((moment, value) => ({ value, label: formatDate(moment, { month: 'short', day: 'numeric' }) }))
    .filter(({ value }) => value % every === 0)
    .map((tick, index, all) =>
      all[index - 1]?.label === tick.label ? { ...tick, label: formatDate(moments[tick.value]!, CLOCK) } : tick,
    );
  return { domain: [-0.5, moments.length - 0.5] as const, ticks };
}
