import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { request } from 'node:http';
import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { beforeAll, expect, test } from '@jest/globals';
import { logOf, motorlife, until } from '@motorlife/testbed';
import { addRecords, failed } from '../../testing/databases.ts';
import { logged, onFleet } from '../../testing/fleets.ts';

const PASSWORD = 'twelve letters 비밀';

onFleet('folder', (fleet) => {
  let first, second;
  // On an empty database, so all four migrate at once.
  beforeAll(async () => {
    [first, second] = await Promise.all([fleet.server(), fleet.server(), fleet.worker(), fleet.worker()]);
  });
  const refusalOf = async (environment, folder = fleet.folder) => {
    const { exit, stderr } = await motorlife(['worker', '--data', folder], {
      ...fleet.environment,
      ...environment,
    }).ended;
    expect(exit).toBe(2);
    return stderr;
  };

  test('processes that start at once migrate once', async () => {
    expect(await fleet.rows('select distinct applied_at from migrations')).toHaveLength(1);
    expect(await (await second.request('/healthz')).json()).toEqual({ ready: true, database: 'ok', files: 'ok' });
  });

  test('sessions and the throttle hold across servers, and no secret is logged', async () => {
    await first.ask(
      `mutation { userCreate(input: { name: "kim", password: "${PASSWORD}", role: VIEWER }) { user { id } } }`,
    );
    const signIn = (server, password, name = 'kim') =>
      server.post(
        `mutation { signIn(name: "${name}", password: "${password}") { userErrors { code } } }`,
        {},
        { token: null },
      );
    const cookie = (await signIn(first, PASSWORD)).headers.get('set-cookie').split(';')[0];
    const asKim = { token: null, headers: { cookie } };
    expect(await second.ask('{ me { name } }', {}, asKim)).toEqual({ name: 'kim' });
    const { secret } = await second.ask('mutation { apiTokenCreate(input: { name: "a" }) { secret } }', {}, asKim);
    await second.ask('mutation { signOut { userErrors { code } } }', {}, asKim);
    expect(await first.ask('{ me { name } }', {}, asKim)).toBeNull();

    await Promise.all([first, second, first, second, first].map((server) => signIn(server, 'a wrong guess')));
    expect(await (await signIn(second, PASSWORD)).text()).toContain('too_many_attempts');

    await signIn(first, 'typed in the wrong box', PASSWORD);
    await first.post(`mutation { signIn(name: 1, password: ["${PASSWORD}"]) { user { id } } }`);
    await first.request(`/${secret}?token=${secret}`, { token: secret });
    await logged(first, { route: 'other', user: 'kim', code: 'not_found' });
    const said = first.process.output.stderr + second.process.output.stderr;
    const setupCode = /setup_\w+/.exec(first.process.output.stdout)[0];
    for (const text of [PASSWORD, 'wrong guess', secret, cookie.split('=')[1], fleet.token, setupCode, 'scrypt'])
      expect(said).not.toContain(text);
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
      const lines = (await (await server.request('/metrics')).text()).split('\n');
      return Number(lines.find((line) => line.startsWith(`motorlife_${name} `)).split(' ')[1]);
    };
    const id = await first.dataset('Measured');
    await addRecords(first, id, failed(10, 20, 30));
    const job = await first.startAnalysis(id);
    expect(await figure(second, 'jobs{kind="analysis",status="queued"}')).toBe(1);
    expect(await figure(second, 'oldest_job_age_seconds{kind="analysis",status="queued"}')).toBeGreaterThan(0);
    const worker = await fleet.worker();
    const { seconds } = await logged(worker, { event: 'job_ended', job_id: job.job.id, status: 'succeeded' });
    expect(await figure(second, 'jobs{kind="analysis",status="queued"}')).toBe(0);
    expect(await figure(second, 'jobs_finished_total{kind="analysis",status="succeeded"}')).toBe(1);
    expect(await figure(second, 'job_duration_seconds_total{kind="analysis",status="succeeded"}')).toBe(seconds);
    expect(await figure(first, 'faults_total{code="server_fault"}')).toBe(1);
    expect((await logged(first, { event: 'job_queued', job_id: job.job.id })).request_id).toMatch(/^[\da-f-]{36}$/);
  });

  test('SIGTERM lets an upload end, while new connections are refused', async () => {
    const headers = { authorization: `Bearer ${fleet.token}`, expect: '100-continue' };
    const upload = request(`${second.url}/files?name=slow.csv`, { method: 'POST', headers });
    await once(upload, 'continue');
    upload.write('first half,');
    const ended = second.kill('SIGTERM');
    await until('a refusal', () => second.request('/healthz').then(() => false, Boolean));
    const [response] = await once(upload.end('second half'), 'response');
    const { id } = await json(response);
    expect((await ended).exit).toBe(0);
    expect(logOf(second).at(-1).event).toBe('stopped');
    expect(await (await first.request(`/files/${id}`)).text()).toBe('first half,second half');
  });

  test('a store that is read but refuses writes is not healthy', async () => {
    const incoming = join(fleet.folder, 'files', 'incoming');
    const third = await fleet.server();
    rmSync(incoming, { recursive: true });
    const health = async () => (await (await third.request('/healthz')).json()).files;
    expect(await health()).toBe('unavailable');
    mkdirSync(incoming);
    expect(await health()).toBe('ok');
    await third.kill();
  });

  test('a wrong variable, or a folder that is not the shared one, is refused', async () => {
    const [level, lease, folder] = await Promise.all([
      refusalOf({ MOTORLIFE_LOG_LEVEL: 'loud' }),
      refusalOf({ MOTORLIFE_LEASE_SECONDS: '3601' }),
      refusalOf({}, first.folder),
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
    expect([health.status, (await health.json()).database]).toEqual([503, 'too_new']);
    await first.kill();
    const nextTransaction = () => fleet.rows('select pg_snapshot_xmax(pg_current_snapshot())::text');
    await fleet.rows('alter system set autovacuum = off');
    await fleet.rows('select pg_reload_conf()');
    const before = await nextTransaction();
    expect(await refusalOf({})).toContain('database_too_new');
    // Any write would have taken a transaction id.
    expect(await nextTransaction()).toEqual(before);
  });
});
