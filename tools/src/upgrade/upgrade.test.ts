// The files in tools/upgrades/0.1.0 were made by that release's own build: see main.ts and old-lab.ts.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Cluster, logOf, motorlife, POSTGRES_PROGRAMS, TestServer, until } from '@motorlife/testbed';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { SIGN_IN } from '../release/sample-lab.ts';
import { ACCOUNTS, FITS, STORED, TOKENS } from './old-lab.ts';

const path = (name) => join('tools/upgrades/0.1.0', name);
const lab = JSON.parse(readFileSync(path('lab.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'motorlife-upgrade-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const UNCHANGED = ['ranks', 'monteCarlo', 'oneMode', 'allModes', 'arrhenius'];
/** With one thing that each must be found to differ in. */
const CHANGED = {
  logs: 'target.survivors',
  modeMisspelt: 'sample.failures',
  misread: 'records[misread.csv:2].status',
  misreadAndCorrected: 'records[misread and corrected.csv:2].status',
  refused: 'records[refused.csv:2].entry',
  removed: 'records[removed.csv:3].is_removed',
  contradicted: 'target.verdict',
  endsEarly: 'records[M6].doubt',
  cutReading: 'records[cut reading].status',
  cutSerial: 'records[SN10]',
};

async function verify(file) {
  const { exit, stdout } = await motorlife(['verify', file, '--json']).ended;
  const { intact, is_outdated: isOutdated, problems, notes } = JSON.parse(stdout);
  const codesOf = (messages) => messages.map(({ code }) => code);
  const text = notes.map(({ message }) => message).join('\n');
  return { exit, intact, isOutdated, problems: codesOf(problems), notes: codesOf(notes), text };
}

describe('a bundle of 0.1.0', () => {
  const OUTDATED = { exit: 0, intact: true, isOutdated: true, problems: [] };

  test('verifies as ever where the numbers stand', async () => {
    const notes = expect.arrayContaining(['verified_fit', 'verified_sources']);
    expect(await verify(path('allModes.zip'))).toMatchObject({ exit: 0, isOutdated: false, notes });
  });

  test.each([
    ['misread', /b_lives\[B10\]\.estimate is [\d.]+ in the fit, but comes out as [\d.]+/],
    ['contradicted', /target\.verdict is "met" in the fit, but comes out as "not_shown"/],
    ['refused', /records\[refused\.csv:2\]\.entry/],
  ])('that is %s is intact, and says who made it and what differs', async (name, difference) => {
    const verified = await verify(path(`${name}.zip`));
    expect(verified).toMatchObject(OUTDATED);
    expect(verified.text).toContain('Motorlife 0.1.0 made this fit');
    expect(verified.text).toMatch(difference);
    expect(verified.notes).not.toContain('verified_fit');
  });

  test.each([/result\.json$/, /misread\.csv$/])('is not excused by its age if %s was changed', async (pattern) => {
    const files = unzipSync(readFileSync(path('misread.zip')));
    const name = Object.keys(files).find((member) => pattern.test(member));
    const changed = join(scratch, 'changed.zip');
    writeFileSync(changed, zipSync({ ...files, [name]: strToU8(strFromU8(files[name]).replace(/2/, '3')) }));
    expect(await verify(changed)).toMatchObject({ exit: 1, isOutdated: false, problems: ['bundle_file_changed'] });
  });
});

async function fromDataFolder() {
  const server = new TestServer({ MOTORLIFE_LOG_LEVEL: 'info' });
  execFileSync('tar', ['-xf', '-', '-C', server.folder], {
    input: brotliDecompressSync(readFileSync(path('data.tar.br'))),
  });
  return { server };
}

async function fromBackup() {
  const cluster = await new Cluster().start();
  const server = new TestServer({ DATABASE_URL: cluster.url });
  const restoring = motorlife(['restore', path('backup.tar'), '--data', server.folder], server.environment);
  expect(await restoring.ended).toMatchObject({ exit: 0, stderr: '' });
  return { server, cluster };
}

test('approved fits are checked first, and one whose file is lost is tried again', async () => {
  const { server } = await fromDataFolder();
  const fileId = createHash('sha256').update(readFileSync('examples/motor_insulation.csv')).digest('hex');
  const stored = join(server.folder, 'files', fileId.slice(0, 2), fileId);
  const checks = () => logOf(server).filter(({ event }) => event === 'fit_checked');
  const fitOf = (id) => server.ask(`{ fit(id: "${id}") { status whyStale { code } } }`);
  try {
    renameSync(stored, `${stored}.away`);
    await server.start();
    const lost = await until('its check', () => checks().find((line) => line.fit_id === lab.fits.arrhenius), 240);
    expect(lost.outcome).toBeNull();
    expect((await fitOf(lab.fits.arrhenius)).whyStale).toEqual({ code: 'fit_not_checked' });
    expect((await fitOf(checks()[0].fit_id)).status).toBe('APPROVED');
    renameSync(`${stored}.away`, stored);
    await until('its next check', async () => (await fitOf(lab.fits.arrhenius)).whyStale === null, 240);
  } finally {
    await server.remove();
  }
}, 500_000);

describe('jobs that 0.1.0 left unfinished', () => {
  /** In the order of their queueing, which is not that of their ids. */
  const JOBS = { c: 'running', b: 'queued', a: 'queued' };
  const addJob = ([id, status]) => `insert into jobs (id, kind, dataset_id, actor, request, status, lease_ends_at)
    select '${id}', kind, dataset_id, actor, request, '${status}', now() + interval '1 day' from jobs
    where fit_id = '${lab.fits.ranks}';`;
  const RUN_SQL = `import { PGlite } from '@electric-sql/pglite';
    const database = await PGlite.create(process.argv[1]);
    await database.exec(process.argv[2]);
    await database.close();`;
  const archive = join(scratch, 'unfinished.tar');
  const restored = new TestServer();
  let upgraded;

  beforeAll(async () => {
    upgraded = (await fromDataFolder()).server;
    const statements = Object.entries(JOBS).map(addJob).join('');
    execFileSync(process.execPath, [
      '--input-type=module',
      '-e',
      RUN_SQL,
      join(upgraded.folder, 'database'),
      statements,
    ]);
    expect((await motorlife(['backup', archive, '--data', upgraded.folder]).ended).exit).toBe(0);
  }, 120_000);
  afterAll(() => Promise.all([upgraded?.remove(), restored.remove()]));

  async function expectAllToRunInOrder(server) {
    await server.start();
    const ends = [];
    for (const id of Object.keys(JOBS)) {
      expect((await server.finish({ job: { id } })).status).toBe('SUCCEEDED');
      ends.push((await server.ask(`{ job(id: "${id}") { finishedAt } }`)).finishedAt);
    }
    expect(ends).toEqual(ends.toSorted());
    await server.kill();
  }

  test('run after an upgrade', () => expectAllToRunInOrder(upgraded), 120_000);

  test('run after a restore', async () => {
    expect(readFileSync(archive, 'latin1')).toContain('lease_ends_at');
    // It exits with 1, since the trail knows nothing of the jobs that were added here.
    await motorlife(['restore', archive, '--data', restored.folder]).ended;
    await expectAllToRunInOrder(restored);
  }, 120_000);
});

describe.each([
  ['the data folder of 0.1.0', fromDataFolder],
  ...(POSTGRES_PROGRAMS || process.env.CI ? [['a backup of 0.1.0, in PostgreSQL', fromBackup]] : []),
])('%s', (_, open) => {
  let server, cluster;
  beforeAll(async () => ({ server, cluster } = await open()), 120_000);
  afterAll(async () => {
    await server?.remove();
    cluster?.stop();
  });

  const fitOf = (name, fields) => server.ask(`{ fit(id: "${lab.fits[name]}") { ${fields} } }`);
  const datasetOf = async (name) => (await fitOf(name, 'dataset { id }')).dataset.id;
  const change = (call, fields = '') => server.ask(`mutation { ${call} { ${fields} userErrors { code } } }`);
  const codesIn = ({ result }) => result.warnings.map(({ code }) => code);
  const again = async (name, settings = {}) =>
    server.fit(await datasetOf(name), 'result isStale reproduction { matches } dataset { version }', settings);

  async function reasonsOnceChecked() {
    const isChecked = ({ whyStale }) => whyStale?.code !== 'fit_not_checked';
    const all = async () => (await server.ask('{ fits(first: 100) { nodes { whyStale { code } } } }')).nodes;
    await until('the checks of the fits', async () => (await all()).every(isChecked), 240);
    const reasons = {};
    for (const name of Object.keys(lab.fits))
      reasons[name] = (await fitOf(name, 'whyStale { code }')).whyStale?.code ?? null;
    return reasons;
  }

  test('opens whole: every row, fit, account and token is as it was, and the trail verifies', async () => {
    await server.start(...(cluster ? ['--no-worker'] : []));
    for (const [index, query] of [STORED, FITS, ACCOUNTS, TOKENS].entries())
      expect(await server.ask(query)).toEqual(lab.answers[index]);
    expect(await change(SIGN_IN)).toEqual({ userErrors: [] });
    expect((await server.request('/fits.csv', { token: lab.token })).status).toBe(200);
    const verification = `{ auditVerification(checkpoint: "${lab.checkpoint}", readFiles: true) { problems } }`;
    expect(await server.ask(verification)).toEqual({ problems: [] });
  }, 180_000);

  test('the warnings that it stored with flags are worded for the screen', async () => {
    const query = '{ fits(first: 100) { nodes { warnings { message } modes { warnings { message } } } } }';
    const textFor = async (headers) => JSON.stringify(await server.ask(query, {}, { headers }));
    expect(await textFor({})).toMatch(/--[a-z]/);
    for (const language of ['en', 'ko']) {
      const text = await textFor({ 'motorlife-audience': 'screen', 'accept-language': language });
      expect(text).not.toMatch(/--[a-z]|undefined/);
    }
  });

  test('a fit is stale if this release would change it, or has not yet looked', async () => {
    if (cluster) {
      expect(await fitOf('logs', 'isStale whyStale { code }')).toEqual({
        isStale: true,
        whyStale: { code: 'fit_not_checked' },
      });
      await server.kill('SIGTERM');
      await server.start();
    }
    expect(await reasonsOnceChecked()).toEqual({
      ...Object.fromEntries(UNCHANGED.map((name) => [name, null])),
      ...Object.fromEntries(Object.keys(CHANGED).map((name) => [name, 'fit_outdated'])),
    });
    const { nodes } = await server.ask('{ fits(filter: { isStale: true }) { nodes { id } } }');
    expect(new Set(nodes.map(({ id }) => id))).toEqual(new Set(Object.keys(CHANGED).map((name) => lab.fits[name])));
    const { dataset } = await fitOf('contradicted', 'dataset { design { targetResult { verdict isStale } } }');
    expect(dataset.design.targetResult).toEqual({ verdict: 'NOT_SHOWN', isStale: true });
    const approve = (name) => change(`fitApprove(id: "${lab.fits[name]}", reason: "Simulated")`);
    expect(await approve('misread')).toEqual({ userErrors: [{ code: 'fit_stale' }] });
  }, 360_000);

  test('a reproduction says which release made the fit, and what differs', async () => {
    const fields = 'reproduction { matches madeBy explanation { code } failure { code } differences { path } }';
    for (const [name, differing] of Object.entries(CHANGED)) {
      const { differences, failure, ...rest } = (await fitOf(name, fields)).reproduction;
      expect(rest).toEqual({ matches: false, madeBy: '0.1.0', explanation: { code: 'fit_outdated' } });
      expect([failure?.code, ...differences.map((difference) => difference.path)]).toContain(differing);
    }
    // Its logs give the same lives as ever. A motor that was removed no longer counts as one that can run on.
    const { differences } = (await fitOf('logs', fields)).reproduction;
    expect(differences).toEqual([{ path: 'records[A02].is_removed' }, { path: 'target.survivors' }]);
    expect((await fitOf('allModes', fields)).reproduction).toMatchObject({ matches: true, explanation: null });
  });

  test('every fit still gives its result, report and bundle', async () => {
    for (const [name, id] of Object.entries(lab.fits)) {
      for (const file of ['weibull_params.json', 'report.html', 'evidence.zip']) {
        const response = await server.request(`/fits/${id}/${file}`);
        const text = Buffer.from(await response.arrayBuffer()).toString();
        expect([name, file, response.ok || text]).toEqual([name, file, true]);
        if (file === 'report.html')
          expect(text.replace(/<script[^]*?<\/script>/g, '')).not.toMatch(/\bundefined\b|\bNaN\b/);
      }
    }
  }, 240_000);

  test('a new analysis leaves alone what was read rightly', async () => {
    const { dataset } = await fitOf('allModes', 'dataset { version }');
    expect(await again('allModes')).toMatchObject({ dataset, reproduction: { matches: true } });
    expect(await fitOf('allModes', 'isStale')).toEqual({ isStale: false });
  });

  test('a new analysis first mends a misread table, which keeps its correction and its photo', async () => {
    const fit = await again('misread');
    expect(fit).toMatchObject({ isStale: false, reproduction: { matches: true } });
    expect(fit.result.warnings.find(({ code }) => code === 'import_read_again').params.lines).toEqual([2, 3]);
    const fields = 'dataset { failureRecords { nodes { start time status mode attachments { name } } } }';
    const { nodes } = (await fitOf('misread', fields)).dataset.failureRecords;
    expect(nodes).toHaveLength(8);
    expect(nodes[0]).toMatchObject({ start: 0, time: 200, status: 'INTERVAL' });
    expect(nodes[3]).toMatchObject({ mode: 'bearing', attachments: [{ name: 'photo.txt' }] });
    expect((await again('misread')).dataset).toEqual(fit.dataset);
  });

  test('with a file lost, its rows count as they were read, under a caution', async () => {
    const settings = { shape: 2, target: 'b10=900' };
    const [{ fileId }] = (await fitOf('removed', 'dataset { imports { nodes { fileId } } }')).dataset.imports.nodes;
    const stored = join(server.folder, 'files', fileId.slice(0, 2), fileId);
    renameSync(stored, `${stored}.away`);
    expect(codesIn(await again('removed', settings))).toContain('import_not_checked');
    renameSync(`${stored}.away`, stored);
    expect((await again('removed', settings)).result.target.survivors).toBe(2);
  });

  test('logs are judged anew, past the detections that 0.1.0 cached', async () => {
    const reading = await again('cutReading', { shape: 2, failureCriteria: { type: 'EFFICIENCY_DROP' } });
    expect(reading.result.sample).toEqual({ units: 1, failures: 0, suspensions: 1 });
    const serial = await again('cutSerial', { shape: 2 });
    expect(serial).toMatchObject({ result: { sample: { units: 2 } }, reproduction: { matches: true } });
  });

  test('a new analysis takes in the ages at entry that 0.1.0 passed over', async () => {
    expect(await again('refused')).toMatchObject({ isStale: false, reproduction: { matches: true } });
    const { nodes } = (await fitOf('refused', 'dataset { failureRecords { nodes { entry } } }')).dataset.failureRecords;
    expect(nodes.slice(0, 3)).toEqual([{ entry: 100 }, { entry: 200 }, { entry: null }]);
  });

  test('a misread table that people corrected stops the analysis, and the advice leads on', async () => {
    const name = 'misreadAndCorrected';
    const id = await datasetOf(name);
    const { job } = await server.startAnalysis(id);
    await server.finish({ job });
    expect(await server.ask(`{ job(id: "${job.id}") { failure { code } warnings { code } } }`)).toEqual({
      failure: { code: 'import_misread' },
      warnings: [{ code: 'misread_rows_amended' }],
    });
    const { imports } = (await fitOf(name, 'dataset { imports { nodes { id fileId } } }')).dataset;
    expect(imports.nodes).toHaveLength(1);
    await change(`importRemove(id: "${imports.nodes[0].id}", reason: "Simulated: misread")`);
    const imported = await server.import(id, [imports.nodes[0].fileId], 'overlap: REPLACE');
    expect(imported).toMatchObject({ error: null, files: [{ outcome: 'ADDED' }] });
    expect(await again(name)).toMatchObject({ result: { sample: { units: 9 } }, reproduction: { matches: true } });
  });

  test('after all that, the old fits are as they were, and the trail verifies', async () => {
    expect((await server.ask(FITS)).nodes).toEqual(expect.arrayContaining(lab.answers[1].nodes));
    const verification = `{ auditVerification(checkpoint: "${lab.checkpoint}", readFiles: true) { problems } }`;
    expect(await server.ask(verification)).toEqual({ problems: [] });
    expect(server.process.output.stderr).not.toContain('server_fault');
  });
});
