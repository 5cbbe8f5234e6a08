import type { Source } from '@motorlife/ingest';
import type { Message } from '@motorlife/messages';
import type { Executor } from '../threads/pool.ts';

export interface Progress {
  readonly stage: 'reading' | 'simulating' | 'fitting';
  /** Bytes, iterations or items, according to the stage. */
  readonly done: number;
  /** It grows when some logs need a second pass. */
  readonly total: number;
}

export interface RunOptions {
  /** Without it, everything runs on the calling thread. The results are the same either way. */
  readonly threads?: Executor | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** Cancels the run, which then throws the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** The file that the `events` setting names. */
  readonly events?: Source | undefined;
  /** The file that the `mission` setting names. */
  readonly mission?: Source | undefined;
  /** Whether to keep each motor's thinned channel values, for charts. */
  readonly traces?: boolean | undefined;
  /** With it, a motor that cannot be judged is reported here and left out. Without it, such a motor ends the run. */
  readonly onMotorRefused?: ((motor: string, why: Message) => void) | undefined;
  /** Whether a life table's records keep its other columns. */
  readonly attributes?: boolean | undefined;
  /** Cuts logs into chunks of about this size, and has threads take them however small the logs are. */
  readonly chunkBytes?: number | undefined;
}

/** One reading of some files. It counts their bytes, reports them as progress, and stops if it was cancelled. */
export function startRun(options: RunOptions) {
  let done = 0;
  let total = 0;
  return {
    options,
    expect(bytes: number): void {
      total += bytes;
    },
    count(piece: Uint8Array): void {
      options.signal?.throwIfAborted();
      done += piece.length;
      options.onProgress?.({ stage: 'reading', done, total });
    },
  };
}

export type Run = ReturnType<typeof startRun>;
