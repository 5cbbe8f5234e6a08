import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { Threads } from './threads.ts';

/** Only their names reach the thread, whose script has the code. */
const tasks = { spin() {}, exit() {}, threadId() {} };

let threads;
beforeEach(() => {
  threads = new Threads({ size: 1, tasks }, new URL('../../testing/unruly-thread.js', import.meta.url));
});
afterEach(() => threads.close());

test('tasks that end well share a thread', async () => {
  const [first, second] = await Promise.all([threads.run(tasks.threadId), threads.run(tasks.threadId)]);
  expect(second).toBe(first);
});

test('a cancelled task throws the reason, and the one that waited for its thread runs', async () => {
  const controller = new AbortController();
  const reason = new Error('No longer wanted');
  const options = { signal: controller.signal, onProgress: () => controller.abort(reason) };
  const outcomes = await Promise.allSettled([threads.run(tasks.spin, null, options), threads.run(tasks.threadId)]);
  expect(outcomes[0].reason).toBe(reason);
  expect(outcomes[1].status).toBe('fulfilled');
});

test('a task whose thread ends fails alone', async () => {
  const outcomes = await Promise.allSettled([threads.run(tasks.exit), threads.run(tasks.threadId)]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
});
