import { refusal } from '@motorlife/messages';
import DataLoader from 'dataloader';
import { write, type Writing } from '../audit/write.ts';
import type { Sql } from '../database/database.ts';
import type { Platform } from '../runtime/platform.ts';
import type { Computer, Task } from '../threads/task.ts';
import type { Actor } from './actor.ts';

/** Reads the values of many keys in one statement, and gives them in the order of the keys. */
export type BatchRead<Key, Value> = (scope: Scope, keys: readonly Key[]) => Promise<readonly Value[]>;

/** Nothing is cached, so a field that follows a mutation sees it. A batch stays below PostgreSQL's limit on parameters. */
const LOADER_OPTIONS = { cache: false, maxBatchSize: 10_000 };

/** A task that never ends, such as a runaway pattern, must not keep its thread. */
const LONGEST_TASK_SECONDS = 300;

/** Who asks, and so what they may see and do. Every service takes one, and each request has its own. */
export class Scope implements Computer {
  private readonly loaders = new Map<unknown, DataLoader<never, unknown>>();

  constructor(
    readonly platform: Platform,
    /** Null only in an operation that anyone may call. */
    readonly caller: Actor | null,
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

  async compute<Input, Output>(task: Task<Input, Output>, input: NoInfer<Input>): Promise<Awaited<Output>> {
    const controller = new AbortController();
    const tooLong = refusal('took_too_long', { seconds: LONGEST_TASK_SECONDS });
    const timer = setTimeout(() => controller.abort(tooLong), 1000 * LONGEST_TASK_SECONDS);
    try {
      return await this.platform.threads.run(task, input, { signal: controller.signal });
    } finally {
      clearTimeout(timer);
    }
  }
}
