import { log } from '../process/log.ts';
import { repeat } from '../process/repeat.ts';
import type { Reply } from './calls.ts';
import type { Thread } from './thread.ts';

const LOOK_EVERY_MS = 50;

/**
 * Keeps the threads of a process within its memory. V8 limits only each thread's heap, and what a task needs is not known
 * before it runs. So when the process holds too much, idle threads end, and then the newest task is put off until another
 * has ended. The oldest always goes on.
 */
export class MemoryGuard {
  /** Each of these has its oldest member first. */
  private readonly idle = new Set<Thread>();
  private readonly busy = new Set<Thread>();
  private readonly resumers = new Set<() => void>();
  readonly stop = repeat(LOOK_EVERY_MS, () => this.relieve());

  constructor(private readonly mostBytes: number) {}

  /** Awaits the call that a thread has just been given. */
  async watch(thread: Thread, call: Promise<Reply>): Promise<Reply | { outcome: 'put off' }> {
    this.idle.delete(thread);
    this.busy.add(thread);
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
  async room(signal: AbortSignal | undefined): Promise<void> {
    if (this.busy.size === 0 || signal?.aborted) return;
    await new Promise<void>((resolve) => {
      const resume = () => {
        this.resumers.delete(resume);
        signal?.removeEventListener('abort', resume);
        resolve();
      };
      this.resumers.add(resume);
      signal?.addEventListener('abort', resume);
    });
  }

  /** Gives the room of a task that has ended to the one that was put off first. */
  passOn(): void {
    const [resume] = this.resumers;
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
      const newest = [...this.busy].at(-1)!;
      this.busy.delete(newest);
      log.warn({ bytes, limit_bytes: this.mostBytes }, 'memory_short');
      await newest.end();
    }
  }
}
