import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Cluster, motorlife, POSTGRES_PROGRAMS, TestServer, until } from '@motorlife/testbed';
import { columnsOf, exportedColumns, lost, printedBy, sha256 } from './answers.ts';
import { publicNames } from './names.ts';
import { SIGN_IN } from './sample-lab.ts';
import { schemaBreaks } from './schema-breaks.ts';

const RELEASES = readdirSync('tools/releases');
const SDL = readFileSync('apps/api/schema.graphql', 'utf8');
const DATABASES = ['PGlite', ...(POSTGRES_PROGRAMS || process.env.CI ? ['PostgreSQL'] : [])];
let names;

/**
 * What a release recorded that was wrong, and that must now differ. 0.1.0 counted a removed motor among those that can
 * run on, so one of its fits is outdated: `tools/src/upgrade` tests what is said of it. And its Arrhenius fits had
 * likelihood-ratio bounds, which are too narrow.
 */
const CORRECTED = {
  '0.1.0': {
    'verify tools/releases/0.1.0/evidence.zip': ['/json/notes'],
    '--input examples/motor_insulation.csv --analysis arrhenius --use-temperature 130': [
      'bounds_method',
      'shape/lower',
      'scale/upper',
      'mttf/upper',
      'b_lives/0/lower',
      'b_lives/1/lower',
      'b_lives/1/upper',
      'b_lives/2/upper',
      'arrhenius/activation_energy_ev/lower',
      'arrhenius/activation_energy_ev/upper',
      'warnings',
    ].map((key) => `/json/${key}`),
    backup: ['isStale', 'reproduction/matches'].map(
      (key) => `/nodes/1/datasets/nodes/0/parameterHistory/nodes/0/${key}`,
    ),
  },
};

test('a released version has been recorded (npm run release), and one that ends in -dev has not', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(RELEASES.includes(version.replace(/-dev$/, ''))).toBe(!version.endsWith('-dev'));
});

describe.each(RELEASES)('what %s promised', (release) => {
  const path = (name) => join('tools/releases', release, name);
  const text = (name) => readFileSync(path(name), 'utf8');
  const lab = JSON.parse(text('lab.json'));

  test('its GraphQL works, with the same defaults and roles', () => {
    expect(schemaBreaks(text('schema.graphql'), SDL)).toEqual([]);
  });

  test('its flags, routes, migrations and message codes are there', async () => {
    names ??= await publicNames();
    const now = new Set(names);
    const promised = text('names.txt').match(/^(flag|route|migration|message) .*$/gm);
    expect(promised.filter((name) => !now.has(name))).toEqual([]);
  }, 120_000);

  test.each(Object.entries(JSON.parse(text('printed.json'))))('%s prints its JSON', async (command, then) => {
    expect(lost(then, await printedBy(command))).toEqual(CORRECTED[release]?.[command] ?? []);
  });

  test('its exported files have their columns, in their places', async () => {
    expect(lost(JSON.parse(text('exported.json')), await exportedColumns())).toEqual([]);
  });

  test('its evidence bundle verifies', async () => {
    const verified = await motorlife(['verify', path('evidence.zip'), '--checkpoint', lab.checkpoint]).ended;
    expect(verified).toMatchObject({
      exit: 0,
      stdout: expect.stringContaining('report.html is the report that was approved'),
    });
  });

  test.each(DATABASES)(
    'its backup restores whole into %s, and takes new writes',
    async (database) => {
      const cluster = database === 'PostgreSQL' ? await new Cluster().start() : undefined;
      const server = new TestServer(cluster && { DATABASE_URL: cluster.url });
      try {
        const restored = await server.run('restore', path('backup.tar'));
        expect(restored).toMatchObject({ exit: 0, stderr: '' });
        await server.start();
        await until('the checks of the fits', async () => {
          const { nodes } = await server.ask('{ fits { nodes { whyStale { code } } } }');
          return nodes.every(({ whyStale }) => whyStale?.code !== 'fit_not_checked');
        });
        expect(lost(lab.answer, await server.ask(lab.query))).toEqual(CORRECTED[release]?.backup ?? []);

        expect(sha256(await server.bytes(`/fits/${lab.fit}/report.html`))).toBe(lab.report);
        expect(lost(lab.columns, columnsOf(await server.text('/fits.csv')))).toEqual([]);
        const trail = await server.text('/audit.csv');
        expect(trail).toMatch(/corrected a failure at 310.h in Endurance \(Age: 310.h → 3,100.h\)/);
        expect(trail).not.toMatch(/cannot be read|undefined|unknown|NaN/);
        await server.mutate(SIGN_IN);
        const { dataset } = await server.ask(`{ fit(id: "${lab.fit}") { dataset { id } } }`);
        expect(await server.fit(dataset.id, 'changes { areRecordsSame }')).toEqual({
          changes: { areRecordsSame: true },
        });
        expect(await server.ask(`{ auditVerification(checkpoint: "${lab.checkpoint}") { problems } }`)).toEqual({
          problems: [],
        });
      } finally {
        await server.remove();
        cluster?.stop();
      }
    },
    120_000,
  );
});

test.each([
  ['a field that is gone', '  isStale: Boolean!\n', '  isOld: Boolean!\n'],
  ['a changed default', 'first: Int! = 50', 'first: Int! = 20'],
  ['a higher role', 'Permission: engineer.', 'Permission: approver.'],
  ['a new argument that is needed', 'fitWithdraw(', 'fitWithdraw(more: Int!'],
])('%s breaks the schema', (_, original, changed) => {
  expect(schemaBreaks(SDL, SDL.replace(original, changed))).toHaveLength(1);
});

test('JSON may gain keys, warnings and better sentences, and nothing else', () => {
  const then = { shape: { estimate: 2, lower: null }, lives: [1], warnings: [{ code: 'a', message: 'Old' }] };
  expect(lost(then, { ...then, more: 1, warnings: [{ code: 'b' }, { code: 'a', message: 'New' }] })).toEqual([]);
  expect(lost(then, { shape: { estimate: 2.001 }, lives: [1, 2], warnings: [] })).toEqual([
    '/shape/estimate',
    '/shape/lower',
    '/lives',
    '/warnings',
  ]);
});
