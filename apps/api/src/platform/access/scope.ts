import type { EventEmitter } from 'node:events';
import { refusal } from '@motorlife/messages';
import DataLoader from 'dataloader';
import { write, type Writing } from '../audit/write.ts';
import type { Sql } from '../database/database.ts';
import type { Platform } from '../runtime/platform.ts';
import type { Asker } from '../threads/request-threads.ts';
import type { Computer, Task } from '../threads/task.ts';
import type { Actor } from './actor.ts';

/** Reads the values of many keys in one statement, and gives them in the order of the keys. */
export type BatchRead<Key, Value> = (scope: Scope, keys: readonly Key[]) => Promise<readonly Value[]>;

/** Nothing is cached, so a field that follows a mutation sees it. A batch stays below PostgreSQL's limit on parameters. */
const LOADER_OPTIONS = { cache: false, maxBatchSize: 10_000 };

/** A task that never ends, such as a runaway pattern, must not keep its thread. */
const LONGEST_TASK_SECONDS = 300;

const CLIENT_LEFT = refusal('client_left', {});

/** A signal that aborts when a response or a socket closes. */
export function untilClosed(connection: EventEmitter): AbortSignal {
  const controller = new AbortController();
  connection.once('close', () => controller.abort(CLIENT_LEFT));
  return controller.signal;
}

/** Who asks, and so what they may see and do. Every service takes one, and each request has its own. */
export class Scope implements Computer {
  private readonly loaders = new Map<unknown, DataLoader<never, unknown>>();

  constructor(
    readonly platform: Platform,
    /** Null only in an operation that anyone may call. */
    readonly caller: Actor | null,
    /** Aborts when the client has left, which stops what is computed for it. */
    private clientLeft?: AbortSignal,
  ) {}

  get actor(): Actor {
    return this.caller!;
  }

  /** For reads outside a transaction. Inside `write`, use the `sql` that it gives. */
  get sql(): Sql {
    return this.platform.database.sql;
  }

  /** Reads through this scope's DataLoader for `read`, so that all the items of a list share one statement. */
  load<Key, Value>(read: BatchRead<Key, Value>, key: Key): Promise<Value> {
    let loader = this.loaders.get(read) as DataLoader<Key, Value> | undefined;
    if (loader === undefined) {
      loader = new DataLoader((keys) => read(this, keys), LOADER_OPTIONS);
      this.loaders.set(read, loader as DataLoader<never, unknown>);
    }
    return loader.load(key);
  }

  /** A transaction whose changes enter the audit trail under this scope's actor. */
  write<T>(body: (writing: Writing) => Promise<T>): Promise<T> {
    return write(this.platform.database, this.actor, body);
  }

  /** Lets the computations go on without the client, as those of a change that was asked for must. */
  outlastClient(): void {
    this.clientLeft = undefined;
  }

  /** Runs a task afresh, as a reproduction or a check of files must. */
  compute<Input, Output>(task: Task<Input, Output>, input: NoInfer<Input>): Promise<Awaited<Output>> {
    return this.whileWanted((asker) => this.platform.threads.compute(task, input, asker));
  }

  /** `compute` for a pure function of stored fits, whose answer is kept for whoever asks the same. */
  recall<Input, Output>(task: Task<Input, Output>, input: NoInfer<Input>): Promise<Awaited<Output>> {
    return this.whileWanted((asker) => this.platform.threads.recall(task, input, asker));
  }

  private async whileWanted<T>(ask: (asker: Asker) => Promise<T>): Promise<T> {
    const timeLimit = new AbortController();
    const giveUp = () => timeLimit.abort(refusal('took_too_long', { seconds: LONGEST_TASK_SECONDS }));
    const timer = setTimeout(giveUp, 1000 * LONGEST_TASK_SECONDS);
    const signal = this.clientLeft ? AbortSignal.any([this.clientLeft, timeLimit.signal]) : timeLimit.signal;
    try {
      return await ask({ userId: this.actor.id, signal });
    } finally {
      clearTimeout(timer);
    }
  }
}
