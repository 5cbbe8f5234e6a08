import type { RunOptions } from '@motorlife/runner';
import type { FileStore } from '../files/store.ts';

/** What a task may use. It has no database. */
export interface Tools {
  readonly store: FileStore;
  readonly options: RunOptions;
}

/** Work that would hold up requests if the main thread did it. Its input and output must survive `structuredClone`. */
export type Task<Input, Output> = (input: Input, tools: Tools) => Output;

/** Every task, under the name by which a thread finds it. */
export type TaskList = Readonly<Record<string, Task<never, unknown>>>;

/** Runs a task on a thread: for a request, or for a job. */
export interface Computer {
  compute<Input, Output>(task: Task<Input, Output>, input: NoInfer<Input>): Promise<Awaited<Output>>;
}
