import { createHash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { InputError, type Message } from '@motorlife/messages';
import { LRUCache } from 'lru-cache';
import pLimit, { type LimitFunction } from 'p-limit';
import { Computation } from './computation.ts';
import type { Task } from './task.ts';
import type { Threads } from './threads.ts';

/** With two, a long task does not hold up its own user's pages either. */
const THREADS_FOR_A_USER = 2;
/** More than there are cores, since the system shares those at once, where a queue would wait for a task's end. */
export const REQUEST_THREADS = 4 * THREADS_FOR_A_USER;

const MEGABYTE = 1024 * 1024;
/** What the cache needs for an answer beside its bytes, generously. */
const ENTRY_BYTES = 512;

export interface Asker {
  readonly userId: string;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

type Answer = { outcome: 'done'; output: unknown } | { outcome: 'refused'; refusal: Message };

/** A lost file may be put back, but any other refusal follows from the task's input. */
const isLasting = (error: unknown): error is InputError =>
  error instanceof InputError && error.detail.code !== 'stored_file_damaged';

/** Throws the signal's reason as soon as it aborts, whatever becomes of the work. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason as Error);
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Shares threads among the users of a server. Each has a queue of their own, so nobody waits behind another's tasks. */
export class RequestThreads {
  private readonly queues = new Map<string, LimitFunction>();
  private readonly underWay = new Map<string, Computation<Buffer>>();
  /** Serialized, which gives each answer's size, and each request a copy of its own. */
  private readonly answers: LRUCache<string, Buffer>;

  constructor(
    private readonly threads: Pick<Threads, 'run'>,
    cacheBytes = 64 * MEGABYTE,
  ) {
    const sizeCalculation = ({ length }: Buffer) => length + ENTRY_BYTES;
    this.answers = new LRUCache({ maxSize: cacheBytes, maxEntrySize: cacheBytes / 8, sizeCalculation });
  }

  /** Runs a task afresh. */
  async compute<Input, Output>(task: Task<Input, Output>, input: Input, asker: Asker): Promise<Awaited<Output>> {
    const start = () => new Computation((signal) => this.threads.run(task, input, { signal }));
    const { signal } = asker;
    signal.throwIfAborted();
    const output = this.inTurn(asker, () => start().join(signal));
    return await unlessAborted(output, signal);
  }

  /** For a task whose input, which is JSON, decides its output. It runs once for all who ask the same. */
  async recall<Input, Output>(task: Task<Input, Output>, input: Input, asker: Asker): Promise<Awaited<Output>> {
    const { signal } = asker;
    signal.throwIfAborted();
    const key = createHash('sha256').update(task.name).update(JSON.stringify(input)).digest('base64');
    // Only what has begun is shared: a task that still waits in one user's queue must not hold up another user.
    const shared = () => this.known(key, signal);
    const begin = () => shared() ?? this.start(key, task, input).join(signal);
    const bytes = await unlessAborted(shared() ?? this.inTurn(asker, begin), signal);
    const answer = deserialize(bytes) as Answer;
    if (answer.outcome === 'refused') throw new InputError(answer.refusal);
    return answer.output as Awaited<Output>;
  }

  /** The work keeps its place until it has ended, so a user cannot gain threads by leaving. */
  private inTurn<T>({ userId, signal }: Asker, work: () => Promise<T>): Promise<T> {
    const queue = this.queues.get(userId) ?? pLimit(THREADS_FOR_A_USER);
    this.queues.set(userId, queue);
    return queue(() => {
      signal.throwIfAborted();
      return work();
    });
  }

  private known(key: string, signal: AbortSignal): Promise<Buffer> | undefined {
    const bytes = this.answers.get(key);
    if (bytes) return Promise.resolve(bytes);
    const computation = this.underWay.get(key);
    return computation && !computation.isStopped ? computation.join(signal) : undefined;
  }

  private start<Input>(key: string, task: Task<Input, unknown>, input: Input): Computation<Buffer> {
    const computation: Computation<Buffer> = new Computation(async (signal) => {
      try {
        const bytes = serialize(await this.answerOf(task, input, signal));
        this.answers.set(key, bytes);
        return bytes;
      } finally {
        if (this.underWay.get(key) === computation) this.underWay.delete(key);
      }
    });
    this.underWay.set(key, computation);
    return computation;
  }

  private async answerOf<Input>(task: Task<Input, unknown>, input: Input, signal: AbortSignal): Promise<Answer> {
    try {
      return { outcome: 'done', output: await this.threads.run(task, input, { signal }) };
    } catch (error) {
      if (!isLasting(error)) throw error;
      return { outcome: 'refused', refusal: error.detail };
    }
  }
}
