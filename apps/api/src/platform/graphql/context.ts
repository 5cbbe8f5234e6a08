import type { Language } from '@motorlife/messages';
import type { Request, Response } from 'express';
import type { Actor } from '../access/actor.ts';
import { write } from '../audit/write.ts';
import type { Writing } from '../audit/write.ts';
import type { TaskInput, TaskName, TaskOutput } from '../../app/tasks.ts';
import { computeNow } from '../runtime/compute-now.ts';
import { Batches } from '../database/batches.ts';
import type { Platform } from '../runtime/platform.ts';

/** One operation's surroundings. */
export class Context extends Batches {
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

  compute<N extends TaskName>(name: N, input: TaskInput<N>): Promise<TaskOutput<N>> {
    return computeNow(this.platform, name, input);
  }
}
