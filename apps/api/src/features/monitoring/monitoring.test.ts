import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { beforeAll, expect, test } from '@jest/globals';
import { logOf, motorlife, until } from '@motorlife/testbed';
import { createUser, PASSWORD, setupCodeOf, signIn } from '../../testing/accounts.ts';
import { logged, onFleet } from '../../testing/fleets.ts';
import { datasetWithRecords } from '../../testing/requests.ts';
import { failed } from '../../testing/samples.ts';

onFleet('folder', (fleet) => {
  let first;
  let second;
  // The database is empty, so all four processes try to migrate it at once.
  beforeAll(async () => {
    [first, second] = await Promise.all([fleet.server(), fleet.server(), fleet.worker(), fleet.worker()]);
  });
  async function workerRefusal(variables, folder = fleet.folder) {
    const environment = { ...fleet.environment, ...variables };
    const { exit, stderr } = await motorlife(['worker', '--data', folder], environment).ended;
    expect(exit).toBe(2);
    return stderr;
  }

  test('processes that start at once migrate once', async () => {
    expect(await fleet.rows('select distinct applied_at from migrations')).toHaveLength(1);
    expect(await (await second.request('/healthz')).json()).toEqual({ ready: true, database: 'ok', files: 'ok' });
  });

  test('sessions and the throttle hold across servers, and no secret is logged', async () => {
    await createUser(first, 'kim', 'VIEWER');
    const { cookie } = await signIn(first, 'kim');
    const asKim = { token: null, headers: { cookie } };
    expect(await second.ask('{ me { name } }', {}, asKim)).toEqual({ name: 'kim' });
    const { secret } = await second.mutate('apiTokenCreate(input: { name: "a" })', 'secret', asKim);
    await second.mutate('signOut', '', asKim);
    expect(await first.ask('{ me { name } }', {}, asKim)).toBeNull();

    await Promise.all([first, second, first, second, first].map((server) => signIn(server, 'kim', 'a wrong guess')));
    expect(await signIn(second, 'kim')).toMatchObject({ refusal: 'too_many_attempts' });

    await signIn(first, PASSWORD, 'typed in the wrong box');
    await first.post(`mutation { signIn(name: 1, password: ["${PASSWORD}"]) { user { id } } }`);
    await first.request(`/${secret}?token=${secret}`, { token: secret });
    await logged(first, { route: 'other', user: 'kim', code: 'not_found' });
    const logs = first.process.output.stderr + second.process.output.stderr;

    for (const text of [
      PASSWORD,
      'wrong guess',
      secret,
      cookie.split('=')[1],
      fleet.token,
      setupCodeOf(first),
      'scrypt',
    ])
      expect(logs).not.toContain(text);
  });

  test("a fault is logged under its request's id, without the statement's values", async () => {
    await fleet.rows('alter table designs rename to hidden');
    const headers = { 'x-request-id': 'from-the-proxy' };
    const response = await first.post('{ design(name: "Confidential") { id } }', {}, { headers });
    await fleet.rows('alter table hidden rename to designs');
    expect(response.headers.get('x-request-id')).toBe('from-the-proxy');
    const { reference } = (await response.json()).errors[0].extensions.params;
    const about = { request_id: 'from-the-proxy', code: 'server_fault' };
    expect((await logged(first, { ...about, event: 'fault', reference })).stack).toContain('designs');
    expect(await logged(first, { ...about, event: 'request' })).toMatchObject({
      route: '/graphql',
      fields: ['design'],
    });
    expect(first.process.output.stderr).not.toContain('Confidential');
  });

  test('/metrics has the queue, the time of jobs that ran elsewhere, and the faults', async () => {
    const figure = async (server, name) => {
      const metrics = await server.text('/metrics');
      const line = metrics.split('\n').find((text) => text.startsWith(`motorlife_${name} `));
      return Number(line.split(' ')[1]);
    };
    const id = await datasetWithRecords(first, 'Measured', failed(10, 20, 30));
    const { job } = await first.startAnalysis(id);
    expect(await figure(second, 'jobs{kind="analysis",status="queued"}')).toBe(1);
    expect(await figure(second, 'oldest_job_age_seconds{kind="analysis",status="queued"}')).toBeGreaterThan(0);
    const worker = await fleet.worker();
    const { seconds } = await logged(worker, { event: 'job_ended', job_id: job.id, status: 'succeeded' });
    expect(await figure(second, 'jobs{kind="analysis",status="queued"}')).toBe(0);
    expect(await figure(second, 'jobs_finished_total{kind="analysis",status="succeeded"}')).toBe(1);
    expect(await figure(second, 'job_duration_seconds_total{kind="analysis",status="succeeded"}')).toBe(seconds);
    expect(await figure(first, 'faults_total{code="server_fault"}')).toBe(1);
    expect((await logged(first, { event: 'job_queued', job_id: job.id })).request_id).toMatch(/^[\da-f-]{36}$/);
  });

  test('SIGTERM lets an upload end, while new connections are refused', async () => {
    const headers = { authorization: `Bearer ${fleet.token}`, expect: '100-continue' };
    const upload = request(`${second.url}/files?name=slow.csv`, { method: 'POST', headers });
    await once(upload, 'continue');
    upload.write('first half,');
    const ended = second.kill('SIGTERM');
    await until('a refusal', () => second.request('/healthz').then(() => false, Boolean));
    upload.end('second half');
    const [response] = await once(upload, 'response');
    const { id } = await json(response);
    expect((await ended).exit).toBe(0);
    expect(logOf(second).at(-1).event).toBe('stopped');
    expect(await first.text(`/files/${id}`)).toBe('first half,second half');
  });

  test('a store that is read but refuses writes is not healthy', async () => {
    const incoming = join(fleet.folder, 'files', 'incoming');
    const third = await fleet.server();
    rmSync(incoming, { recursive: true });
    const health = async () => JSON.parse(await third.text('/healthz'));
    expect(await health()).toMatchObject({ files: 'unavailable' });
    mkdirSync(incoming);
    expect(await health()).toMatchObject({ files: 'ok' });
    await third.kill();
  });

  test('a server whose connections are all busy is healthy, and its requests wait their turn', async () => {
    const lock = await fleet.lockTable('designs', 'access exclusive');
    const answers = Array.from({ length: 15 }, () => first.ask('{ designs { totalCount } }'));
    await lock.waiters(10);
    const health = await first.request('/healthz');
    await lock.release();
    expect(health.status).toBe(200);
    expect(await Promise.all(answers)).toHaveLength(15);
  });

  test('a server whose own heap is full ends with a line of its log', async () => {
    const small = await fleet.server({ NODE_OPTIONS: '--max-old-space-size=64' });
    const lock = await fleet.lockTable('designs', 'access exclusive');
    const variables = { ballast: Array(150_000).fill({}) };
    for (let sent = 0; sent < 20; sent++) small.post('{ designs { totalCount } }', variables).catch(() => undefined);
    const { exit } = await small.process.ended;
    await lock.release();
    expect([exit, logOf(small).at(-1)]).toMatchObject([1, { event: 'crashed', code: 'server_out_of_memory' }]);
  });

  test('a wrong variable, or a folder that is not the shared one, is refused', async () => {
    const [level, lease, folder] = await Promise.all([
      workerRefusal({ MOTORLIFE_LOG_LEVEL: 'loud' }),
      workerRefusal({ MOTORLIFE_LEASE_SECONDS: '3601' }),
      workerRefusal({}, first.folder),
    ]);
    await expect(fleet.server({ MOTORLIFE_TRUST_PROXY: '1' })).rejects.toThrow('MOTORLIFE_TRUST_PROXY');
    expect(level).toMatch(/MOTORLIFE_LOG_LEVEL.*error, warn, info/);
    expect(lease).toMatch(/MOTORLIFE_LEASE_SECONDS.*1 … 3600/);
    expect(folder).toContain('store_differs');
  });

  test('`push --wait` outlasts a restart of its server', async () => {
    await fleet.stopWorkers();
    const target = ['--server', first.url, '--token', fleet.token, '--design', 'Fan', '--dataset', 'Field', '--create'];
    const pushing = motorlife(['push', '--input', 'examples/generator_fans.csv', ...target, '--wait']).ended;
    const polls = () => logOf(first).filter(({ fields }) => String(fields) === 'job').length;
    const before = polls();
    await until('its first look at the job', () => polls() > before);
    await first.kill();
    await first.start();
    await fleet.worker();
    expect(await pushing).toMatchObject({ exit: 0, stdout: expect.stringContaining('B10 Life: 3,137 h') });
  });

  test('a database of a newer release is refused untouched, and a server that runs on it is not ready', async () => {
    await fleet.rows(
      "delete from migrations where name like '0002%'; insert into migrations values ('9998_new'), ('9999_new')",
    );
    const health = await first.request('/healthz');
    expect(health.status).toBe(503);
    expect((await health.json()).database).toBe('too_new');
    await first.kill();
    const nextTransaction = () => fleet.rows('select pg_snapshot_xmax(pg_current_snapshot())::text');
    await fleet.rows('alter system set autovacuum = off');
    await fleet.rows('select pg_reload_conf()');
    const before = await nextTransaction();
    expect(await workerRefusal({})).toContain('database_too_new');
    // Any write would have taken a transaction id.
    expect(await nextTransaction()).toEqual(before);
  });
});
