import type { Query, QueryCache, QueryCacheNotifyEvent } from '@tanstack/react-query';
import type { Marks } from './follows.ts';

/** While the data change at every poll, a query is refreshed ever more seldom, down to once in this time. */
const LONGEST_PAUSE_MS = 5000;
const PAUSE_FOR_EACH_CHANGE_MS = 700;
/** After a refresh, a query rests for this many times as long as the refresh took, so a busy server is asked less. */
const REST_FACTOR = 3;

/** The errors that say nothing of a query, and that are over once a poll succeeds. */
const OUTAGES = ['unreachable', 'database_unavailable', 'not_signed_in'];
/** A proxy that gives up on a long computation looks like an outage too. */
const MOST_TRIES = 3;

interface Reading {
  /** The query's mark when the request went out whose answer it has. That answer is at least as new. */
  mark?: string;
  /** The same of the request that is under way. */
  pendingMark?: string;
  outagesInARow: number;
  lastRefresh?: { readonly start: number; readonly end: number };
}

const markOf = ({ meta }: Query, marks: Marks): string => meta?.follows?.(marks) ?? marks.data;

/** Keeps the cached queries as new as the marks that it is shown. It never interrupts a request. */
export class Refresher {
  private readonly cache: QueryCache;
  private readonly readings = new WeakMap<Query, Reading>();
  private marks: Marks | undefined;
  private changesInARow = 0;
  /** When the user last wrote. What they changed is shown without a pause. */
  lastWrite = -Infinity;

  constructor(cache: QueryCache) {
    this.cache = cache;
  }

  /** Notes the mark under which each query is read, until the function that this gives is called. */
  watch(): () => void {
    return this.cache.subscribe((event) => this.note(event));
  }

  /** Refreshes the outdated queries that are on screen, and drops the others. One that must wait is left to a later call. */
  see(marks: Marks): void {
    const hasChanged = this.marks !== undefined && this.marks.data !== marks.data;
    this.changesInARow = hasChanged ? this.changesInARow + 1 : 0;
    this.marks = marks;
    for (const query of this.cache.findAll({ fetchStatus: 'idle' })) {
      const reading = this.readingOf(query);
      const wasCutOff = reading.outagesInARow > 0 && reading.outagesInARow < MOST_TRIES;
      if (reading.mark === markOf(query, marks) && !wasCutOff) continue;
      if (query.getObserversCount() === 0) this.cache.remove(query);
      else if (query.isActive() && !this.isResting(reading)) void this.refresh(query, reading);
    }
  }

  private readingOf(query: Query): Reading {
    const reading = this.readings.get(query) ?? { outagesInARow: 0 };
    this.readings.set(query, reading);
    return reading;
  }

  private note(event: QueryCacheNotifyEvent): void {
    if (event.type !== 'updated') return;
    const { action } = event;
    const query = event.query as Query;
    const reading = this.readingOf(query);
    if (action.type === 'fetch') {
      // A further page makes the earlier ones no newer.
      reading.pendingMark = action.meta?.fetchMore ? reading.mark : this.marks && markOf(query, this.marks);
    } else if (action.type === 'success' || action.type === 'error') {
      const isOutage = action.type === 'error' && OUTAGES.includes((action.error as { code?: string }).code ?? '');
      reading.outagesInARow = isOutage ? reading.outagesInARow + 1 : 0;
      reading.mark = reading.pendingMark;
    }
  }

  private isResting({ lastRefresh }: Reading): boolean {
    if (!lastRefresh || lastRefresh.start < this.lastWrite) return false;
    const { start, end } = lastRefresh;
    const pause = Math.min(LONGEST_PAUSE_MS, PAUSE_FOR_EACH_CHANGE_MS * this.changesInARow);
    return performance.now() < end + Math.max(pause, REST_FACTOR * (end - start));
  }

  private async refresh(query: Query, reading: Reading): Promise<void> {
    const start = performance.now();
    // The query's own state has the error.
    await query.fetch().catch(() => null);
    reading.lastRefresh = { start, end: performance.now() };
  }
}
