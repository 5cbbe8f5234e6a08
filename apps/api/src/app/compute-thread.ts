// The entry point of a thread that runs tasks.
import { constants, setPriority } from 'node:os';
import { workerData } from 'node:worker_threads';
import { InputError } from '@motorlife/messages';
import { ThreadPool, type Progress } from '@motorlife/runner';
import { storeAt } from '../platform/files/place.ts';
import type { Call, Reply, ThreadData } from '../platform/threads/calls.ts';
import { TASKS } from './tasks.ts';

const PROGRESS_EVERY_MS = 50;
const { storePlace, isBackground, givesWay, helpers } = workerData as ThreadData;

// On Linux a priority belongs to one thread, and to those that it starts. Elsewhere this would slow the whole process.
if (givesWay && process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);

const store = storeAt(storePlace);
const helperScript = new URL('helper-thread.js', import.meta.url);
const threads = isBackground && helpers !== 1 ? new ThreadPool(helperScript, helpers) : undefined;

export default async function perform({ name, input, progress }: Call): Promise<Reply> {
  let nextReportAt = 0;
  function onProgress(latest: Progress): void {
    if (performance.now() < nextReportAt) return;
    nextReportAt = performance.now() + PROGRESS_EVERY_MS;
    progress.postMessage(latest);
  }
  try {
    return { outcome: 'done', output: await TASKS[name]!(input as never, { store, options: { threads, onProgress } }) };
  } catch (error) {
    if (error instanceof InputError) return { outcome: 'refused', refusal: error.detail };
    return {
      outcome: 'fault',
      error: error instanceof Error ? error : new Error(String(error)),
      code: Object(error).code,
    };
  }
}
