import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { onPglite, onPostgres } from '../../testing/databases.ts';
import { storedPath } from '../../testing/files.ts';
import {
  askFit,
  datasetWithFiles,
  datasetWithRecords,
  errorCode,
  importTexts,
  markCall,
  refusalOf,
  verification,
} from '../../testing/requests.ts';
import { failed, failingLog, longCsv } from '../../testing/samples.ts';

const TABLES = 'audit_entries failure_records motor_events fits reviews designs users imports'.split(' ');
const TRIGGERS_OFF = TABLES.map((table) => `alter table ${table} disable trigger all;`).join('');
const LONG_TABLE = longCsv('hours', 1500, (row) => row + 1);

const copyOf = (table, where, set) =>
  `create temp table copied as select * from ${table} where ${where} limit 1; update copied set ${set};
  insert into ${table} select * from copied; drop table copied`;
/** What a superuser does, and what verification must then name. Entries 1 to 12 are the making of designs. */
const CASES = {
  'edits the details of an entry': [
    "update audit_entries set details = replace(details, 'MOTORLIFE', 'X') where sequence = 2",
    'entry_details_changed',
    { sequence: 2 },
  ],
  'edits the time of an entry': [
    `update audit_entries set entry = replace(entry, '"at":"2', '"at":"1') where sequence = 3`,
    'entry_changed',
    { sequence: 3 },
  ],
  'edits an entry and its hash': [
    `update audit_entries set entry = replace(entry, '"at":"2', '"at":"1') where sequence = 4;
    update audit_entries set hash = encode(sha256(entry::bytea), 'hex') where sequence = 4`,
    'entry_link_broken',
    { sequence: 5 },
  ],
  'deletes an entry': ['delete from audit_entries where sequence = 6', 'entries_missing', { from: 6, to: 6 }],
  'reorders entries': [
    'update audit_entries set sequence = 17 - sequence + 1000 where sequence in (8, 9); update audit_entries set sequence = sequence - 1000 where sequence > 1000',
    'entry_out_of_order',
    { sequence: 8 },
  ],
  'inserts an entry': [
    `update audit_entries set sequence = -sequence - 1 where sequence > 11; update audit_entries set sequence = -sequence where sequence < 0;
    insert into audit_entries select 12, hash, entry, details from audit_entries where sequence = 11`,
    'entry_repeated',
    { sequence: 11 },
  ],
  'hides an entry from searches': [
    "alter table audit_entries alter keys drop expression; update audit_entries set keys = '{}' where sequence = 10",
    'entry_hidden',
    { sequence: 10 },
  ],
  'edits a record': [
    'update failure_records set time = 160 where time = 16.5',
    'row_changed',
    { type: 'failure_record', fields: ['time'] },
  ],
  'excludes a record': [
    'update failure_records set is_excluded = true where time = 34.5',
    'row_changed',
    { type: 'failure_record', fields: ['isExcluded'] },
  ],
  'deletes a record': ['delete from failure_records where time = 53.5', 'row_missing', { type: 'failure_record' }],
  'edits a record of a long table': [
    'update failure_records set time = 9999 where time = 700',
    'batch_changed',
    { count: 1500, found: 1500 },
  ],
  'edits an event': ['update motor_events set time = 1', 'row_changed', { type: 'motor_event', fields: ['time'] }],
  'makes a number infinite': [
    "update failure_records set time = 'Infinity' where time = 8.5",
    'row_changed',
    { type: 'failure_record', fields: ['time'] },
  ],
  'edits a fit': [
    `update fits set result = replace(result::text, '"confidence_level":0.9', '"confidence_level":0.99')::json`,
    'row_changed',
    { type: 'fit', fields: ['resultDigest'] },
  ],
  'edits a review': [
    `update reviews set reviewer = '{"id":"x","name":"x","token":null}'`,
    'row_changed',
    { type: 'review', fields: ['reviewer'] },
  ],
  'puts back an earlier state of a row': [
    "update designs set name = 'First name' where name = 'Second name'",
    'row_changed',
    { type: 'design', fields: ['name'] },
  ],
  'adds a record': [
    copyOf('failure_records', 'time = 75.5', 'position = 77'),
    'row_without_entry',
    { type: 'failure_record', id: expect.stringMatching(/\.77\.1$/) },
  ],
  'adds a record to a long table': [
    copyOf('failure_records', 'time = 1400', 'position = 1500'),
    'row_without_entry',
    { id: expect.stringMatching(/\.1500\.1$/) },
  ],
  'adds a revision': [
    copyOf('failure_records', 'time = 1300', 'revision = 2'),
    'row_without_entry',
    { id: expect.stringMatching(/\.1299\.2$/) },
  ],
  'adds a review': [copyOf('reviews', 'true', "id = 'forged'"), 'row_without_entry', { type: 'review', id: 'forged' }],
  'adds an account': [
    "insert into users (id, name, role, password_hash) values ('x', 'x', 'administrator', '')",
    'row_without_entry',
    { type: 'user', id: 'x' },
  ],
};
const named = (code, params) => ({ code, params: expect.objectContaining(params) });

