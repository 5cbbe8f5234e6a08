import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { TestServer, until } from '@motorlife/testbed';
import { cableTo } from '../../testing/cable.ts';
import { onFleet } from '../../testing/fleets.ts';
import { datasetWithRecords } from '../../testing/requests.ts';
import { failed } from '../../testing/samples.ts';
import { Database } from './database.ts';
import { openPostgres } from './postgres.ts';

const OUTAGE = 'database_unavailable';
const times = (count, act) => Array.from({ length: count }, act);
const outcomeOf = (work) => work.then(() => 'done').catch((error) => error.code ?? error.detail.code);

onFleet('folder', (fleet) => {
  const endings = [];
  afterAll(() => Promise.all(endings.map((end) => end())));

  async function open(url) {
    const database = new Database(await openPostgres(url));
    endings.push(() => database.close());
    return database;
  }
  async function openByCable() {
    const cable = await cableTo(fleet.cluster.url);
    endings.push(cable.close);
    return { cable, database: await open(cable.url) };
  }

  // Each silence takes some ten seconds of waiting, so all begin here, and pass while the tests of roles run.
  const silences = {};
  beforeAll(async () => {
    await fleet.rows('create table notes (note text)');
    for (const [name, play] of Object.entries({ underWay, connecting, forgotten, long, starting, slow })) {
      silences[name] = play();
      silences[name].catch(() => undefined);
    }
  });

  async function underWay() {
    const { cable, database } = await openByCable();
    let begun = 0;
    let isPulled = false;
    const inTransaction = (act) =>
      database.transaction(async ({ connection }) => {
        await connection.script("insert into notes values ('begun')");
        begun++;
        await until('the silence', () => isPulled);
        await act(connection);
      });
    const work = [
      database.query('select pg_sleep(60)', []),
      inTransaction(() => undefined),
      inTransaction((connection) => connection.copy('notes (note)', ['copied\n'])),
    ];
    await until('the transactions', () => begun === 2);
    cable.pull();
    isPulled = true;
    work.push(...times(200, () => database.query('select 1', [])));
    const outcomes = new Set(await Promise.all(work.map(outcomeOf)));
    cable.plugIn();
    return { outcomes: [...outcomes], notes: await database.query('select * from notes', []) };
  }

  async function connecting() {
    const { cable, database } = await openByCable();
    cable.pull();
    const outcomes = await Promise.all(times(200, () => outcomeOf(database.query('select 1', []))));
    return [...new Set(outcomes)];
  }

  async function forgotten() {
    const { cable, database } = await openByCable();
    await database.query('select 1', []);
    cable.forget();
    return [await outcomeOf(database.query('select 1', [])), await outcomeOf(database.query('select 1', []))];
  }

  async function long() {
    const database = await open(fleet.cluster.url);
    const sleeps = times(10, () => database.query('select pg_sleep(13)', []));
    const outcomes = await Promise.all([...sleeps, database.query('select 1', [])].map(outcomeOf));
    return [...new Set(outcomes)];
  }

  async function starting() {
    const { cable } = await openByCable();
    cable.pull();
    return outcomeOf(openPostgres(cable.url));
  }

  /** Each statement is on its way for 12 s, while the watchdogs of its own process and of another allow 4 s. */
  async function slow() {
    const url = await fleet.cluster.createDatabase('far');
    const cable = await cableTo(url, 50_000);
    const [database, neighbour] = [await open(cable.url), await open(url)];
    const stops = [database, neighbour].map(({ driver }) => driver.startWatchdog(4));
    await neighbour.query('create table notes (note text)', []);
    const large = 'x'.repeat(600_000);
    const acts = [
      (connection) => connection.copy('notes (note)', [`${large}\n`]),
      (connection) => connection.query('insert into notes values ($1)', [large]),
      (connection) => connection.query("select repeat('x', $1)", [large.length]),
      () => sleep(12_000),
    ];
    const inTransaction = (act) =>
      database.transaction(async ({ connection }) => {
        await connection.script("insert into notes values ('begun')");
        await act(connection);
      });
    const outcomes = await Promise.all(acts.map((act) => outcomeOf(inTransaction(act))));
    await Promise.all(stops.map((stop) => stop()));
    endings.push(cable.close);
    return outcomes;
  }

  describe('a role that does not own its database', () => {
    /** A server that connects as `role` to a database, and a way to run SQL there as its administrator. */
    async function serverAs(role, database, flags = []) {
      const url = new URL(fleet.cluster.url);
      url.pathname = database;
      const admin = await open(url.href);
      url.username = role;
      const server = new TestServer({ DATABASE_URL: url.href }, flags);
      endings.push(() => server.remove());
      return { server, administer: (sql) => admin.driver.withConnection(({ script }) => script(sql)) };
    }
    async function newRole(name) {
      await fleet.rows(`create role "${name}" login`);
      await fleet.cluster.createDatabase(`"${name}"`);
      return serverAs(name, name);
    }
    const grantsIn = ({ stderr }) => stderr.match(/GRANT [^;]+;/g);
    async function expectToWork(server, design) {
      const id = await datasetWithRecords(server, design, failed(10, 20, 30));
      expect((await server.analyse(id)).status).toBe('SUCCEEDED');
    }

    test('is told the statements that it lacks, and works once they are run', async () => {
      const { server, administer } = await newRole('guest');
      await administer('revoke connect on database guest from public');
      const atTheDoor = grantsIn(await server.run('worker'));
      expect(atTheDoor).toEqual(['GRANT CONNECT ON DATABASE "guest" TO "guest";']);
      await administer(atTheDoor.join(''));
      const inside = grantsIn(await server.run('worker'));
      expect(inside).toEqual(['GRANT CREATE ON SCHEMA public TO guest;', 'GRANT CREATE ON DATABASE guest TO guest;']);
      await administer(`${inside[0]} create schema queue authorization guest`);
      await expectToWork(await server.start(), 'First');
      await server.kill();

      // Another role needs only to read for a backup, and to write for a server. Its own schema hides no table.
      await fleet.rows('create role second login');
      const { server: second } = await serverAs('second', 'guest', ['--data', server.folder]);
      const backUp = () => second.run('backup', join(second.folder, 'guest.tar'));
      const toRead = grantsIn(await backUp());
      expect(toRead).toEqual(['GRANT CONNECT ON DATABASE "guest" TO "second";']);
      await administer(toRead.join(''));
      expect(grantsIn(await backUp())).toEqual(['GRANT SELECT ON ALL TABLES IN SCHEMA public TO second;']);
      await administer(grantsIn(await second.run('worker')).join(''));
      await administer('create schema authorization second');
      await expectToWork(await second.start(), 'Second');
      expect(await second.ask('{ designs { totalCount } }')).toEqual({ totalCount: 2 });
      await second.kill();

      await administer("delete from migrations where name like '0007%'");
      expect(grantsIn(await second.run('worker'))).toContain('GRANT guest TO second;');
    });

    test('needs nothing but a schema of its own, also to back up and to restore', async () => {
      const { server, administer } = await newRole('Lab-1');
      await administer('create schema authorization "Lab-1"; create schema pgboss; create table public.users ()');
      await expectToWork(await server.start(), 'Own');
      const archive = join(server.folder, 'own.tar');
      expect(await server.run('backup', archive)).toMatchObject({ exit: 0, stderr: '' });
      await server.kill();

      await administer('create role lab2 login; create schema authorization lab2');
      const { server: neighbour } = await serverAs('lab2', 'Lab-1');
      expect(await neighbour.run('restore', archive)).toMatchObject({ exit: 0, stderr: '' });
      await expectToWork(await neighbour.start(), 'Restored');
      expect(await neighbour.ask('{ designs { totalCount } }')).toEqual({ totalCount: 2 });
      await neighbour.kill();
    });

    test("leaves another program's tables alone, and says so if one has a name that it needs", async () => {
      const { server, administer } = await newRole('lodger');
      await administer('alter database lodger owner to lodger; create table migrations (); create table users ()');
      await administer('create schema pgboss authorization lodger create table job ()');
      for (const table of ['migrations', 'users']) {
        const { exit, stderr } = await server.run('worker');
        expect([exit, stderr]).toEqual([2, expect.stringMatching(`database_name_taken.*"${table}"`)]);
        await administer(`alter table ${table} rename to other_${table}`);
      }
      await server.start();
      await server.kill();
      expect(await administer('select from pgboss.job')).toEqual([]);
    });

    test('waits for a connection of its own where it is allowed few', async () => {
      await fleet.rows('create role thrifty login connection limit 3');
      const database = await open(fleet.cluster.url.replace('motorlife@', 'thrifty@'));
      await database.query('select 1', []);
      const outcomes = await Promise.all(times(6, () => outcomeOf(database.query('select pg_sleep(0.2)', []))));
      expect(outcomes).toEqual(times(6, () => 'done'));
    });
  });

  describe('a silent PostgreSQL', () => {
    test('is an outage for a statement, a commit, a copy and all who wait, and needs no restart', async () => {
      expect(await silences.underWay).toEqual({ outcomes: [OUTAGE], notes: [] });
    });

    test('is an outage for those who connect, and a refusal at the start', async () => {
      expect([await silences.connecting, await silences.starting]).toEqual([[OUTAGE], 'database_unusable']);
    });

    test('on one connection alone fails one statement', async () => {
      expect(await silences.forgotten).toEqual([OUTAGE, 'done']);
    });

    test('is not suspected of long statements, nor by one who waits for their connections', async () => {
      expect(await silences.long).toEqual(['done']);
    });

    test('is not suspected of a slow link, on which only a transaction that sends nothing is ended', async () => {
      expect(await silences.slow).toEqual(['done', 'done', 'done', OUTAGE]);
    });
  });
});
