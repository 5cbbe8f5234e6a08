/**
 * Calls `action` every `intervalMs`, but never while its last call is still under way. A call that fails is ignored, since
 * the next one makes up for it. Returns the function that stops this, which aborts the signal and waits for the last call.
 */
export function repeat(intervalMs: number, action: (signal: AbortSignal) => Promise<unknown>): () => Promise<void> {
  const stopping = new AbortController();
  let underWay: Promise<unknown> | undefined;
  const timer = setInterval(() => {
    underWay ??= action(stopping.signal)
      .catch(() => undefined)
      .finally(() => {
        underWay = undefined;
      });
  }, intervalMs);
  return async () => {
    clearInterval(timer);
    stopping.abort('stopped');
    await underWay;
  };
}

/** Repeats `action` while `work` runs. Its end waits for no call. */
export async function repeatDuring<T>(
  intervalMs: number,
  action: (signal: AbortSignal) => Promise<unknown>,
  work: () => Promise<T>,
): Promise<T> {
  const stop = repeat(intervalMs, action);
  try {
    return await work();
  } finally {
    void stop();
  }
}