async function fill(server) {
  for (let number = 1; number <= 11; number++) await server.mutate(`designCreate(input: { name: "${number}" })`);
  const { design } = await server.mutate('designCreate(input: { name: "First name" })', 'design { id }');
  await server.mutate(`designUpdate(id: "${design.id}", change: { name: "Second name" })`);
  await datasetWithFiles(server, 'Long', { 'long.csv': LONG_TABLE });
  const id = await datasetWithRecords(server, 'Audited', failed(8.5, 16.5, 34.5, 53.5, 75.5));
  await importTexts(server, id, { 'A.csv': failingLog(60) });
  await server.mutate(markCall(id, 'motorSerial: "A", event: FAILED, time: 50'));
  const fit = await server.fit(id, 'id dataset { id }');
  await server.mutate(`fitApprove(id: "${fit.id}", reason: "Review")`);
  await server.mutate('designCreate(input: { name: "Last" })');
  return fit;
}
const CUT_TAIL = "delete from audit_entries where details like '%\"Last\"%'; delete from designs where name = 'Last'";

const KEEP_TABLES = TABLES.map((table) => `create table kept.${table} as table ${table};`).join('');
const RESTORE_TABLES = TABLES.map((table) => {
  const columns = table === 'audit_entries' ? 'sequence, hash, entry, details' : '*';
  return `delete from ${table}; insert into ${table} select ${columns} from kept.${table};`;
}).join('');
const RESTORE_KEYS =
  'alter table audit_entries drop keys, add keys text[] generated always as (audit_keys(details)) stored';

