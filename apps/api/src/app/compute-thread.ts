// The entry point of a thread that runs tasks.
import { constants, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '@motorlife/messages';
import { ThreadPool } from '@motorlife/runner';
import type { Progress } from '@motorlife/runner';
import { storeAt } from '../platform/files/place.ts';
import type { Call, Report, ThreadData } from '../platform/threads/calls.ts';
import type { Tools } from '../platform/threads/task.ts';
import { TASKS } from './tasks.ts';

const PROGRESS_EVERY_MS = 50;
const { storePlace, isBackground, givesWay, helpers } = workerData as ThreadData;

// On Linux a priority belongs to one thread, and to those that it starts. Elsewhere this would slow the whole process.
if (givesWay && process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);

const report = (what: Report): void => parentPort!.postMessage(what);
let nextProgress = 0;
function onProgress(progress: Progress): void {
  if (performance.now() < nextProgress) return;
  nextProgress = performance.now() + PROGRESS_EVERY_MS;
  report({ progress });
}

const threads =
  isBackground && helpers !== 1 ? new ThreadPool(new URL('worker.js', import.meta.url), helpers) : undefined;
const tools: Tools = { store: storeAt(storePlace), options: { threads, onProgress } };

parentPort!.on('message', async ({ name, input }: Call) => {
  try {
    report({ output: await TASKS[name]!(input as never, tools) });
  } catch (error) {
    if (error instanceof InputError) report({ refused: error.detail });
    else report({ fault: error instanceof Error ? error : new Error(String(error)), code: Object(error).code });
  }
});
