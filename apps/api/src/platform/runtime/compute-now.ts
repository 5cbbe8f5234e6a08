import { refusal } from '@motorlife/messages';
import type { Task } from '../threads/task.ts';
import type { Platform } from './platform.ts';

const LONGEST_SECONDS = 300;

/** Runs a task for a request. One that never ends, such as a runaway pattern, must not keep its thread. */
export async function computeNow<Input, Output>(
  { threads }: Platform,
  task: Task<Input, Output>,
  input: NoInfer<Input>,
): Promise<Awaited<Output>> {
  const controller = new AbortController();
  const timer = setTimeout(
    () => controller.abort(refusal('took_too_long', { seconds: LONGEST_SECONDS })),
    1000 * LONGEST_SECONDS,
  );
  try {
    return await threads.run(task, input, { signal: controller.signal });
  } finally {
    clearTimeout(timer);
  }
}