onPostgres(({ server, cluster }) => {
  let fit;
  /** Runs `script`, returns what `look` then finds, and undoes the damage. */
  async function tampered(script, look = () => verification(server)) {
    await cluster.rows(script);
    const found = await look();
    await cluster.rows(RESTORE_TABLES);
    await cluster.rows(RESTORE_KEYS);
    return found;
  }
  beforeAll(async () => {
    fit = await fill(server);
    await cluster.rows(`${TRIGGERS_OFF} create schema kept; ${KEEP_TABLES}`);
  });

  test.each(Object.entries(CASES))('a superuser %s', async (_, [script, code, params]) => {
    expect((await verification(server)).problems).toEqual([]);
    const { intact, findings } = await tampered(script);
    expect(intact).toBe(false);
    expect(findings[0]).toEqual(named(code, params));
  });

  test('a cut tail shows only against a checkpoint', async () => {
    const { checkpoint, entries } = await verification(server);
    const look = async () => [await verification(server), await verification(server, `checkpoint: "${checkpoint}"`)];
    expect(await tampered(CUT_TAIL, look)).toMatchObject([
      { intact: true },
      { findings: [{ code: 'trail_cut', params: { sequence: entries, last: entries - 1 } }] },
    ]);
  });

  async function reproduce() {
    const fields = 'reproduction { matches differences { path stored reproduced } failure { code } }';
    const { reproduction } = await askFit(server, fit.id, fields);
    return reproduction;
  }

  test('a reproduction says which number of an edited fit differs', async () => {
    const edit = "update fits set result = jsonb_set(result::jsonb, '{b_lives,1,lower}', '3400')::json";
    expect(await tampered(edit, reproduce)).toEqual({
      matches: false,
      differences: [{ path: 'b_lives[B10].lower', stored: 3400, reproduced: expect.any(Number) }],
      failure: null,
    });
  });

  test('a fit that was made from a poisoned cache does not reproduce', async () => {
    await cluster.rows(`update detections set judged = replace(judged::text, '"hours":50', '"hours":55')::json`);

    const { reproduction } = await server.fit(
      fit.dataset.id,
      'reproduction { differences { path stored reproduced } }',
    );
    expect(reproduction.differences[0]).toEqual({ path: 'records[A].time', stored: 55, reproduced: 50 });
    expect((await reproduce()).matches).toBe(true);
  });

  /** Changes a stored file and then removes it, runs the checks for each state, and puts the file back. */
  async function damageFile(idQuery, whileSwapped, whileMissing = () => undefined) {
    const [{ id }] = await cluster.rows(idQuery);
    const path = storedPath(server, id);
    const bytes = readFileSync(path);
    writeFileSync(path, String(bytes).replace('50', '51'));
    expect(await verification(server)).toMatchObject({ findings: [named('file_swapped', { id })] });
    await whileSwapped(id);
    rmSync(path);
    expect(await verification(server, 'readFiles: false')).toMatchObject({ findings: [named('file_missing', { id })] });
    await whileMissing();
    writeFileSync(path, bytes);
  }

  async function expectNoReproduction(code) {
    expect(await reproduce()).toMatchObject({ matches: false, failure: { code } });
  }

  test('a swapped or missing log is named, and nothing uses it', async () => {
    const datasetId = fit.dataset.id;
    async function expectNoUse(sha256) {
      await expectNoReproduction('file_swapped');
      const excerpt = `{ sourceExcerpt(datasetId: "${datasetId}", sha256: "${sha256}", line: 2) { lines { text } } }`;
      expect(await errorCode(server.post(excerpt))).toBe('stored_file_damaged');
      expect(await errorCode(server.request(`/fits/${fit.id}/evidence.zip`))).toBe('file_swapped');
      expect(await server.analyse(datasetId, { threshold: 170 })).toMatchObject({
        failure: { code: 'stored_file_damaged' },
      });
      const cached = await server.fit(datasetId, 'id');
      expect(await refusalOf(server, `fitApprove(id: "${cached.id}", reason: "r")`)).toBe('file_swapped null');
    }
    await damageFile("select id from files where name = 'A.csv'", expectNoUse, () =>
      expectNoReproduction('file_missing'),
    );
  });

  test("a fit's swapped or missing records are named, and it does not reproduce", async () => {
    await damageFile(
      'select snapshot as id from fits order by sequence limit 1',
      () => expectNoReproduction('file_swapped'),
      () => expectNoReproduction('file_missing'),
    );
  });

  test('no cache lets a fit be approved or bundled without its records', async () => {
    const { id } = await server.fit(fit.dataset.id, 'id');
    const bundle = `/fits/${id}/evidence.zip`;
    await server.bytes(bundle);
    const expectRefusals = (code) => async () => {
      expect(await refusalOf(server, `fitApprove(id: "${id}", reason: "r")`)).toBe(`${code} null`);
      expect(await errorCode(server.request(bundle))).toBe(code);
    };
    const snapshot = `select snapshot as id from fits where id = '${id}'`;
    await damageFile(snapshot, expectRefusals('file_swapped'), expectRefusals('file_missing'));
  });

  test('a swapped or missing report of an approval is named, and is not served', async () => {
    await damageFile("select report ->> 'en' as id from reviews", async () => {
      expect(await server.request(`/fits/${fit.id}/report.html`)).toHaveProperty('status', 500);
    });
  });
});

onPglite(({ server }) => {
  test('all of it at once, in the folder of a stopped server, is named by `verify --stored`', async () => {
    await fill(server);
    const { checkpoint } = await verification(server);
    await server.kill('SIGTERM');
    const script = [TRIGGERS_OFF + CUT_TAIL, ...Object.values(CASES).map(([statements]) => statements)].join(';');
    const open = `const database = await (await import('@electric-sql/pglite')).PGlite.create(process.argv[1]);
        await database.exec(process.argv[2]); await database.close()`;
    execFileSync(process.execPath, ['--input-type=module', '-e', open, join(server.folder, 'database'), script]);
    const { exit, stdout } = await server.run('verify', '--stored', '--checkpoint', checkpoint, '--json');
    const expected = [...Object.values(CASES).map(([, code, params]) => named(code, params)), named('trail_cut', {})];
    const problems = JSON.parse(stdout).problems.map(({ code, params }) => ({ code, params }));
    expect(exit).toBe(1);
    expect(problems).toEqual(expect.arrayContaining(expected));
  });
});
