import type { RunningTimes } from '@motorlife/domain';
import { settledOrder, type CalendarSpan } from '@motorlife/ingest';
import type { Log } from '../logs/open-logs.ts';
import type { LogReducer } from './reduce-logs.ts';

type Span = Omit<CalendarSpan, 'label'>;

function joined(first: Span, second: Span): Span {
  const older = first.last <= second.last ? first : second;
  const newer = older === first ? second : first;
  const reached = older.counter === newer.counter ? older.reached : newer.reached;
  return { ...newer, first: Math.min(first.first, second.first), reached };
}

/** Decides between day first and month first. These dates give no age, so where that stays open, they are not read. */
export function settleCalendars(logs: readonly Log[]): void {
  const all = logs.flatMap(({ plan }) => plan.calendarDates ?? []);
  for (const log of logs) {
    const { calendarDates, scan } = log.plan;
    if (calendarDates === null) continue;
    const dateOrder = settledOrder(calendarDates, all, true);
    log.plan = { ...log.plan, scan: dateOrder ? { ...scan, dateOrder } : { ...scan, calendar: undefined } };
  }
}

interface State {
  readonly spans: Map<string, Span>;
  /** The motors of which some samples have no timestamp. Their other timestamps would mislead. */
  readonly undated: Set<string>;
  readonly fileStarts: Map<number, number>;
}

export interface Calendars {
  /** When each motor ran. */
  readonly runningTimes: ReadonlyMap<string, RunningTimes>;
  /** The earliest timestamp in each log that has any, by its id. */
  readonly fileStarts: ReadonlyMap<number, number>;
}

/** Gathers the timestamps that stand beside counters. */
export const calendars: LogReducer<State, Calendars> = {
  start: () => ({ spans: new Map(), undated: new Set(), fileStarts: new Map() }),

  add({ spans, undated, fileStarts }, { log, logId, block }) {
    if (log.plan.scan.calendar === undefined) {
      for (const { motor } of block.labels) undated.add(motor ?? log.motor!);
    }
    for (const span of block.calendar ?? []) {
      fileStarts.set(logId, Math.min(fileStarts.get(logId) ?? Infinity, span.first));
      const label = block.labels[span.label]!;
      if (!label.kept) continue;
      const motor = label.motor ?? log.motor!;
      const earlier = spans.get(motor);
      spans.set(motor, earlier ? joined(earlier, span) : span);
    }
  },

  finish({ spans, undated, fileStarts }) {
    const dated = [...spans].filter(([motor]) => !undated.has(motor));
    const runningTimes = new Map(dated.map(([motor, { first, reached }]) => [motor, { first, last: reached }]));
    return { runningTimes, fileStarts };
  },
};
