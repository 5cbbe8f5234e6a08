import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { motorlife, TestServer } from '@motorlife/testbed';
import { ANONYMOUS, signIn } from '../testing/accounts.ts';
import { saveFile } from '../testing/files.ts';
import { askDesign, verification } from '../testing/requests.ts';

// Were the demo to heed this, it would not start.
const server = new TestServer({ DATABASE_URL: 'no database at all' }, ['--demo']);
beforeAll(async () => {
  // What a first start leaves when it is cut short.
  saveFile(server, 'DEMO.txt', '');
  mkdirSync(join(server.folder, 'database'));
  await server.start();
}, 180_000);
afterAll(() => server.remove());

function followLink() {
  const [link] = /http\S+sign-in#\S+/.exec(server.process.output.stdout);
  const login = new URLSearchParams(new URL(link).hash.slice(1));
  return signIn(server, login.get('name'), login.get('password'));
}

test('the link signs in, to months of fits that say what is simulated, and to a trail that verifies', async () => {
  expect(await server.ask('{ isDemo }', {}, ANONYMOUS)).toBe(true);
  expect(await followLink()).toMatchObject({ role: 'ADMINISTRATOR' });
  const { nodes } = await server.ask(
    '{ designs { nodes { name predecessor { name } currentFit { status } parameterHistory(first: 9) { nodes { createdAt } } } } }',
  );
  expect(nodes.filter(({ name }) => !/\((simulated|real data)\)$/.test(name))).toEqual([]);
  const generations = nodes
    .filter(({ name }) => name.startsWith('Traction'))
    .sort((a, b) => a.name.localeCompare(b.name));
  expect(generations.map(({ predecessor }) => predecessor?.name)).toEqual([
    undefined,
    generations[0].name,
    generations[1].name,
  ]);
  expect(generations.map(({ currentFit }) => currentFit.status)).toEqual(['APPROVED', 'APPROVED', 'DRAFT']);
  const months = generations.flatMap(({ parameterHistory }) =>
    parameterHistory.nodes.map(({ createdAt }) => createdAt.slice(0, 7)),
  );
  expect(new Set(months).size).toBeGreaterThan(8);

  const { nodes: entries } = await server.ask(
    '{ auditEntries(first: 1000, newestFirst: false) { nodes { at action } } }',
  );
  expect(entries.map(({ action }) => action)).toEqual(
    expect.arrayContaining(['failure_record.correct', 'motor_event.correct']),
  );
  const times = entries.map(({ at }) => at.slice(0, 10));
  expect(times).toEqual(times.toSorted());
  expect((await verification(server)).problems).toEqual([]);
});

test('its validation test is signed off against a mission, with the bound that the command finds', async () => {
  const example = ['--input', 'examples/validation/logs', '--config', 'examples/validation/config.yaml'];
  const local = await motorlife([...example, '--target', 'r90c90=300000km', '--json']).ended;
  const { lower } = JSON.parse(local.stdout).system.target;
  const fields = 'headlineFit { status kind } requirements { life unit mission { name } result { verdict lower } }';
  expect(await askDesign(server, 'Production motor (simulated)', fields)).toEqual({
    headlineFit: { status: 'APPROVED', kind: 'MODES' },
    requirements: [
      {
        life: 300_000,
        unit: 'km',
        mission: { name: 'Passenger car (simulated)' },
        result: { verdict: 'MET', lower: expect.closeTo(lower, 6) },
      },
    ],
  });
});

test('a second start keeps the data, and no other command opens them', async () => {
  const count = () => server.ask('{ fits { totalCount } }');
  const before = await count();
  await server.kill('SIGTERM');
  const archive = join(server.folder, 'backup.tar');
  for (const command of [
    ['serve', '--port', '0'],
    ['backup', archive],
  ])
    expect(await motorlife([...command, '--data', server.folder]).ended).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining('demo_folder'),
    });
  await server.start();
  expect(await count()).toEqual(before);
  expect(await followLink()).toMatchObject({ role: 'ADMINISTRATOR' });
  expect(existsSync(archive)).toBe(false);
});

test('the demo refuses a folder that holds anything else', async () => {
  const folder = join(server.folder, 'real');
  mkdirSync(join(folder, 'database'), { recursive: true });
  const refused = await motorlife(['serve', '--demo', '--port', '0', '--data', folder]).ended;
  expect(refused.exit).toBe(2);
  expect(refused.stderr).toContain('not_demo_folder');
  expect(readdirSync(folder)).toEqual(['database']);
});
