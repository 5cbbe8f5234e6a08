import pRetry from 'p-retry';

const OUTAGES = ['database_unavailable', 'bucket_unavailable'] as const;
export type Outage = (typeof OUTAGES)[number];

const PATIENCE_MS = 5000;

/** The innermost cause of an error. The outer errors quote a statement's parameters, which may be secret. */
export const causeOf = (error: unknown): unknown =>
  error instanceof Error && error.cause ? causeOf(error.cause) : error;

/** A connection that was refused at each of a host's addresses has a code, but no message. */
export function reasonOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return message || String(code);
}

/** An error that waiting may mend. It is recognized by its code, since its class would be lost between threads. */
export const outage = (code: Outage, reason: string): Error => Object.assign(new Error(reason), { code });

export const outageOf = (error: unknown): Outage | undefined =>
  OUTAGES.find((code) => code === Object(causeOf(error)).code);

/** Retries for as long as a restart takes, and then throws an outage. `action` must be safe to do twice. */
export function patiently<T>(code: Outage, action: () => Promise<T>): Promise<T> {
  const attempt = () => action().catch((error: unknown) => Promise.reject(outage(code, reasonOf(error))));
  // The time counts from the first failure. `maxRetryTime` counts from the start, so a long transfer would get no retry.
  let deadline: number | undefined;
  function shouldRetry(): boolean {
    deadline ??= performance.now() + PATIENCE_MS;
    return performance.now() <= deadline;
  }
  return pRetry(attempt, { retries: Infinity, minTimeout: 50, maxTimeout: 500, shouldRetry });
}
