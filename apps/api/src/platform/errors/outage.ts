import { setTimeout as sleep } from 'node:timers/promises';

const OUTAGES = ['database_unavailable', 'bucket_unavailable'] as const;
export type Outage = (typeof OUTAGES)[number];

const [PATIENCE_MS, FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [5000, 50, 500];

/** The outer errors quote a statement's parameters, which may be secret. */
export const causeOf = (error: unknown): unknown =>
  error instanceof Error && error.cause ? causeOf(error.cause) : error;

/** A connection that was refused at each of a host's addresses has a code, but no message. */
export function reasonOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return message || String(code);
}

/** An error that waiting may mend. It is told by its code, since its class would be lost between threads. */
export const outage = (code: Outage, reason: string): Error => Object.assign(new Error(reason), { code });

export const outageOf = (error: unknown): Outage | undefined =>
  OUTAGES.find((code) => code === Object(causeOf(error)).code);

/** Tries for as long as a restart takes. Only for what is safe to do twice. */
export async function patiently<T>(code: Outage, action: () => Promise<T>): Promise<T> {
  let deadline: number | undefined;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return await action();
    } catch (error) {
      deadline ??= performance.now() + PATIENCE_MS;
      if (performance.now() > deadline) throw outage(code, reasonOf(error));
      await sleep(pause);
    }
  }
}
