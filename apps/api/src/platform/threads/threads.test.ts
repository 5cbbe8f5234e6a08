import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { until } from '@motorlife/testbed';
import { log } from '../process/log.ts';
import { MemoryGuard } from './memory-guard.ts';
import { Threads } from './threads.ts';

/** Only their names reach the thread, whose script has the code. */
const tasks = { spin() {}, exit() {}, threadId() {} };

const endings = [];
const warn = jest.spyOn(log, 'warn').mockReturnValue();
beforeEach(() => warn.mockClear());
afterEach(() => Promise.all(endings.splice(0).map((end) => end())));

function newThreads(size, memory = new MemoryGuard(Infinity)) {
  const threads = new Threads({ size, tasks, memory }, new URL('../../testing/unruly-thread.js', import.meta.url));
  endings.push(() => threads.close(), memory.stop);
  return threads;
}

/** Starts a task that runs until it is cancelled. */
function spin(threads) {
  const controller = new AbortController();
  const task = { starts: 0, cancel: () => controller.abort('cancelled') };
  const options = { signal: controller.signal, onProgress: () => task.starts++ };
  task.outcome = threads.run(tasks.spin, null, options).catch((reason) => reason);
  return task;
}

test('tasks that end well share a thread', async () => {
  const threads = newThreads(1);
  const [first, second] = await Promise.all([threads.run(tasks.threadId), threads.run(tasks.threadId)]);
  expect(second).toBe(first);
});

test('a cancelled task throws the reason, and the one that waited for its thread runs', async () => {
  const threads = newThreads(1);
  const controller = new AbortController();
  const reason = new Error('No longer wanted');
  const options = { signal: controller.signal, onProgress: () => controller.abort(reason) };
  const outcomes = await Promise.allSettled([threads.run(tasks.spin, null, options), threads.run(tasks.threadId)]);
  expect(outcomes[0].reason).toBe(reason);
  expect(outcomes[1].status).toBe('fulfilled');
});

test('a task whose thread ends fails alone', async () => {
  const threads = newThreads(1);
  const outcomes = await Promise.allSettled([threads.run(tasks.exit), threads.run(tasks.threadId)]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
});

test('a task that waits for a thread gets none once the threads are closed', async () => {
  const threads = newThreads(1);
  const running = spin(threads);
  const waiting = threads.run(tasks.threadId).catch((error) => error.message);
  await until('the first task', () => running.starts === 1);
  await threads.close();
  expect(await waiting).toBe('The threads are closed');
});

test('short of memory, the newer tasks of any pool are put off, and begin again when the oldest has ended', async () => {
  const memory = new MemoryGuard(1);
  const [jobs, requests] = [newThreads(1, memory), newThreads(2, memory)];
  const [oldest, next, unwanted] = [spin(jobs), spin(requests), spin(requests)];
  await until('two to be put off', () => warn.mock.calls.length === 2 && oldest.starts === 1);
  const startsSoFar = next.starts;
  oldest.cancel();
  await until('the next try', () => next.starts > startsSoFar);
  expect(warn.mock.calls.map(([, event]) => event)).toEqual(['memory_short', 'memory_short']);
  for (const task of [unwanted, next]) {
    task.cancel();
    expect(await task.outcome).toBe('cancelled');
  }
});

test('a task that begins again goes before those that came while it waited', async () => {
  const memory = new MemoryGuard(1);
  const threads = newThreads(3, memory);
  const [oldest, patient] = [spin(threads), spin(threads)];
  await until('one to be put off', () => warn.mock.calls.length === 1 && oldest.starts === 1);
  const startsSoFar = patient.starts;
  const latecomer = spin(threads);
  oldest.cancel();
  await until('the next to be put off', () => warn.mock.calls.length === 2);
  await until('the next try', () => patient.starts > startsSoFar);
  for (const task of [latecomer, patient]) {
    task.cancel();
    expect(await task.outcome).toBe('cancelled');
  }
});

test('short of memory, an idle thread ends before a task is put off', async () => {
  const memory = new MemoryGuard(1);
  endings.push(memory.stop);
  const ended = [];
  const thread = (name) => ({ end: async () => ended.push(name) });
  await memory.watch(thread('idle'), memory.nextTurn(), Promise.resolve());
  for (const name of ['oldest', 'newest']) memory.watch(thread(name), memory.nextTurn(), new Promise(() => undefined));
  await until('two ends', () => ended.length === 2);
  expect(ended).toEqual(['idle', 'newest']);
});
