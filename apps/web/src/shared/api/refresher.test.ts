import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { InfiniteQueryObserver, QueryClient, QueryObserver } from '@tanstack/react-query';
import { FOLLOWS_JOBS, restingOn } from './follows.ts';
import { Refresher } from './refresher.ts';

let client, refresher, server;

beforeEach(() => {
  jest.useFakeTimers();
  client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  refresher = new Refresher(client.getQueryCache());
  refresher.watch();
  server = { trail: '0', data: '0', jobs: '' };
  refresher.see({ ...server });
});
afterEach(() => void jest.useRealTimers());

/** Lets a second pass, as between two polls, with these changes on the server. */
async function poll(changes = {}) {
  Object.assign(server, changes);
  refresher.see({ ...server });
  await jest.advanceTimersByTimeAsync(1000);
}

/** Puts a query on screen whose answer is the server's data as of the request. */
function show(name, { takesMs = 10, Observer = QueryObserver, ...options } = {}) {
  const read = jest.fn(async () => {
    const { data } = server;
    await new Promise((resolve) => setTimeout(resolve, takesMs));
    return data;
  });
  const observer = new Observer(client, { queryKey: [name], queryFn: read, ...options });
  const hide = observer.subscribe(() => {});
  return { read, observer, hide, reads: () => read.mock.calls.length, shown: () => observer.getCurrentResult().data };
}

test('a query is read again only when what it follows has changed', async () => {
  const queries = [show('plain'), show('job', FOLLOWS_JOBS), show('costly', restingOn(1))];
  const reads = () => queries.map((query) => query.reads());
  await poll();
  await poll({ trail: '1' });
  expect(reads()).toEqual([1, 1, 1]);
  await poll({ jobs: 'half' });
  expect(reads()).toEqual([1, 2, 1]);
  await poll({ data: '1' });
  expect(reads()).toEqual([2, 3, 1]);
  queries[2].observer.setOptions({ ...queries[2].observer.options, ...restingOn(2) });
  await poll();
  expect(reads()).toEqual([2, 3, 2]);
});

test('a change during a slow request is not missed, and keeps no other query waiting', async () => {
  const slow = show('slow', { takesMs: 2500 });
  const quick = show('quick');
  await poll();
  await poll({ data: '1' });
  expect([slow.reads(), quick.shown()]).toEqual([1, '1']);
  for (let second = 0; second < 4; second++) await poll();
  expect([slow.reads(), slow.shown()]).toEqual([2, '1']);
});

test('a minute of changes reads a query a few times, and its end shows at once', async () => {
  const quick = show('quick');
  const slow = show('slow', { takesMs: 5000 });
  for (let second = 1; second <= 60; second++) await poll({ data: String(second) });
  expect(quick.reads()).toBeLessThan(15);
  expect(slow.reads()).toBeLessThan(5);
  await poll();
  expect(quick.shown()).toBe('60');
});

test("the user's own write shows at once, in a burst too", async () => {
  const query = show('plain');
  for (let second = 1; second <= 20; second++) await poll({ data: String(second) });
  for (const data of ['mine', 'mine again']) {
    refresher.lastWrite = performance.now();
    await poll({ data });
    expect(query.shown()).toBe(data);
  }
});

test('an outdated query that is off screen is dropped, so that it never shows again', async () => {
  const queries = [show('plain'), show('costly', restingOn(1))];
  await poll();
  for (const { hide } of queries) hide();
  await poll({ data: '1' });
  expect([client.getQueryData(['plain']), client.getQueryData(['costly'])]).toEqual([undefined, '0']);
});

test('a refresh that the network cut off is tried again, but not for ever', async () => {
  const query = show('plain');
  const cutOff = Object.assign(new Error('No answer'), { code: 'unreachable' });
  await poll();
  query.read.mockRejectedValueOnce(cutOff);
  await poll({ data: '1' });
  await poll();
  expect(query.shown()).toBe('1');
  query.read.mockClear().mockRejectedValue(cutOff);
  for (let second = 0; second < 10; second++) await poll({ data: '2' });
  expect(query.reads()).toBe(3);
});

test('loading a further page does not pass for refreshing the first', async () => {
  const paging = { Observer: InfiniteQueryObserver, initialPageParam: 0, getNextPageParam: (_, pages) => pages.length };
  const list = show('list', paging);
  await poll();
  server.data = '1';
  refresher.see({ ...server });
  void list.observer.fetchNextPage();
  await jest.advanceTimersByTimeAsync(1000);
  expect(list.shown().pages).toEqual(['0', '1']);
  await poll();
  expect(list.shown().pages).toEqual(['1', '1']);
});
