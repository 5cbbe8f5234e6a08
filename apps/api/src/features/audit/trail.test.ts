import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { trailActionLabels } from '@motorlife/messages/labels';
import { buildSchema } from 'graphql';
import { cookieOf, setupCodeOf } from '../../testing/accounts.ts';
import { onDatabases } from '../../testing/databases.ts';
import { saveFile } from '../../testing/files.ts';
import {
  AS_EVENTS,
  datasetWithFiles,
  errorCode,
  importTexts,
  listOf,
  markCall,
  verification,
} from '../../testing/requests.ts';
import { csv, failingLog, longCsv } from '../../testing/samples.ts';

const MUTATIONS = Object.keys(
  buildSchema(readFileSync('apps/api/schema.graphql', 'utf8')).getMutationType().getFields(),
);
const HAS_PYTHON = process.env.CI || spawnSync('python3', ['--version']).status === 0;
if (!HAS_PYTHON) console.warn('Skipped the check of the chain in Python, which needs python3.');
const testWithPython = HAS_PYTHON ? test : test.skip;
const PASSWORDS = ['first password 1', 'second password 2', 'third password 3'];

onDatabases(({ server }) => {
  /** What the first test makes, for the later ones to look for. */
  const made = { secrets: [...PASSWORDS] };
  const entries = (args, fields = 'action') =>
    server.ask(`{ auditEntries(first: 200 ${args}) { totalCount nodes { ${fields} } } }`);
  async function actionsOf(filter) {
    const { nodes } = await entries(`newestFirst: false, filter: { ${filter} }`);
    return nodes.map(({ action }) => action);
  }
  const trail = (query = '') => server.text(`/audit.jsonl${query}`);

  test('every mutation in the schema leaves an entry of its own', async () => {
    const ran = new Set();
    /** Runs a mutation, expects an entry with `action`, and returns the response and its payload. */
    async function send(call, action, fields, options = {}) {
      const before = await entries('');
      const response = await server.post(`mutation { ${call} { ${fields} userErrors { code } } }`, {}, options);
      const { data } = await response.json();
      const [[mutation, payload]] = Object.entries(data);
      const { nodes } = await entries('', 'sequence action');
      const actions = nodes.filter(({ sequence }) => sequence > before.totalCount).map((entry) => entry.action);
      expect([call, payload.userErrors, actions]).toEqual([call, [], expect.arrayContaining([action])]);
      ran.add(mutation);
      return { response, payload };
    }
    const run = (call, action) => send(call, action, '');
    /** Returns the id of what the mutation has made, or of the first if it makes several. */
    async function create(call, action, field) {
      const { payload } = await send(call, action, `${field} { id }`);
      const [first] = [payload[field]].flat();
      return first.id;
    }
    const asKim = { token: null, headers: {} };
    async function runAsKim(call, action, fields = '') {
      const { response, payload } = await send(call, action, fields, asKim);
      const cookie = cookieOf(response) ?? asKim.headers.cookie;
      asKim.headers.cookie = cookie;
      const [, sessionSecret] = cookie.split('=');
      if (sessionSecret) made.secrets.push(sessionSecret);
      return payload;
    }

    const code = setupCodeOf(server);
    made.secrets.push(code, server.token);
    const login = `name: "kim", password: "${PASSWORDS[0]}"`;
    const { user } = await runAsKim(`administratorCreate(code: "${code}", ${login})`, 'user.create', 'user { id }');
    made.user = user.id;
    await runAsKim(`signIn(${login})`, 'session.start');
    await runAsKim(
      `passwordChange(currentPassword: "${PASSWORDS[0]}", newPassword: "${PASSWORDS[1]}")`,
      'user.set_password',
    );
    const lee = `{ name: "lee", password: "${PASSWORDS[1]}", role: VIEWER }`;
    const other = await create(`userCreate(input: ${lee})`, 'user.create', 'user');
    await run(`userUpdate(id: "${other}", role: ENGINEER)`, 'user.update');
    await run(`userPasswordSet(id: "${other}", password: "${PASSWORDS[2]}")`, 'user.set_password');
    const createToken = `apiTokenCreate(input: { name: "bench", userId: "${other}" })`;
    const { payload: token } = await send(createToken, 'api_token.create', 'secret apiToken { id }');
    made.secrets.push(token.secret);
    await run(`apiTokenRevoke(id: "${token.apiToken.id}")`, 'api_token.revoke');
    await run('serverSettingsUpdate(requiresSecondPerson: true)', 'settings.update');

    const design = await create('designCreate(input: { name: "Ours" })', 'design.create', 'design');
    made.design = design;
    await run(`designUpdate(id: "${design}", change: { ratedEfficiency: 0.9 })`, 'design.update');
    const terms = 'input: { reliability: 0.9, life: 5, unit: "h" }';
    const requirement = await create(
      `requirementCreate(designId: "${design}", ${terms})`,
      'requirement.create',
      'requirement',
    );
    await run(`requirementUpdate(id: "${requirement}", change: { life: 6 })`, 'requirement.update');
    await run(`requirementRemove(id: "${requirement}")`, 'requirement.remove');
    const duty = (celsius) => server.upload('duty.csv', `temperature_c,share\n${celsius},1\n`);
    const mission = await create(
      `missionCreate(input: { name: "City", fileId: "${await duty(90)}" })`,
      'mission.create',
      'mission',
    );
    await run(`missionFindOrCreate(name: "Motorway", fileId: "${await duty(120)}")`, 'mission.create');
    await run(`missionRevise(id: "${mission}", fileId: "${await duty(95)}", reason: "Why")`, 'mission.revise');
    await run(`missionUpdate(id: "${mission}", note: "Summer")`, 'mission.update');
    await run(`missionArchive(id: "${mission}")`, 'mission.archive');
    await run(`missionUnarchive(id: "${mission}")`, 'mission.unarchive');
    await run(`designArchive(id: "${design}")`, 'design.archive');
    await run(`designUnarchive(id: "${design}")`, 'design.unarchive');
    const id = await create(`datasetCreate(input: { designId: "${design}", name: "A" })`, 'dataset.create', 'dataset');
    await run(`datasetRename(id: "${id}", name: "B")`, 'dataset.rename');
    await run(`datasetArchive(id: "${id}")`, 'dataset.archive');
    await run(`datasetUnarchive(id: "${id}")`, 'dataset.unarchive');
    const motor = await create(`motorCreate(input: { designId: "${design}", serial: "M1" })`, 'motor.create', 'motor');
    await run(`motorUpdate(id: "${motor}", attributes: [{ name: "lot", value: "7" }])`, 'motor.update');
    const testRun = await create(
      `testRunCreate(input: { datasetId: "${id}", motorId: "${motor}" })`,
      'test_run.create',
      'testRun',
    );
    await run(`testRunUpdate(id: "${testRun}", change: { bench: "3" })`, 'test_run.update');
    const file = await server.upload('M1.csv', failingLog(40));
    const importJob = await create(`datasetImport(datasetId: "${id}", fileIds: ["${file}"])`, 'job.start', 'job');
    await server.finish({ job: { id: importJob } });

    const rows = '[{ time: 9, status: FAILED }, { time: 12, status: FAILED }, { time: 30, status: FAILED }]';
    const addRows = `failureRecordsAdd(datasetId: "${id}", records: ${rows})`;
    const record = await create(addRows, 'failure_record.add', 'failureRecords');
    made.record = record;
    const event = await create(
      markCall(id, 'motorSerial: "M1", event: REMOVED, time: 2'),
      'motor_event.add',
      'motorEvent',
    );
    for (const [name, type, rowId] of [
      ['failureRecord', 'failure_record', record],
      ['motorEvent', 'motor_event', event],
    ]) {
      await run(`${name}Correct(id: "${rowId}", change: { time: 8 }, reason: "Why")`, `${type}.correct`);
      await run(`${name}Exclude(id: "${rowId}", reason: "Why")`, `${type}.exclude`);
      await run(`${name}Restore(id: "${rowId}", reason: "Why")`, `${type}.restore`);
    }
    const photo = await create(
      `attachmentAdd(input: { fileId: "${file}", failureRecordId: "${record}" })`,
      'attachment.add',
      'attachment',
    );
    await run(`attachmentCorrect(id: "${photo}", note: "Outer race", reason: "Why")`, 'attachment.correct');
    await run(`attachmentWithdraw(id: "${photo}", reason: "Why")`, 'attachment.withdraw');
    await run(`attachmentRestore(id: "${photo}", reason: "Why")`, 'attachment.restore');
    const analyse = (settings) =>
      create(`analysisStart(datasetId: "${id}", settings: { ${settings} })`, 'job.start', 'job');
    const endless = await analyse('monteCarlo: true, iterations: 10000000');
    await run(`jobCancel(id: "${endless}")`, 'job.cancel');
    const analysisJob = await analyse('');
    const { fit } = await server.finish({ job: { id: analysisJob } });
    made.fit = fit.id;
    await runAsKim(`fitApprove(id: "${made.fit}", reason: "Why")`, 'fit.approve');
    await run(`fitWithdraw(id: "${made.fit}", reason: "Why")`, 'fit.withdraw');
    const [imported] = await listOf(server, id, 'imports');
    await run(`importRemove(id: "${imported.id}", reason: "Why")`, 'import.remove');
    await runAsKim('signOut', 'session.end');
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
    const theirs = await datasetWithFiles(server, 'Theirs', { 'secret motor.csv': failingLog(7) });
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
    const corrections = await entries('filter: { actions: ["failure_record.correct"] }', fields);
    const [entry] = corrections.nodes;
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
    const whole = await trail();
    const ours = await trail('?design=Ours');
    expect(ours.split('\n')).toHaveLength(whole.split('\n').length);
    const words = ['Ours', 'Theirs', 'secret motor', 'lee'];
    expect(words.filter((word) => whole.includes(word))).toEqual(words);
    expect(words.filter((word) => ours.includes(word))).toEqual(['Ours']);
    expect(await errorCode(server.request('/audit.jsonl?desing=Ours'))).toBe('invalid_value');
    expect(await server.text('/audit.jsonl?design=Ours&language=ko&audience=screen')).toBe(
      await server.text('/audit.jsonl?design=Ours'),
    );
  });

  testWithPython("the guide's Python checks the chain, and notices a change", async () => {
    const script = /```python\n([^]*?)```/.exec(readFileSync('docs/audit.md', 'utf8'))[1];
    function check(text) {
      saveFile(server, 'audit.jsonl', text);
      return spawnSync('python3', ['-c', script], { cwd: server.folder, encoding: 'utf8' });
    }
    const text = await trail('?design=Ours');
    const intact = check(text);
    expect(intact.status).toBe(0);
    expect(intact.stdout.trim()).toBe(await server.ask('{ auditCheckpoint }'));
    expect(check(text.replace('Why', 'How')).stderr).toContain('AssertionError');
    expect(check(text.split('\n').toSpliced(3, 1).join('\n')).stderr).toContain('AssertionError');
    expect(check(text.replace('"at\\":\\"2', '"at\\":\\"1')).stderr).toContain('AssertionError');
  });

  /** Every entry's sentence and details, with plain spaces. */
  async function wordedIn(language) {
    const query =
      '{ auditEntries(first: 200, newestFirst: false) { nodes { action text details { subject changes } } } }';
    const { nodes } = await server.ask(query, {}, { headers: { 'accept-language': language } });
    return JSON.parse(JSON.stringify(nodes).replaceAll('\u00a0', ' '));
  }

  test('every action reads as a sentence, with no field name, id, constant or JSON in it or its details', async () => {
    const lives = ['motor,hours,status,count', 'M3,1204,failed,1', ',900,suspended,200'];
    const events = ['motor,event,time,reason', 'L1,removed,5,Pump fault'];
    const id = await datasetWithFiles(server, 'Told', { 'lives.csv': csv(...lives), 'L1.csv': failingLog(9) });
    await importTexts(server, id, { 'events.csv': csv(...events) }, AS_EVENTS);
    for (const record of await listOf(server, id, 'failureRecords'))
      await server.mutate(`failureRecordExclude(id: "${record.id}", reason: "=sensor fault")`);
    const [event] = await listOf(server, id, 'motorEvents');
    await server.mutate(`motorEventExclude(id: "${event.id}", reason: "Why")`);
    await importTexts(server, id, { 'lives.csv': csv(...lives, 'M4,1300,failed,1') });
    await importTexts(server, id, { 'events.csv': csv(...events, 'L1,failed,6,') }, AS_EVENTS);
    await importTexts(server, id, { 'long.csv': longCsv('hours,status', 1001, (row) => `${row + 1},failed`) });
    await importTexts(server, id, { 'bad.csv': csv('hours,status', '-1,failed') });

    const english = await wordedIn('en');
    const korean = await wordedIn('ko');
    const unseen = Object.keys(trailActionLabels.en).filter((name) => !english.some(({ action }) => action === name));
    // Failed sign-ins are entered only every ten minutes.
    expect(unseen).toEqual(['sign_in.fail']);
    const texts = [...english, ...korean].flatMap(({ text, details }) => [
      text,
      ...details.flatMap(({ subject, changes }) => [subject, ...changes]),
    ]);
    const RAW =
      /[a-z][A-Z]|[A-Z]{4}|[0-9a-f]{12}|[{}]|undefined|null|NaN|unknown|cannot be read|없습니다\. 원본|알 수 없음/;
    expect(texts.filter((text) => RAW.test(text.replace(/\d kB/, '')))).toEqual([]);
    expect(korean.filter(({ text }) => !/습니다/.test(text))).toEqual([]);

    const deeds = english.map(({ text }) => text.replace('The holder of the server’s admin token ', ''));
    expect(deeds).toEqual(
      expect.arrayContaining([
        'kim signed in',
        'changed lee’s role from Viewer to Engineer',
        'revoked lee’s API token “bench”',
        'removed the requirement B10 ≥ 6 h, C90 from the design Ours',
        'corrected a failure at 9 h in B (Age: 9 h → 8 h)',
        'marked motor M1 as removed at 2 h in B',
        'changed the test run of motor M1 in B (Bench: none → 3)',
        'read 201 motors (1 failed) from lives.csv into Endurance',
        'excluded motor M3’s failure at 1,204 h from Endurance',
        'excluded the suspension of 200 motors at 900 h (lives.csv, line 3) from Endurance',
        'read 1,001 motors (1,001 failed) from long.csv into Endurance',
      ]),
    );
    expect(korean.map(({ text }) => text)).toContain(
      '서버 관리자 토큰 사용자가 Endurance 데이터셋에서 M3 모터의 1,204 h 고장 기록을 제외했습니다',
    );
    const { details } = english.find(({ action }) => action === 'motor_event.import');
    expect(details[0].changes).toContain('Reason: Pump fault');
  });

  test('the table has the entries that pass its filters, and no cell that a spreadsheet would run', async () => {
    const table = await server.text('/audit.csv?actions=failure_record.exclude,fit.approve&since=2020-01-01');
    const rows = table.match(/^\d+,20.*/gm);
    expect(rows).toHaveLength(4);
    expect(rows[2]).toMatch(/excluded motor M3’s failure at 1,204.h from Endurance",'=sensor fault,Told,Endurance,/);
    const none = await server.text('/audit.csv?actorName=nobody&language=ko');
    expect(none).toMatch(/^\ufeff?항목,.*체크포인트\n$/);
    for (const query of ['who=kim', 'since=yesterday'])
      expect(await errorCode(server.request(`/audit.csv?${query}`))).toBe('invalid_value');
  });
});
