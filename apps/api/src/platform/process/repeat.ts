/**
 * Calls `action` every `intervalMs` while `work` runs, but never while its last call is still under way. A call that
 * fails is ignored, since the next one makes up for it.
 */
export async function repeatDuring<T>(
  intervalMs: number,
  action: () => Promise<unknown>,
  work: () => Promise<T>,
): Promise<T> {
  let isUnderWay = false;
  const timer = setInterval(async () => {
    if (isUnderWay) return;
    isUnderWay = true;
    await action().catch(() => undefined);
    isUnderWay = false;
  }, intervalMs);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
