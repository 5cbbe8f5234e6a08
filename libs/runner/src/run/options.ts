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
  /** Whether to keep each motor's thinned channel values, for charts. */
  readonly traces?: boolean | undefined;
  /** With it, a motor that cannot be judged is reported here and left out. Without it, such a motor ends the run. */
  readonly onMotorRefused?: ((motor: string, why: Message) => void) | undefined;
  /** Whether a life table's records keep its other columns. */
  readonly attributes?: boolean | undefined;
  /** Cuts logs into chunks of about this size, and has threads take them however small the logs are. */
  readonly chunkBytes?: number | undefined;
}

/** Counts the bytes of a run as they are read, reports them as progress, and stops a run that was cancelled. */
export class ByteMeter {
  private done = 0;
  private total = 0;

  constructor(private readonly options: RunOptions) {}

  expect(bytes: number): void {
    this.total += bytes;
  }

  readonly count = (piece: Uint8Array): void => {
    this.options.signal?.throwIfAborted();
    this.done += piece.length;
    this.options.onProgress?.({ stage: 'reading', done: this.done, total: this.total });
  };
}

/** One reading of some files. */
export interface Run {
  readonly options: RunOptions;
  readonly meter: ByteMeter;
}

export const startRun = (options: RunOptions): Run => ({ options, meter: new ByteMeter(options) });
