/** Whether an error is that of a thread whose heap is full, or of a buffer for which the system had no room. */
export function isOutOfMemory(error: unknown): boolean {
  const { code, message } = Object(error) as NodeJS.ErrnoException;
  return (
    code === 'ERR_WORKER_OUT_OF_MEMORY' ||
    code === 'ERR_MEMORY_ALLOCATION_FAILED' ||
    message === 'Array buffer allocation failed'
  );
}
