import { createHash } from 'node:crypto';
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
  const digests = [];
  server = createServer(async (request, response) => {
    await buffer(request);
    asked.push(request.url);
    digests.push(request.headers['content-md5']);
    const answer = answers.shift();
    answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${server.address().port}`;
  const store = new BucketStore({ endpoint, bucket: 'b', region: 'r', accessKeyId: 'k', secretAccessKey: 's' });
  return { store, asked, digests };
}
const missing = (response) => response.writeHead(404).end();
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
    missing,
    (response) => response.end('<Error><Code>InternalError</Code></Error>'),
    (response) => response.end(),
  );
  await store.put([Buffer.from('a')]);
  expect(asked).toHaveLength(3);
});

test('a write carries the MD5 that Object Lock needs, and is sent again if it stalled, but not if it is wrong', async () => {
  const refusing = (code) => (response) => response.writeHead(400).end(`<Error><Code>${code}</Code></Error>`);
  const { store, digests } = await storeAnswering(missing, refusing('RequestTimeout'), refusing('InvalidRequest'));
  await expect(store.put([Buffer.from('a')])).rejects.toThrow('HTTP 400 InvalidRequest');
  const md5 = createHash('md5').update('a').digest('base64');
  expect(digests).toEqual([undefined, md5, md5]);
});

test('a redirect is an outage, and is not followed', async () => {
  const { store, asked } = await storeAnswering((response) =>
    response.writeHead(307, { location: '/other' }).end('moved'),
  );
  await expect(readFive(store)).rejects.toMatchObject({ code: 'bucket_unavailable', message: 'HTTP 307' });
  expect(asked).toEqual(['/b/files/ab/ab']);
});
