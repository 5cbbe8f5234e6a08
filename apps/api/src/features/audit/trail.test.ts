import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { buildSchema } from 'graphql';
import { errorCode, failingLog, importTexts, onDatabases, verification } from '../../testing/databases.ts';

const MUTATIONS = Object.keys(
  buildSchema(readFileSync('apps/api/schema.graphql', 'utf8')).getMutationType().getFields(),
);
const HAS_PYTHON = process.env.CI || spawnSync('python3', ['--version']).status === 0;
if (!HAS_PYTHON) console.warn('Skipped the check of the chain in Python, which needs python3.');
const PASSWORDS = ['first password 1', 'second password 2', 'third password 3'];

onDatabases((stage) => {
  const made = { secrets: [...PASSWORDS] };
  const entries = (args, fields = 'action') =>
    stage.server.ask(`{ auditEntries(first: 200 ${args}) { totalCount nodes { ${fields} } } }`);
  const actionsOf = async (filter) =>
    (await entries(`newestFirst: false, filter: { ${filter} }`)).nodes.map(({ action }) => action);
  const trail = async (query = '') => (await stage.server.request(`/audit.jsonl${query}`)).text();

  test('every mutation in the schema leaves an entry of its own', async () => {
    const { server } = stage;
    const ran = new Set();
    let cookie;
    /** Gives the id of `field`. */
    async function run(call, action, field = '', asUser = false) {
      const before = (await entries('')).totalCount;
      const query = `mutation { ${call} { ${field && `${field} { id }`} ${/^apiTokenCreate/.test(call) ? 'secret' : ''} userErrors { code } } }`;
      const response = await server.post(query, {}, asUser ? { token: null, headers: cookie ? { cookie } : {} } : {});
      const [payload] = Object.values((await response.json()).data);
      cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
      made.secrets.push(...[payload.secret, cookie?.split('=')[1]].filter(Boolean));
      const added = (await entries('', 'sequence action')).nodes.filter(({ sequence }) => sequence > before);
      expect([call, payload.userErrors, added.map((entry) => entry.action)]).toEqual([
        call,
        [],
        expect.arrayContaining([action]),
      ]);
      ran.add(/^\w+/.exec(call)[0]);
      return [payload[field]].flat()[0]?.id;
    }
    const [code] = /setup_\w+/.exec(server.process.output.stdout);
    made.secrets.push(code, server.token);
    made.user = await run(
      `administratorCreate(code: "${code}", name: "kim", password: "${PASSWORDS[0]}")`,
      'user.create',
      'user',
      true,
    );
    await run(`signIn(name: "kim", password: "${PASSWORDS[0]}")`, 'session.start', '', true);
    await run(
      `passwordChange(currentPassword: "${PASSWORDS[0]}", newPassword: "${PASSWORDS[1]}")`,
      'user.set_password',
      '',
      true,
    );
    const other = await run(
      `userCreate(input: { name: "lee", password: "${PASSWORDS[1]}", role: VIEWER })`,
      'user.create',
      'user',
    );
    await run(`userUpdate(id: "${other}", role: ENGINEER)`, 'user.update');
    await run(`userPasswordSet(id: "${other}", password: "${PASSWORDS[2]}")`, 'user.set_password');
    const token = await run(
      `apiTokenCreate(input: { name: "bench", userId: "${other}" })`,
      'api_token.create',
      'apiToken',
    );
    await run(`apiTokenRevoke(id: "${token}")`, 'api_token.revoke');
    await run('serverSettingsUpdate(requiresSecondPerson: true)', 'settings.update');

    const design = (made.design = await run('designCreate(input: { name: "Ours" })', 'design.create', 'design'));
    await run(`designUpdate(id: "${design}", change: { ratedEfficiency: 0.9 })`, 'design.update');
    const terms = 'input: { reliability: 0.9, life: 5, unit: "h" }';
    const requirement = await run(
      `requirementCreate(designId: "${design}", ${terms})`,
      'requirement.create',
      'requirement',
    );
    await run(`requirementUpdate(id: "${requirement}", change: { life: 6 })`, 'requirement.update');
    await run(`requirementRemove(id: "${requirement}")`, 'requirement.remove');
    await run(`designArchive(id: "${design}")`, 'design.archive');
    await run(`designUnarchive(id: "${design}")`, 'design.unarchive');
    const id = (made.dataset = await run(
      `datasetCreate(input: { designId: "${design}", name: "A" })`,
      'dataset.create',
      'dataset',
    ));
    await run(`datasetRename(id: "${id}", name: "B")`, 'dataset.rename');
    await run(`datasetArchive(id: "${id}")`, 'dataset.archive');
    await run(`datasetUnarchive(id: "${id}")`, 'dataset.unarchive');
    const motor = await run(`motorCreate(input: { designId: "${design}", serial: "M1" })`, 'motor.create', 'motor');
    await run(`motorUpdate(id: "${motor}", attributes: [{ name: "lot", value: "7" }])`, 'motor.update');
    const testRun = await run(
      `testRunCreate(input: { datasetId: "${id}", motorId: "${motor}" })`,
      'test_run.create',
      'testRun',
    );
    await run(`testRunUpdate(id: "${testRun}", change: { bench: "3" })`, 'test_run.update');
    const file = await server.upload('M1.csv', failingLog(40));
    await server.finish({
      job: { id: await run(`datasetImport(datasetId: "${id}", fileIds: ["${file}"])`, 'job.start', 'job') },
    });

    const rows = '[{ time: 9, status: FAILED }, { time: 12, status: FAILED }, { time: 30, status: FAILED }]';
    const record = (made.record = await run(
      `failureRecordsAdd(datasetId: "${id}", records: ${rows})`,
      'failure_record.add',
      'failureRecords',
    ));
    const event = await run(
      `motorEventAdd(datasetId: "${id}", input: { motorSerial: "M1", event: REMOVED, time: 2 }, reason: "r")`,
      'motor_event.add',
      'motorEvent',
    );
    for (const [name, type, own] of [
      ['failureRecord', 'failure_record', record],
      ['motorEvent', 'motor_event', event],
    ]) {
      await run(`${name}Correct(id: "${own}", change: { time: 8 }, reason: "Why")`, `${type}.correct`);
      await run(`${name}Exclude(id: "${own}", reason: "Why")`, `${type}.exclude`);
      await run(`${name}Restore(id: "${own}", reason: "Why")`, `${type}.restore`);
    }
    const photo = await run(
      `attachmentAdd(input: { fileId: "${file}", failureRecordId: "${record}" })`,
      'attachment.add',
      'attachment',
    );
    await run(`attachmentCorrect(id: "${photo}", note: "Outer race", reason: "Why")`, 'attachment.correct');
    await run(`attachmentWithdraw(id: "${photo}", reason: "Why")`, 'attachment.withdraw');
    await run(`attachmentRestore(id: "${photo}", reason: "Why")`, 'attachment.restore');
    const analyse = (settings) =>
      run(`analysisStart(datasetId: "${id}", settings: { ${settings} })`, 'job.start', 'job');
    await run(`jobCancel(id: "${await analyse('monteCarlo: true, iterations: 10000000')}")`, 'job.cancel');
    made.fit = (await server.finish({ job: { id: await analyse('') } })).fit.id;
    await run(`fitApprove(id: "${made.fit}", reason: "Why")`, 'fit.approve', '', true);
    await run(`fitWithdraw(id: "${made.fit}", reason: "Why")`, 'fit.withdraw');
    const { imports } = await server.ask(`{ dataset(id: "${id}") { imports { nodes { id } } } }`);
    await run(`importRemove(id: "${imports.nodes[0].id}", reason: "Why")`, 'import.remove');
    await run('signOut', 'session.end', '', true);
    expect([...ran].sort()).toEqual(MUTATIONS);
    expect(await verification(server)).toMatchObject({ intact: true, problems: [] });
  });

  test('no secret, and no hash of one, is in the trail', async () => {
    const hashes = made.secrets.map((secret) => createHash('sha256').update(secret).digest('hex'));
    const text = await trail();
    expect(made.secrets.length).toBeGreaterThan(7);
    expect([...made.secrets, ...hashes, 'scrypt'].filter((secret) => text.includes(secret))).toEqual([]);
  });

  test('it can be asked by design, dataset, record, fit, actor, action and date', async () => {
    const { server } = stage;
    const theirs = await server.dataset('Theirs');
    await importTexts(server, theirs, { 'secret motor.csv': failingLog(7) });
    const ofRecord = [
      ...['add', 'correct', 'exclude', 'restore'].map((verb) => `failure_record.${verb}`),
      ...['add', 'correct', 'withdraw', 'restore'].map((verb) => `attachment.${verb}`),
    ];
    expect(await actionsOf(`recordId: "${made.record}"`)).toEqual(ofRecord);
    expect(await actionsOf(`fitId: "${made.fit}"`)).toEqual([
      'fit.create',
      'job.succeed',
      'fit.approve',
      'fit.withdraw',
    ]);
    expect(await actionsOf(`datasetId: "${theirs}"`)).toEqual([
      'dataset.create',
      'job.start',
      'import.add',
      'job.succeed',
    ]);
    expect(await actionsOf(`designId: "${made.design}", actions: ["design.create", "import", "motor"]`)).toEqual([
      'design.create',
      'motor.create',
      'motor.update',
      'import.add',
      'import.remove',
    ]);
    for (const actor of [`actorId: "${made.user}"`, 'actorName: "KIM"'])
      expect(await actionsOf(`${actor}, actions: ["fit"]`)).toEqual(['fit.approve']);
    expect(await actionsOf('actorId: "server"')).toEqual(['user.create']);

    const fields =
      'at reason actor { name tokenName } design { name } dataset { name } recordCount records(first: 1) { type revision before after }';
    const [entry] = (await entries('filter: { actions: ["failure_record.correct"] }', fields)).nodes;
    expect(entry).toMatchObject({
      reason: 'Why',
      actor: { tokenName: 'MOTORLIFE_ADMIN_TOKEN' },
      design: { name: 'Ours' },
      dataset: { name: 'B' },
      recordCount: 2,
      records: [{ type: 'failure_record', revision: 2, before: { time: 9 }, after: { time: 8 } }],
    });
    expect(await actionsOf(`recordId: "${made.record}", before: "${entry.at}"`)).toEqual(ofRecord.slice(0, 1));
    expect(await actionsOf(`recordId: "${made.record}", since: "${entry.at}"`)).toEqual(ofRecord.slice(1));
  });

  test("an export for one design shows nothing of another's", async () => {
    const [whole, ours] = [await trail(), await trail('?design=Ours')];
    expect(ours.split('\n')).toHaveLength(whole.split('\n').length);
    expect(
      [whole, ours].map((text) => ['Ours', 'Theirs', 'secret motor', 'lee'].filter((word) => text.includes(word))),
    ).toEqual([['Ours', 'Theirs', 'secret motor', 'lee'], ['Ours']]);
    expect(await errorCode(stage.server.request('/audit.jsonl?desing=Ours'))).toBe('invalid_value');
  });

  (HAS_PYTHON ? test : test.skip)("the guide's Python checks the chain, and notices a change", async () => {
    const { folder } = stage.server;
    const script = /```python\n([^]*?)```/.exec(readFileSync('docs/audit.md', 'utf8'))[1];
    const text = await trail('?design=Ours');
    writeFileSync(join(folder, 'audit.jsonl'), text);
    expect(String(execFileSync('python3', ['-c', script], { cwd: folder })).trim()).toBe(
      await stage.server.ask('{ auditCheckpoint }'),
    );
    for (const changed of [
      text.replace('Why', 'How'),
      text.split('\n').toSpliced(3, 1).join('\n'),
      text.replace('"at\\":\\"2', '"at\\":\\"1'),
    ]) {
      writeFileSync(join(folder, 'audit.jsonl'), changed);
      expect(String(spawnSync('python3', ['-c', script], { cwd: folder }).stderr)).toContain('AssertionError');
    }
  });
});
