import { InputError } from '@motorlife/messages';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Reply, ThreadData } from './calls.ts';
import type { MemoryGuard } from './memory-guard.ts';
import type { Task, TaskList } from './task.ts';
import { Thread, type TaskOptions } from './thread.ts';

interface ThreadsOptions extends ThreadData {
  readonly size: number;
  readonly tasks: TaskList;
  readonly memory: MemoryGuard;
}

/** Threads that run one task at a time. A task is cancelled by ending its thread, so it may be anywhere in a loop. */
export class Threads {
  private readonly all: readonly Thread[];
  /** The last is taken first, since it was used last, and has the most in its caches. */
  private readonly free: Thread[];
  private readonly limit: LimitFunction;
  private readonly names: ReadonlyMap<unknown, string>;
  private readonly memory: MemoryGuard;
  private isClosed = false;

  constructor(
    { size, tasks, memory, ...workerData }: ThreadsOptions,
    script = new URL('compute-thread.js', import.meta.url),
  ) {
    this.all = Array.from({ length: size }, () => new Thread(script, workerData));
    this.free = [...this.all];
    this.limit = pLimit(size);
    this.names = new Map(Object.entries(tasks).map(([name, task]) => [task, name]));
    this.memory = memory;
  }

  async run<Input, Output>(
    task: Task<Input, Output>,
    input: NoInfer<Input>,
    options: TaskOptions = {},
  ): Promise<Awaited<Output>> {
    const name = this.names.get(task);
    if (name === undefined) throw new Error(`${task.name} is not in the list of tasks`);
    const begin = () => this.call(name, input, options, this.memory.nextTurn());
    const reply = await this.limit(() => begin().finally(() => this.memory.passOn()));
    if (reply.outcome === 'refused') throw new InputError(reply.refusal);
    if (reply.outcome === 'fault') throw Object.assign(reply.error, { code: reply.code });
    return reply.output as Awaited<Output>;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.all.map((thread) => thread.end()));
  }

  private async call(name: string, input: unknown, options: TaskOptions, turn: number): Promise<Reply> {
    // A task that waited would start a thread that nothing ends.
    if (this.isClosed) throw new Error('The threads are closed');
    const thread = this.free.pop()!;
    const reply = await this.memory.watch(thread, turn, thread.call(name, input, options)).catch((error: unknown) => {
      this.free.unshift(thread);
      throw error;
    });
    if (reply.outcome !== 'put off') {
      this.free.push(thread);
      return reply;
    }
    this.free.unshift(thread);
    await this.memory.room(turn, options.signal);
    return this.call(name, input, options, turn);
  }
}
