import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { hostname } from 'node:os';
import { json } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { WebSocket } from 'ws';
import { ANONYMOUS } from '../../testing/accounts.ts';
import { onPglite } from '../../testing/databases.ts';
import { saveFile } from '../../testing/files.ts';
import { datasetWithRecords, errorCode, refusalOf } from '../../testing/requests.ts';
import { failed } from '../../testing/samples.ts';

const testOnLinux = process.platform === 'linux' ? test : test.skip;

onPglite(({ server }) => {
  test.each(['since: "0000-01-01T00:00:00Z"', 'before: "9999-12-31T23:59:59-12:00"'])('%s is refused', async (time) => {
    expect(await errorCode(server.post(`{ fits(filter: { ${time} }) { totalCount } }`))).toBe('invalid_value');
  });

  test('anyone may add __typename to what is open, and it opens nothing else', async () => {
    const statusOf = async (query) => (await server.post(query, {}, ANONYMOUS)).status;
    expect(await statusOf('{ __typename needsSetup }')).toBe(200);
    expect(await statusOf('{ __typename }')).toBe(401);
    expect(await statusOf('{ needsSetup __typename: designs { totalCount } }')).toBe(401);
    expect(await statusOf('{ needsSetup __schema { types { name } } }')).toBe(401);
  });

  const ON_SCREEN = { headers: { 'motorlife-audience': 'screen' } };

  test('a refusal names a flag to a program and a field to the screen, with the same code and settings', async () => {
    const datasetId = await datasetWithRecords(server, 'Worded refusal', failed(16, 34));
    const query = `mutation { analysisStart(datasetId: "${datasetId}", settings: { shape: 2, bounds: FISHER }) {
      userErrors { code params settings message } } }`;
    const [toProgram] = (await server.ask(query)).userErrors;
    const [toScreen] = (await server.ask(query, {}, ON_SCREEN)).userErrors;
    expect(toProgram).toMatchObject({ settings: ['bounds', 'shape'], message: expect.stringMatching(/^--shape /) });
    expect(toScreen).toEqual({ ...toProgram, message: expect.stringMatching(/^“Known β” /) });
  });

  test("a fit's warnings, story and downloads are worded for the screen when it asks", async () => {
    const datasetId = await datasetWithRecords(server, 'Worded fit', failed(16, 34));
    const { id } = await server.fit(datasetId, 'id');
    const query = `{ fit(id: "${id}") { story warnings { code settings message } } }`;
    const toProgram = await server.ask(query);
    const toScreen = await server.ask(query, {}, ON_SCREEN);
    expect(toProgram.warnings).toContainEqual({
      code: 'few_failures',
      settings: ['shape'],
      message: expect.stringContaining('--shape'),
    });
    expect(JSON.stringify(toProgram.story)).toContain('--estimation-method rr');
    expect(JSON.stringify(toScreen)).not.toMatch(/--[a-z]/);

    const workbook = await server.request(`/fits/${id}/results.xlsx?audience=screen`);
    const parts = Object.values(unzipSync(new Uint8Array(await workbook.arrayBuffer())));
    expect(parts.map((part) => strFromU8(part)).join()).toContain('“Known β”');

    const report = `/fits/${id}/report.html`;
    expect(await server.text(report)).toContain('--shape');
    expect(await server.text(`${report}?audience=screen&language=ko`)).toContain('“알려진 β”');
    await server.mutate(`fitApprove(id: "${id}", reason: "Read")`);
    expect(await server.text(report)).not.toMatch(/--shape|--estimation/);
  });

  test("a link of the screen's is refused in a sentence, and its upload or query in JSON", async () => {
    const link = await server.request('/fits/1/report.html?audience=screen', ANONYMOUS);
    expect([link.status, await link.text()]).toEqual([401, expect.stringMatching(/^You are not signed in/)]);
    const upload = await server.request('/files?name=a.csv', { ...ANONYMOUS, ...ON_SCREEN, method: 'POST' });
    expect((await upload.json()).errors).toEqual([
      {
        message: expect.stringMatching(/^You are not/),
        extensions: { code: 'not_signed_in', params: {}, settings: [] },
      },
    ]);
  });

  test('a refusal is in the language that the request accepts', async () => {
    const query = 'mutation { designCreate(input: { name: " " }) { userErrors { message } } }';
    const { userErrors } = await server.ask(query, {}, { headers: { 'accept-language': 'ko-KR,en;q=0.5' } });
    expect(userErrors[0].message).toMatch(/[가-힣]/);
  });

  test.each([
    ['of a known length', (outgoing, body) => outgoing.end(body)],
    ['in chunks', (outgoing, body) => outgoing.write(body, () => outgoing.end())],
  ])('a request that offers HTTP/2, with a body %s, is answered in HTTP/1.1', async (_, send) => {
    const offer = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' };
    const headers = { ...offer, authorization: `Bearer ${server.token}`, 'content-type': 'application/json' };
    const outgoing = request(`${server.url}/graphql`, { method: 'POST', headers });
    send(outgoing, JSON.stringify({ query: '{ __typename }', variables: { padding: 'x'.repeat(500_000) } }));
    const [response] = await once(outgoing, 'response');
    expect(await json(response)).toEqual({ data: { __typename: 'Query' } });
    expect(response.headers['keep-alive']).toBe('timeout=620');
  });

  test.each([
    ['query($n: Int = 5) { designs(first: $n) { totalCount } }', 'null_not_allowed'],
    ['query($n: Boolean = true) { needsSetup @include(if: $n) }', 'null_not_allowed'],
    ['subscription { jobProgress(id: "1") { id } }', 'subscription_needs_socket'],
  ])('%s is refused for what it is', async (query, code) => {
    const response = await server.post(query, { n: null });
    expect([response.status, await errorCode(response)]).toEqual([400, code]);
  });

  test('a number beyond all floats is refused at its field', async () => {
    const id = await server.dataset('Endless');
    const call = `failureRecordsAdd(datasetId: "${id}", records: [{ time: 1e999, status: FAILED }])`;
    expect(await refusalOf(server, call)).toBe('number_too_large records.0.time');
  });

  test('a socket message that is too long closes the socket, and a stop waits for no unused connection', async () => {
    const socket = new WebSocket(`${server.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send('x'.repeat(70_000));
    expect((await once(socket, 'close'))[0]).toBe(1009);

    const port = Number(new URL(server.url).port);
    const unused = connect(port, '127.0.0.1');
    await once(unused, 'connect');
    const headers = { authorization: `Bearer ${server.token}`, expect: '100-continue' };
    const upload = request(`${server.url}/files?name=slow.csv`, { method: 'POST', headers });
    await once(upload, 'continue');
    const ended = server.kill('SIGTERM');
    // Had this connection been kept until the time for requests was up, the upload would have been cut with it.
    await once(unused, 'close');
    const [response] = await once(upload.end('late'), 'response');
    expect(await json(response)).toMatchObject({ size: 4 });
    expect(await ended).toMatchObject({ exit: 0, stderr: '' });
    await server.start();
  });

  testOnLinux('a dead server that its parent has not reaped does not hold the folder', async () => {
    await server.kill();
    // `cat` never waits for the child that it inherits from the shell.
    const parent = spawn('sh', ['-c', 'sleep 600 & echo $!; exec cat']);
    try {
      const pid = Number(String(await once(parent.stdout, 'data')));
      parent.stdin.write('ready\n');
      await once(parent.stdout, 'data');
      process.kill(pid, 'SIGKILL');
      saveFile(server, 'server.lock', `${pid} ${hostname()}\n`);
      await server.start();
      expect(process.kill(pid, 0)).toBe(true);
    } finally {
      parent.kill();
    }
  });
});
