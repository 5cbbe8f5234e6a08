let offsetMs = 0;

/** The time that rows and audit entries are stamped with. Leases and expiries go by the real time. */
export const now = (): Date => new Date(Date.now() + offsetMs);

/** Runs `body` with the clock set back. It is for the demo, whose history is written through the real code. */
export async function asOf<T>(time: Date, body: () => Promise<T>): Promise<T> {
  offsetMs = time.getTime() - Date.now();
  try {
    return await body();
  } finally {
    offsetMs = 0;
  }
}
