import type { Language } from '@motorlife/messages';
import type { Request, Response } from 'express';
import type { Actor } from '../access/actor.ts';
import { Scope } from '../access/scope.ts';
import { write } from '../audit/write.ts';
import type { Writing } from '../audit/write.ts';
import { Batches } from '../database/batches.ts';
import { computeNow } from '../runtime/compute-now.ts';
import type { Platform } from '../runtime/platform.ts';
import type { Task } from '../threads/task.ts';

/** One operation's surroundings. */
export class Context extends Batches {
  readonly scope: Scope;

  constructor(
    readonly platform: Platform,
    /** Null only in an operation that anyone may call. */
    readonly caller: Actor | null,
    /** Null if the client did not ask for one. */
    readonly askedLanguage: Language | null,
    /** Null over the WebSocket, which takes no mutations. */
    readonly http: { request: Request; response: Response } | null,
  ) {
    super(platform.database);
    this.scope = new Scope(platform, caller);
  }

  get actor(): Actor {
    return this.caller!;
  }

  get language(): Language {
    return this.askedLanguage ?? 'en';
  }

  write<T>(body: (writing: Writing) => Promise<T>): Promise<T> {
    return write(this.platform.database, this.actor, body);
  }

  compute<Input, Output>(task: Task<Input, Output>, input: NoInfer<Input>): Promise<Awaited<Output>> {
    return computeNow(this.platform, task, input);
  }
}
