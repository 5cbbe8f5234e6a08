import type { RunningTimes } from '@motorlife/domain';
import { settledOrder } from '@motorlife/ingest';
import type { CalendarSpan } from '@motorlife/ingest';
import type { Log } from '../logs/open-logs.ts';
import type { PlacedBlock } from '../logs/placed-block.ts';

type Span = Omit<CalendarSpan, 'label'>;

function joined(one: Span, other: Span): Span {
  const [older, newer] = one.last <= other.last ? [one, other] : [other, one];
  const reached = older.counter === newer.counter ? older.reached : newer.reached;
  return { ...newer, first: Math.min(one.first, other.first), reached };
}

/** Decides between day first and month first. These dates give no age, so where that is open, they are just not read. */
export function settleCalendars(logs: readonly Log[]): void {
  const all = logs.flatMap(({ plan }) => plan.calendarDates ?? []);
  for (const log of logs) {
    const { calendarDates, scan } = log.plan;
    if (calendarDates === null) continue;
    const dateOrder = settledOrder(calendarDates, all, true);
    log.plan = { ...log.plan, scan: dateOrder ? { ...scan, dateOrder } : { ...scan, calendar: undefined } };
  }
}

/** When each motor ran, gathered from the blocks of logs that have timestamps beside their counters. */
export class Calendars {
  private readonly spans = new Map<string, Span>();
  /** The motors of which some samples have no timestamp. Their other timestamps would mislead. */
  private readonly undated = new Set<string>();

  add({ log, block }: PlacedBlock): void {
    const motorOf = (label: number): string => block.labels[label]!.motor ?? log.motor!;
    if (log.plan.scan.calendar === undefined) block.labels.forEach((_, label) => this.undated.add(motorOf(label)));
    for (const span of block.calendar ?? []) {
      log.startsAt = Math.min(log.startsAt ?? Infinity, span.first);
      if (!block.labels[span.label]!.kept) continue;
      const earlier = this.spans.get(motorOf(span.label));
      this.spans.set(motorOf(span.label), earlier ? joined(earlier, span) : span);
    }
  }

  of(motor: string): RunningTimes | null {
    const span = this.undated.has(motor) ? undefined : this.spans.get(motor);
    return span ? { first: span.first, last: span.reached } : null;
  }
}
