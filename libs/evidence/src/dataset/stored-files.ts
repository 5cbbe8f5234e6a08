import type { Readable } from 'node:stream';
import type { Source } from '@motorlife/ingest';
import type { RunOptions } from '@motorlife/runner';

export interface StoredFile {
  /** The SHA-256 of its bytes. */
  readonly id: string;
  readonly name: string;
  readonly size: number;
}

/** Files that are known by their SHA-256: those of a server, or those of a bundle. */
export interface ReadableFiles {
  /** The file's first `size` bytes. */
  source(file: StoredFile): Source;
  /** Rejects with the code ENOENT if the file is missing. */
  read(id: string): Promise<Readable>;
}

/** What a task gets beside its input. A server runs tasks on its threads. */
export interface TaskTools {
  readonly store: ReadableFiles;
  readonly options: RunOptions;
}
