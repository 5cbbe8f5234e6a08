import { setImmediate } from 'node:timers/promises';
import { afterAll, afterEach, beforeEach, expect, test } from '@jest/globals';
import { refusal } from '@motorlife/messages';
import { MemoryGuard } from './memory-guard.ts';
import { RequestThreads } from './request-threads.ts';
import { Threads } from './threads.ts';

/** Only their names reach the thread, whose script has the code. */
const tasks = { spin() {}, threadId() {}, echo() {} };

const memory = new MemoryGuard(Infinity);
afterAll(memory.stop);

let pool;
let started;
let threads;
beforeEach(() => {
  pool = new Threads({ size: 3, tasks, memory }, new URL('../../testing/unruly-thread.js', import.meta.url));
  started = [];
  function run(task, input, options) {
    started.push(input);
    return pool.run(task, input, options);
  }
  threads = new RequestThreads({ run }, 80_000);
});
afterEach(() => pool.close());

const asker = (userId, client = new AbortController()) => ({ userId, signal: client.signal });
const echo = (output, who = asker('ann')) => threads.recall(tasks.echo, { outcome: 'done', output }, who);

test("a user's endless tasks hold up nobody else, even with the same question, and stop when the user leaves", async () => {
  const client = new AbortController();
  const endless = [1, 2, 3, 4].map((input) => threads.recall(tasks.spin, input, asker('ann', client)));
  const outcomes = Promise.allSettled([...endless, echo('small', asker('ann', client))]);
  expect(await echo('small', asker('bob'))).toBe('small');

  client.abort('left');
  expect((await outcomes).map(({ reason }) => reason)).toEqual(Array(5).fill('left'));
  // This can have its turn only once an endless task has been stopped.
  await threads.compute(tasks.threadId, 'later', asker('ann'));
  expect(started).toEqual([1, 2, { outcome: 'done', output: 'small' }, 'later']);
});

test('a question is computed once for all who ask, also if the first leaves, and each gets a copy', async () => {
  const client = new AbortController();
  const first = echo({ life: 1 }, asker('ann', client)).catch((reason) => reason);
  await setImmediate();
  const second = echo({ life: 1 }, asker('bob'));
  client.abort('left');
  expect(await first).toBe('left');
  (await second).life = 2;
  expect(await echo({ life: 1 })).toEqual({ life: 1 });
  expect(started).toHaveLength(1);
});

test('what must be computed afresh is', async () => {
  const reply = { outcome: 'done', output: 1 };
  await threads.recall(tasks.echo, reply, asker('ann'));
  await threads.compute(tasks.echo, reply, asker('ann'));
  await threads.compute(tasks.echo, reply, asker('ann'));
  expect(started).toHaveLength(3);
});

test.each([
  ['no_failures', { units: 3 }, 1],
  ['stored_file_damaged', { id: 'a' }, 2],
])('the refusal %s with %j, asked for twice, is computed %i times', async (code, params, times) => {
  const reply = { outcome: 'refused', refusal: refusal(code, params).detail };
  const ask = () => threads.recall(tasks.echo, reply, asker('ann')).catch((error) => error.detail.code);
  expect([await ask(), await ask()]).toEqual([code, code]);
  expect(started).toHaveLength(times);
});

test('old answers make room for new ones', async () => {
  const answers = Array.from({ length: 12 }, (_, index) => String(index).padEnd(8000));
  for (const answer of [...answers, answers.at(-1), answers[0]]) await echo(answer);
  expect(started).toHaveLength(answers.length + 1);
});
