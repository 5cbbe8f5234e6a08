import { log } from '../process/log.ts';
import { repeat } from '../process/repeat.ts';
import type { Reply } from './calls.ts';
import type { Thread } from './thread.ts';

const LOOK_EVERY_MS = 50;

const oldestFirst = <T>(turns: ReadonlyMap<T, number>): T[] =>
  [...turns].sort(([, first], [, second]) => first - second).map(([member]) => member);

/**
 * Keeps the threads of a process within its memory. V8 limits only each thread's heap, and what a task needs is not known
 * before it runs. So when the process holds too much, idle threads end, and then the newest task is put off until another
 * has ended. The oldest always goes on. A task keeps its age when it begins again, or a stream of others would starve it.
 */
export class MemoryGuard {
  /** The one that has been idle longest is first. */
  private readonly idle = new Set<Thread>();
  /** These two hold the turn of each task. */
  private readonly busy = new Map<Thread, number>();
  private readonly resumers = new Map<() => void, number>();
  private turns = 0;
  readonly stop = repeat(LOOK_EVERY_MS, () => this.relieve());

  constructor(private readonly mostBytes: number) {}

  /** A new task's place in the order of age. */
  nextTurn(): number {
    return this.turns++;
  }

  /** Awaits the call that a thread has just been given. */
  async watch(thread: Thread, turn: number, call: Promise<Reply>): Promise<Reply | { outcome: 'put off' }> {
    this.idle.delete(thread);
    this.busy.set(thread, turn);
    try {
      return await call;
    } catch (error) {
      if (this.busy.has(thread)) throw error;
      return { outcome: 'put off' };
    } finally {
      if (this.busy.delete(thread)) this.idle.add(thread);
    }
  }

  /** Resolves when a task that was put off may be tried again, or is no longer wanted. */
  async room(turn: number, signal: AbortSignal | undefined): Promise<void> {
    if (this.busy.size === 0 || signal?.aborted) return;
    await new Promise<void>((resolve) => {
      const resume = () => {
        this.resumers.delete(resume);
        signal?.removeEventListener('abort', resume);
        resolve();
      };
      this.resumers.set(resume, turn);
      signal?.addEventListener('abort', resume);
    });
  }

  /** Gives the room of a task that has ended to the oldest that was put off. */
  passOn(): void {
    const [resume] = oldestFirst(this.resumers);
    resume?.();
  }

  private async relieve(): Promise<void> {
    if (this.busy.size === 0) return;
    const bytes = process.memoryUsage.rss();
    if (bytes <= this.mostBytes) return;
    const [longestIdle] = this.idle;
    if (longestIdle) {
      this.idle.delete(longestIdle);
      await longestIdle.end();
    } else if (this.busy.size > 1) {
      const newest = oldestFirst(this.busy).at(-1)!;
      this.busy.delete(newest);
      log.warn({ bytes, limit_bytes: this.mostBytes }, 'memory_short');
      await newest.end();
    }
  }
}
