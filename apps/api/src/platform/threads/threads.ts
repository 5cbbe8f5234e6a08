import { Worker } from 'node:worker_threads';
import { InputError } from '@motorlife/messages';
import type { Progress } from '@motorlife/runner';
import type { Call, Report, ThreadData } from './calls.ts';
import type { Task, TaskList } from './task.ts';

export interface TaskOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Threads that run one task at a time. A task is cancelled by ending its thread, so it may be anywhere in a loop. */
export class Threads {
  private readonly all = new Set<Worker>();
  private idle: Worker[] = [];
  private readonly waiting: (() => void)[] = [];
  private free: number;
  private readonly data: ThreadData;

  private readonly names: ReadonlyMap<unknown, string>;

  constructor({ size, tasks, ...data }: ThreadData & { size: number; tasks: TaskList }) {
    this.free = size;
    this.data = data;
    this.names = new Map(Object.entries(tasks).map(([name, task]) => [task, name]));
  }

  async run<Input, Output>(
    task: Task<Input, Output>,
    input: NoInfer<Input>,
    options: TaskOptions = {},
  ): Promise<Awaited<Output>> {
    const name = this.names.get(task);
    if (name === undefined) throw new Error(`${task.name} is not in the list of tasks`);
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      options.signal?.throwIfAborted();
      // The thread that was used last has the fits that were asked about last.
      return (await this.perform(this.idle.pop() ?? this.start(), { name, input }, options)) as Awaited<Output>;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.all].map((worker) => worker.terminate()));
  }

  private start(): Worker {
    const worker = new Worker(new URL('compute-thread.js', import.meta.url), { workerData: this.data });
    this.all.add(worker);
    return worker
      .on('error', () => undefined)
      .on('exit', () => {
        this.all.delete(worker);
        this.idle = this.idle.filter((other) => other !== worker);
      });
  }

  private perform(worker: Worker, call: Call, { signal, onProgress }: TaskOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const stopListening = (): void => {
        worker.off('message', hear).off('error', fail).off('exit', stopped);
        signal?.removeEventListener('abort', abort);
      };
      const fail = (error: unknown): void => {
        stopListening();
        void worker.terminate();
        reject(error);
      };
      const abort = () => fail(signal!.reason);
      const stopped = () => fail(new Error('A thread stopped'));
      const hear = (report: Report): void => {
        if ('progress' in report) return onProgress?.(report.progress);
        if ('fault' in report) return fail(Object.assign(report.fault, { code: report.code }));
        stopListening();
        this.idle.push(worker);
        if ('refused' in report) reject(new InputError(report.refused));
        else resolve(report.output);
      };
      worker.on('message', hear).on('error', fail).on('exit', stopped).postMessage(call);
      signal?.addEventListener('abort', abort);
    });
  }
}
