import { refusal } from '@motorlife/messages';
import type { Platform } from './platform.ts';
import type { TaskInput, TaskName, TaskOutput } from '../../app/tasks.ts';

const LONGEST_SECONDS = 300;

/** Runs a task for a request. One that never ends, such as a runaway pattern, must not keep its thread. */
export async function computeNow<N extends TaskName>(
  { threads }: Platform,
  name: N,
  input: TaskInput<N>,
): Promise<TaskOutput<N>> {
  const controller = new AbortController();
  const timer = setTimeout(
    () => controller.abort(refusal('took_too_long', { seconds: LONGEST_SECONDS })),
    1000 * LONGEST_SECONDS,
  );
  try {
    return await threads.run(name, input, { signal: controller.signal });
  } finally {
    clearTimeout(timer);
  }
}
