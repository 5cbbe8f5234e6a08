import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterEach, expect, test } from '@jest/globals';
import { BucketStore } from './bucket-store.ts';

// These tests play the bucket themselves, because a real S3 server fails in these ways too rarely.
let server;
afterEach(() => server.close().closeAllConnections());

/** A store whose bucket gives these answers, in turn. */
async function storeAnswering(...answers) {
  const asked = [];
  server = createServer(async (request, response) => {
    await buffer(request);
    asked.push(request.url);
    const answer = answers.shift();
    answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${server.address().port}`;
  const store = new BucketStore({ endpoint, bucket: 'b', region: 'r', accessKeyId: 'k', secretAccessKey: 's' });
  return { store, asked };
}
const readFive = async (store) => String(await buffer(store.source({ id: 'ab', size: 5 }).open()));

test('a range that is refused for a moment, or cut short, is fetched again from its start', async () => {
  const { store } = await storeAnswering(
    (response) => response.writeHead(503).end(),
    (response) => response.writeHead(206, { 'content-length': 5 }).write('wh', () => response.destroy()),
    (response) => response.writeHead(206).end('whole'),
  );
  expect(await readFive(store)).toBe('whole');
});

test('an error that comes with status 200 does not pass for a stored file', async () => {
  const { store, asked } = await storeAnswering(
    (response) => response.end('<Error><Code>InternalError</Code></Error>'),
    (response) => response.end(),
  );
  await store.put([Buffer.from('a')]);
  expect(asked).toHaveLength(2);
});

test('a redirect is an outage, and is not followed', async () => {
  const { store, asked } = await storeAnswering((response) =>
    response.writeHead(307, { location: '/other' }).end('moved'),
  );
  await expect(readFive(store)).rejects.toMatchObject({ code: 'bucket_unavailable', message: 'HTTP 307' });
  expect(asked).toEqual(['/b/files/ab/ab']);
});
