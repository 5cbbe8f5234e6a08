import { parentPort } from 'node:worker_threads';
import { perform } from './tasks.ts';
import type { TaskInput, TaskName } from './tasks.ts';

// The entry point of a worker thread. An error that a task throws reaches the pool as the worker's `error` event.
parentPort?.on('message', ({ name, input }: { name: TaskName; input: TaskInput<TaskName> }) => {
  const { output, transfer } = perform(name, input);
  parentPort?.postMessage(output, transfer);
});
