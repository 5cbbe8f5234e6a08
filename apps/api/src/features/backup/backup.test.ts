import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { motorlife, TestServer, until } from '@motorlife/testbed';
import { mutate, onDatabases, verification } from '../../testing/databases.ts';
import { Workload } from '../../testing/workload.ts';

const scratch = mkdtempSync(join(tmpdir(), 'motorlife-backup-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));
const run = (server, ...args) => motorlife([...args, '--data', server.folder], server.environment).ended;
const text = async (server, path) => (await server.request(path)).text();

onDatabases(
  (stage) => {
    const servers = [];
    const newServer = (environment) => servers[servers.push(new TestServer(environment)) - 1];
    async function onPostgres(name) {
      await stage.cluster.connected((client) => client.query(`create database ${name}`));
      return newServer({ DATABASE_URL: stage.cluster.url.replace(/postgres$/, name) });
    }
    afterAll(() => Promise.all(servers.map((server) => server.remove())));
    const [first, second] = [join(scratch, 'first.tar'), join(scratch, 'second.tar')];

    /** Backs up while the workload runs, restores into `target`, and goes on there. */
    async function move(workload, file, target) {
      const { server } = workload;
      let isOver = false;
      const working = workload.during(() => isOver);
      const jobs = workload.jobs.size;
      await until('some jobs', () => workload.jobs.size > jobs + 3);
      const before = workload.acknowledged();
      const backup = await run(server, 'backup', file);
      await until('a later write', () => workload.batches.size > before.batches.length);
      isOver = true;
      await working;
      expect(backup).toMatchObject({ exit: 0, stderr: '' });
      const [checkpoint, entries] = /(\d+):\w{64}/.exec(backup.stdout);
      const trail = (await text(server, '/audit.jsonl')).split('\n').slice(0, entries);
      await server.kill();

      expect(await run(target, 'restore', file)).toMatchObject({
        exit: 0,
        stdout: expect.stringContaining(checkpoint),
      });
      if (target.environment.DATABASE_URL) {
        const elsewhere = await run({ ...target, folder: join(scratch, 'elsewhere') }, 'serve', '--port', '0');
        expect(elsewhere.stderr).toContain('store_differs');
      }
      await target.start();
      expect((await text(target, '/audit.jsonl')).split('\n').slice(0, entries)).toEqual(trail);
      await workload.expectKept(target, before);
      workload.server = target;
      Object.assign(workload, {
        batches: new Set(before.batches),
        corrections: new Map(before.corrections),
        jobs: new Map(),
        files: new Set(before.files),
      });
    }

    test('data move from PGlite to PostgreSQL and back while they are written to, with the chain intact', async () => {
      const workload = await new Workload().prepare(await newServer().start());
      const { server } = workload;
      const odd = JSON.stringify('tab\t, line\n, \\N, \\. and 한글');
      await mutate(
        server,
        `designCreate(input: { name: "Odd", ratedEfficiency: 0.9123456789012345, attributes: [{ name: "note", value: ${odd} }] })`,
      );
      const { user } = await mutate(
        server,
        'userCreate(input: { name: "kim", password: "twelve or more", role: VIEWER })',
        'user { id }',
      );
      const { secret } = await mutate(
        server,
        `apiTokenCreate(input: { name: "Excel", userId: "${user.id}" })`,
        'secret',
      );
      const fit = await server.fit(workload.entered, 'id');
      await mutate(server, `fitApprove(id: "${fit.id}", reason: ${odd})`);
      // Its downloads say whether it is stale, so it is made so before they are first looked at.
      await workload.enter();
      const look = (at) =>
        Promise.all([
          at.ask('{ design(name: "Odd") { createdAt ratedEfficiency attributes { value } } }', {}, { token: secret }),
          at.ask(`{ fit(id: "${fit.id}") { reproduction { matches } } }`),
          ...['report.html', 'weibull_params.json', 'life_records.csv'].map((name) =>
            text(at, `/fits/${fit.id}/${name}`),
          ),
        ]);
      const seen = await look(server);

      await move(workload, first, await onPostgres('moved'));
      await move(workload, second, newServer());
      expect(await look(workload.server)).toEqual(seen);
      await mutate(workload.server, 'signIn(name: "kim", password: "twelve or more")');
      await workload.import();
      expect(await verification(workload.server)).toMatchObject({ intact: true });
    }, 180_000);

    test('each table is backed up, or is known to be transient', async () => {
      const { tables } = JSON.parse(/\{\n[^]*?\n\}/.exec(readFileSync(first, 'latin1'))[0]);
      const { rows } = await stage.cluster.connected((client) =>
        client.query("select tablename from pg_tables where schemaname = 'public' order by 1"),
      );
      expect(rows.map(({ tablename }) => tablename).filter((name) => !(name in tables))).toEqual(
        'detections fit_checks migrations sessions setup_codes sign_in_attempts store_marks'.split(' '),
      );
    });

    test('a target that is not empty, and an archive that exists, are left as they are', async () => {
      const { server } = stage;
      await server.dataset('Precious');
      const [trail, bytes] = [await text(server, '/audit.jsonl'), readFileSync(first)];
      expect(await run(server, 'restore', first)).toMatchObject({
        exit: 2,
        stderr: expect.stringContaining('target_not_empty'),
      });
      expect(await run(server, 'backup', first)).toMatchObject({
        exit: 2,
        stderr: expect.stringContaining('archive_exists'),
      });
      expect([await text(server, '/audit.jsonl'), readFileSync(first).equals(bytes)]).toEqual([trail, true]);
    });

    test.each([
      ['cut short', (bytes) => bytes.slice(0, bytes.length / 2), 'archive_damaged'],
      ['cut before its last member', (bytes) => bytes.slice(0, bytes.lastIndexOf('end.json')), 'archive_damaged'],
      ['changed in one byte', (bytes) => bytes.replace('\n7,100\n', '\n7,101\n'), 'archive_damaged'],
      ['of a newer format', (bytes) => bytes.replace('"format": 1', '"format": 2'), 'archive_too_new'],
      ['of a newer schema', (bytes) => bytes.replace('0001_audit', '9999_later'), 'archive_too_new'],
      ['no archive', () => 'hours\n1\n', 'not_archive'],
    ])('an archive that is %s is refused before the target is touched', async (_, change, code) => {
      const [file, folder] = [join(scratch, 'changed.tar'), join(scratch, 'target')];
      writeFileSync(file, change(readFileSync(first, 'latin1')), 'latin1');
      expect(await run({ folder }, 'restore', file)).toMatchObject({ exit: 2, stderr: expect.stringContaining(code) });
      expect(existsSync(folder)).toBe(false);
    });

    test('a backup of the wrong folder does not pass for a backup', async () => {
      const { server } = stage;
      const [folder, file] = [join(scratch, 'misspelt'), join(scratch, 'third.tar')];
      expect(await run({ folder }, 'backup', file)).toMatchObject({
        exit: 2,
        stderr: expect.stringContaining('nothing_stored'),
      });
      expect(readdirSync(scratch).filter((name) => /misspelt|third/.test(name))).toEqual([]);
      await server.upload('log.csv', 'hours\n1\n');
      const lacking = await run({ folder, environment: server.environment }, 'backup', file);
      expect(lacking).toMatchObject({
        exit: 1,
        stderr: expect.stringMatching(/file_missing.*log\.csv[^]*backup_incomplete/),
      });
      expect(await run(await onPostgres('lacking'), 'restore', file)).toMatchObject({
        exit: 1,
        stderr: expect.stringContaining('file_missing'),
      });
    });
  },
  {},
  ['PostgreSQL'],
);
