import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { refusal } from '@motorlife/messages';
import { Terminal } from '../output/terminal.ts';
import { Client } from './client.ts';
import { awaitJob } from './jobs.ts';

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
  jest.restoreAllMocks();
});

async function listen(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  const address = `127.0.0.1:${server.address().port}`;
  return { server, address, url: `http://${address}` };
}

const codeOf = (promise) => promise.catch((error) => error.detail.code);

describe('an upload', () => {
  test('reaches the server while its file is still being read', async () => {
    const { server, url } = await listen();
    async function* pieces() {
      yield Buffer.alloc(100_000);
      await hasBegun;
      yield Buffer.alloc(100_000);
    }
    const hasBegun = once(server, 'request').then(([request, response]) => {
      request.on('end', () => response.end('{"id":"whole"}'));
      return once(request, 'data');
    });
    expect(await new Client(url, 'token').upload('a.csv', 200_000, pieces())).toBe('whole');
  });

  test("ends with its file's own refusal when that cannot be read on", async () => {
    const { url } = await listen((request) => request.resume());
    async function* pieces() {
      yield Buffer.alloc(10);
      throw refusal('file_changed', { file: 'a.csv' });
    }
    expect(await codeOf(new Client(url, 'token').upload('a.csv', 20, pieces()))).toBe('file_changed');
  });

  test('ends with the refusal that the server sends before it has all', async () => {
    const errors = [{ message: 'Too large.', extensions: { code: 'from_a_newer_server' } }];
    const { url } = await listen((_, response) => response.writeHead(413).end(JSON.stringify({ errors })));
    async function* pieces() {
      for (let count = 0; count < 1000; count++) yield Buffer.alloc(1e6);
    }
    await expect(new Client(url, 'token').upload('a.csv', 1e9, pieces())).rejects.toThrow('Too large.');
  });
});

test('the wait for a job outlasts a lost connection and a gateway that has no server', async () => {
  const job = { status: 'SUCCEEDED', warnings: [] };
  const answers = [
    (response) => response.destroy(),
    (response) => response.writeHead(502).end('Bad Gateway'),
    (response) => response.end(JSON.stringify({ data: { job } })),
  ];
  const { url } = await listen((_, response) => answers.shift()(response));
  expect(await awaitJob(new Client(url, 'token'), 'id', new Terminal())).toEqual(job);
});

describe('a proxy', () => {
  /** The addresses that a proxy is asked for, when a client asks a server for a file. */
  async function tunnels(scheme, environmentFor) {
    const target = await listen((_, response) => response.end());
    const proxy = await listen();
    const asked = [];
    proxy.server.on('connect', (request, socket) => {
      asked.push(request.url === target.address ? 'server' : request.url);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    jest.replaceProperty(process, 'env', environmentFor(proxy.url));
    await codeOf(new Client(`${scheme}://${target.address}`, 'token').hasFile('id'));
    return asked;
  }

  test('in HTTPS_PROXY is asked for an HTTPS server', async () => {
    expect(await tunnels('https', (proxy) => ({ HTTPS_PROXY: proxy }))).toEqual(['server']);
  });

  test('is not asked for a host in NO_PROXY', async () => {
    expect(await tunnels('https', (proxy) => ({ HTTPS_PROXY: proxy, NO_PROXY: '127.0.0.1' }))).toEqual([]);
  });

  test('is never asked for a plain HTTP server', async () => {
    expect(await tunnels('http', (proxy) => ({ HTTPS_PROXY: proxy, HTTP_PROXY: proxy }))).toEqual([]);
  });

  test('that is no URL is refused by name', async () => {
    await expect(tunnels('https', () => ({ HTTPS_PROXY: 'not a URL' }))).rejects.toThrow('HTTPS_PROXY');
  });
});
