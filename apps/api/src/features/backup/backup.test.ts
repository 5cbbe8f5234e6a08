import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { motorlife, TestServer, until } from '@motorlife/testbed';
import { createToken, createUser, signIn } from '../../testing/accounts.ts';
import { onPostgres } from '../../testing/databases.ts';
import { askFit, verification } from '../../testing/requests.ts';
import { Workload } from '../../testing/workload.ts';

const scratch = mkdtempSync(join(tmpdir(), 'motorlife-backup-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));
const runIn = (folder, args, environment) => motorlife([...args, '--data', folder], environment).ended;
const endedWith = (exit, code) => ({ exit, stderr: expect.stringContaining(code) });

async function firstEntries(server, count) {
  const trail = await server.text('/audit.jsonl');
  return trail.split('\n').slice(0, count);
}

onPostgres(({ server, cluster }) => {
  const servers = [];
  function newServer(environment) {
    const added = new TestServer(environment);
    servers.push(added);
    return added;
  }
  const newServerOnPostgres = async (database) => newServer({ DATABASE_URL: await cluster.createDatabase(database) });
  afterAll(() => Promise.all(servers.map((server) => server.remove())));
  const first = join(scratch, 'first.tar');
  const second = join(scratch, 'second.tar');

  /** Backs up while the workload runs, restores into `target`, and goes on there. */
  async function move(workload, file, target) {
    const source = workload.server;
    let isOver = false;
    const working = workload.during(() => isOver);
    const jobs = workload.jobs.size;
    await until('some jobs', () => workload.jobs.size > jobs + 3);
    const before = workload.acknowledged();
    const backup = await source.run('backup', file);
    await until('a later write', () => workload.batches.size > before.batches.length);
    isOver = true;
    await working;
    expect(backup).toMatchObject({ exit: 0, stderr: '' });
    const [checkpoint, entries] = /(\d+):\w{64}/.exec(backup.stdout);
    const trail = await firstEntries(source, entries);
    await source.kill();

    expect(await target.run('restore', file)).toMatchObject({
      exit: 0,
      stdout: expect.stringContaining(checkpoint),
    });
    if (target.environment.DATABASE_URL) {
      const elsewhere = await runIn(join(scratch, 'elsewhere'), ['serve', '--port', '0'], target.environment);
      expect(elsewhere.stderr).toContain('store_differs');
    }
    await target.start();
    expect(await firstEntries(target, entries)).toEqual(trail);
    await workload.expectKept(target, before);
    workload.moveTo(target, before);
  }

  test('data move from PGlite to PostgreSQL and back while they are written to, with the chain intact', async () => {
    const origin = await newServer().start();
    const workload = await new Workload().prepare(origin);
    const odd = JSON.stringify('tab\t, line\n, \\N, \\. and 한글');
    await origin.mutate(
      `designCreate(input: { name: "Odd", ratedEfficiency: 0.9123456789012345, attributes: [{ name: "note", value: ${odd} }] })`,
    );
    const userId = await createUser(origin, 'kim', 'VIEWER');
    const { secret } = await createToken(origin, userId);
    const fit = await origin.fit(workload.entered, 'id');
    await origin.mutate(`fitApprove(id: "${fit.id}", reason: ${odd})`);
    // The fit's downloads say whether it is stale. This makes it stale before they are first read.
    await workload.enter();
    const look = (at) =>
      Promise.all([
        at.ask('{ design(name: "Odd") { createdAt ratedEfficiency attributes { value } } }', {}, { token: secret }),
        askFit(at, fit.id, 'reproduction { matches }'),
        ...['report.html', 'weibull_params.json', 'life_records.csv'].map((name) => at.text(`/fits/${fit.id}/${name}`)),
      ]);
    const seen = await look(origin);

    await move(workload, first, await newServerOnPostgres('moved'));
    await move(workload, second, newServer());
    expect(await look(workload.server)).toEqual(seen);
    expect(await signIn(workload.server, 'kim')).toMatchObject({ role: 'VIEWER' });
    await workload.import();
    expect(await verification(workload.server)).toMatchObject({ intact: true });
  }, 180_000);

  test('each table is backed up, or is known to be transient', async () => {
    const { tables } = JSON.parse(/\{\n[^]*?\n\}/.exec(readFileSync(first, 'latin1'))[0]);
    const rows = await cluster.rows("select tablename from pg_tables where schemaname = 'public' order by 1");
    expect(rows.map(({ tablename }) => tablename).filter((name) => !(name in tables))).toEqual(
      'detections fit_checks fit_steps migrations sessions setup_codes sign_in_attempts store_marks'.split(' '),
    );
  });

  test('a target that is not empty, and an archive that exists, are left as they are', async () => {
    await server.dataset('Precious');
    const trail = await server.text('/audit.jsonl');
    const bytes = readFileSync(first);
    expect(await server.run('restore', first)).toMatchObject(endedWith(2, 'target_not_empty'));
    expect(await server.run('backup', first)).toMatchObject(endedWith(2, 'archive_exists'));
    expect(await server.text('/audit.jsonl')).toEqual(trail);
    expect(readFileSync(first).equals(bytes)).toBe(true);
  });

  test.each([
    ['cut short', (bytes) => bytes.slice(0, bytes.length / 2), 'archive_damaged'],
    ['cut before its last member', (bytes) => bytes.slice(0, bytes.lastIndexOf('end.json')), 'archive_damaged'],
    ['changed in one byte', (bytes) => bytes.replace('\n7,100\n', '\n7,101\n'), 'archive_damaged'],
    ['of a newer format', (bytes) => bytes.replace('"format": 1', '"format": 2'), 'archive_too_new'],
    ['of a newer schema', (bytes) => bytes.replace('0001_audit', '9999_later'), 'archive_too_new'],
    ['no archive', () => 'hours\n1\n', 'not_archive'],
  ])('an archive that is %s is refused before the target is touched', async (_, change, code) => {
    const file = join(scratch, 'changed.tar');
    const folder = join(scratch, 'target');
    writeFileSync(file, change(readFileSync(first, 'latin1')), 'latin1');
    expect(await runIn(folder, ['restore', file])).toMatchObject(endedWith(2, code));
    expect(existsSync(folder)).toBe(false);
  });

  test('an interrupted backup leaves no draft, and the next one removes that of a killed one', async () => {
    const folder = mkdtempSync(join(scratch, 'nightly-'));
    await cluster.connected(async (client) => {
      await client.query('begin; lock table designs');
      for (const [signal, drafts] of [
        ['SIGTERM', 0],
        ['SIGKILL', 1],
      ]) {
        const { child, ended } = motorlife(
          ['backup', join(folder, 'monday.tar'), '--data', server.folder],
          server.environment,
        );
        await until('its draft', () => readdirSync(folder).length > 0);
        child.kill(signal);
        await ended;
        expect([child.signalCode, readdirSync(folder).length]).toEqual([signal, drafts]);
      }
    });
    expect(await server.run('backup', join(folder, 'tuesday.tar'))).toMatchObject({ exit: 0 });
    expect(readdirSync(folder)).toEqual(['tuesday.tar']);
  });

  test("a file that gets the archive's name during the backup is left as it is", async () => {
    const folder = mkdtempSync(join(scratch, 'contested-'));
    const file = join(folder, 'monday.tar');
    const { ended } = await cluster.connected(async (client) => {
      await client.query('begin; lock table designs');
      const backup = motorlife(['backup', file, '--data', server.folder], server.environment);
      await until('its draft', () => readdirSync(folder).length > 0);
      writeFileSync(file, 'Another');
      return backup;
    });
    expect(await ended).toMatchObject(endedWith(2, 'archive_exists'));
    expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['monday.tar'], 'Another']);
  });

  test('a backup of the wrong folder does not pass for a backup', async () => {
    const folder = join(scratch, 'misspelt');
    const file = join(scratch, 'third.tar');
    expect(await runIn(folder, ['backup', file])).toMatchObject(endedWith(2, 'nothing_stored'));
    expect(readdirSync(scratch).filter((name) => /misspelt|third/.test(name))).toEqual([]);
    await server.upload('log.csv', 'hours\n1\n');
    const lacking = await runIn(folder, ['backup', file], server.environment);
    expect(lacking).toMatchObject({
      exit: 1,
      stderr: expect.stringMatching(/file_missing.*log\.csv[^]*backup_incomplete/),
    });
    const target = await newServerOnPostgres('lacking');
    expect(await target.run('restore', file)).toMatchObject(endedWith(1, 'file_missing'));
  });
});
