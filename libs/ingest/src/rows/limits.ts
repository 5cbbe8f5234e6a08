import { refusal, type InputError } from '@motorlife/messages';

/** What a file may hold. Each limit is checked before the memory that it would need is taken. */
export const LIMITS = {
  lineBytes: 1024 * 1024,
  columns: 4096,
  /** The lines that are sampled. A table must begin among them. */
  sampledLines: 600,
  lifeRecords: 10_000_000,
  workbookBytes: 500 * 1024 * 1024,
} as const;

/** How much of a file's start is examined: the longest line that is allowed, and enough to show that it goes on. */
export const HEAD_BYTES = LIMITS.lineBytes + 2;

export const tooManyColumns = (file: string, line: number): InputError =>
  refusal('too_many_columns', { file, line, limit: LIMITS.columns });
