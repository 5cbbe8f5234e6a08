import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { motorlife } from '@motorlife/testbed';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeExcelFile from 'write-excel-file/node';
import { onPglite } from '../../testing/databases.ts';
import { saveFile } from '../../testing/files.ts';
import { AS_EVENTS, askFit, attachFile, importTexts, recordsOf } from '../../testing/requests.ts';
import { failingLog } from '../../testing/samples.ts';

const LOGS = { 'M7.csv': failingLog(40).replaceAll('\n', '\r\n'), '모터 8.csv': failingLog(65) };
const ACKNOWLEDGED = 'acknowledge: ["all_failed_assumed"]';

const workbook = (data) =>
  writeExcelFile([
    { sheet: 'Data', data },
    { sheet: 'Prices', data: [['Supplier'], ['Acme']] },
  ]).toBuffer();

const textOf = (files) =>
  Object.values(files)
    .map((bytes) => strFromU8(bytes))
    .join();

/** A copy of a bundle in which `edit` has changed the text of one file. */
const withEdit = (files, name, edit) => ({ ...files, [name]: strToU8(edit(strFromU8(files[name]))) });

onPglite(({ server }) => {
  let fit;
  const download = async (query = '', id = fit.id) => unzipSync(await server.bytes(`/fits/${id}/evidence.zip${query}`));
  async function verify(content, ...args) {
    const path = saveFile(server, 'evidence', typeof content === 'string' ? content : zipSync(content));
    const { exit, stdout, stderr } = await motorlife(['verify', path, '--json', ...args]).ended;
    if (stdout === '') return { exit, stderr };
    const { problems, notes } = JSON.parse(stdout);
    const label = ({ code, params }) => [code, params.name ?? params.path].join(' ').trim();
    return { exit, problems: problems.map(label), notes: notes.map(label) };
  }
  beforeAll(async () => {
    const id = await server.dataset('Ours');
    const theirs = await server.dataset('Rival');
    const both = { 'both.csv': 'design,hours\nOurs,21\nRival,987654\nOurs,33\nRival,876543\n' };
    await importTexts(server, theirs, both, 'reading: { where: ["design=Rival"] }');
    await importTexts(server, id, both, 'reading: { where: ["design=Ours"] }');
    await importTexts(server, id, { ...LOGS, 'lives.csv': 'motor,minutes\n=M1,1000\nM2,3000\nM3,4500\n' });
    const [, , , m2, m3] = await recordsOf(server, id);
    await server.mutate(`failureRecordExclude(id: "${m2.id}", reason: "Bench fault")`);
    await attachFile(server, m3.id, 'teardown.jpg', 'jpeg');
    fit = await server.fit(id, 'id trace { checkpoint } dataset { id }', {
      monteCarlo: true,
      iterations: 200,
      language: 'KO',
    });
    await server.mutate(`fitApprove(id: "${fit.id}", reason: "Design review", ${ACKNOWLEDGED})`);
  });

  test('one query leads from an approved B10 to who left a motor out, and to the lines in the log', async () => {
    const guide = /```graphql\n([^]*?)```/.exec(readFileSync('docs/audit.md', 'utf8'))[1];
    const { currentFit } = await server.ask(guide, { design: 'Ours' });
    expect(currentFit).toMatchObject({
      status: 'APPROVED',
      reviews: [{ reason: 'Design review' }],
      trace: {
        amendments: {
          nodes: [
            {
              text: 'The holder of the server’s admin token excluded motor M2’s failure at 50\u00a0h (lives.csv, line 3)',
              reason: 'Bench fault',
              actor: { name: 'MOTORLIFE_ADMIN_TOKEN' },
            },
          ],
        },
      },
      reproduction: { matches: true },
    });
    expect(currentFit.records.nodes.find(({ motorSerial }) => motorSerial === 'M7').evidence).toMatchObject({
      file: 'M7.csv',
      line: 42,
      value: 190,
      excerpt: {
        lines: [
          { number: 40, text: '38,100' },
          { number: 41, text: '39,100' },
          { number: 42, text: '40,190' },
        ],
      },
    });
  });

  test("a bundle verifies offline, and shows nothing of another design's", async () => {
    const files = await download();
    const names = Object.keys(files).map((name) => name.replace(/\/\w{64}/, ''));
    expect(names.sort()).toEqual([
      'README.txt',
      'attachments/teardown.jpg',
      'audit.jsonl',
      'manifest.json',
      'records.csv',
      'records.jsonl',
      'report.html',
      'result.json',
      'settings.json',
      'sources/M7.csv',
      'sources/lives.csv',
      'sources/모터 8.csv',
    ]);
    expect(textOf(files)).not.toMatch(/Rival|987654/);
    expect(strFromU8(files['report.html'])).toBe(await server.text(`/fits/${fit.id}/report.html`));
    expect(strFromU8(files['records.csv'])).toContain("\n'=M1,");
    expect(await verify(files, '--checkpoint', fit.trace.checkpoint)).toEqual({
      exit: 0,
      problems: [],
      notes: [
        'verified',
        'verified_fit',
        'sources_absent',
        'verified_approval',
        'approval_not_pinned',
        'details_withheld',
        'verified_checkpoint',
      ],
    });
    const { reviews } = await askFit(server, fit.id, 'reviews { checkpoint }');
    const { notes } = await verify(await download('?sources=all'), '--checkpoint', reviews[0].checkpoint);
    expect(notes.slice(2, 5)).toEqual(['verified_sources', 'verified_approval', 'details_withheld']);
  });

  test('a bundle of hashes is recomputed from its records, or from files that are given beside it', async () => {
    const files = await download('?sources=hashes');
    expect(Object.keys(files).filter((name) => name.includes('/'))).toEqual([]);
    expect((await verify(files)).notes).toEqual(expect.arrayContaining(['verified_fit', 'sources_absent']));
    const sources = Object.entries(await download('?sources=all')).filter(([name]) => name.startsWith('sources/'));
    const paths = sources.map(([, bytes], index) => saveFile(server, `renamed ${index}.csv`, bytes));
    expect((await verify(files, '--input', ...paths)).notes).toEqual(
      expect.arrayContaining(['verified_sources', 'attachments_absent']),
    );
    const grown = saveFile(server, 'M7.csv', `${LOGS['M7.csv']}41,20\r\n`);
    expect(await verify(files, '--input', grown)).toMatchObject({ problems: [] });
    const changed = saveFile(server, 'M7.csv', LOGS['M7.csv'].replace('190', '170'));
    expect(await verify(files, '--input', changed)).toMatchObject({ problems: ['source_differs'] });
  });

  test('no workbook is shipped unasked, whether it is a table, events or an attachment, and the bundle verifies', async () => {
    const id = await server.dataset('Books');
    const lives = await workbook([
      ['Motor', 'Hours'],
      ['B1', 21],
      ['B2', 33],
    ]);
    const events = await workbook([
      ['motor', 'event', 'hours'],
      ['M7', 'removed', 30],
    ]);
    await importTexts(server, id, { 'M7.csv': failingLog(44), '수명.dat': lives });
    await importTexts(server, id, { 'events.xlsx': events }, AS_EVENTS);
    const [record] = await recordsOf(server, id);
    await attachFile(server, record.id, '분해.XLSX', await workbook([['Part'], ['Rotor']]));
    const booksFit = await server.fit(id, 'id sample { suspensions }');
    expect(booksFit.sample.suspensions).toBe(1);

    const shipped = (files) => Object.keys(files).flatMap((name) => name.split('/')[2] ?? []);
    const files = await download('', booksFit.id);
    expect(shipped(files)).toEqual(['M7.csv']);
    expect(shipped(await download('?sources=hashes', booksFit.id))).toEqual([]);
    expect(shipped(await download('?sources=all', booksFit.id))).toHaveLength(4);
    expect(textOf(files)).not.toMatch(/Prices|Supplier/);
    expect(await verify(files)).toMatchObject({
      exit: 0,
      notes: expect.arrayContaining(['verified_fit', 'sources_absent', 'attachments_absent']),
    });
    const paths = [saveFile(server, 'lives.xlsx', lives), saveFile(server, 'events.xlsx', events)];
    expect((await verify(files, '--input', ...paths)).notes).toContain('verified_sources');
    const withheld = withEdit(files, 'audit.jsonl', (text) => text.replace(/,"details":.*motor_event\.import.*/, '}'));
    expect((await verify(withheld)).problems).toEqual(['bundle_file_missing events.xlsx']);
  });

  test('each file that is changed, added or taken out is named', async () => {
    const files = await download();
    const log = Object.keys(files).find((name) => name.endsWith('M7.csv'));
    const names = [log, 'report.html', 'records.csv', 'settings.json'];
    let edited = { ...files, 'note.txt': strToU8('x') };
    for (const name of names) edited = withEdit(edited, name, (text) => text.replace(/[1-8]/, '9'));
    const { problems } = await verify(edited);
    expect(problems).toEqual(
      expect.arrayContaining([...names.map((name) => `bundle_file_changed ${name}`), 'bundle_file_stray note.txt']),
    );

    const keyTwice = withEdit(files, 'result.json', (text) => text.replace('{', '{\n  "shape": 3,'));
    delete keyTwice['records.jsonl'];
    expect(await verify(keyTwice)).toEqual({
      exit: 1,
      problems: ['bundle_file_changed result.json', 'bundle_file_missing records.jsonl'],
      notes: ['not_verified'],
    });
  });

  test.each(['result.json', 'settings.json'])('a number in %s that is too large to read is a change', async (name) => {
    const edited = withEdit(await download(), name, (text) => text.replace('{', '{ "extra": 1e999,'));
    expect(await verify(edited)).toMatchObject({ problems: [`bundle_file_changed ${name}`] });
  });

  test('an exclusion cannot be kept from the outsider by withholding its entry', async () => {
    const files = await download();
    const hide = (line) =>
      line.includes('Bench fault') ? JSON.stringify({ ...JSON.parse(line), details: undefined }) : line;
    const withheld = withEdit(files, 'audit.jsonl', (text) => text.split('\n').map(hide).join('\n'));
    const { problems } = await verify(withheld);
    expect(problems).toEqual(
      expect.arrayContaining(['bundle_version_hidden', 'number_differs records[M2]', 'number_differs shape.estimate']),
    );
  });

  test('a withdrawal that is withheld is not ruled out', async () => {
    const { id } = await server.fit(fit.dataset.id, 'id');
    await server.mutate(`fitApprove(id: "${id}", reason: "Hasty", ${ACKNOWLEDGED})`);
    const files = await download('', id);
    await server.mutate(`fitWithdraw(id: "${id}", reason: "Wrong load")`);
    const later = await download('', id);
    const trail = strFromU8(later['audit.jsonl']).replace(/,"details":.*Wrong load.*/, '}');
    expect((await verify({ ...files, 'audit.jsonl': strToU8(trail) })).notes).toContain('later_entries_withheld');
  });

  test('a draft is not passed off as approved', async () => {
    const draft = await server.fit(fit.dataset.id, 'id', { estimationMethod: 'RR' });
    expect(await verify(await download('', draft.id))).toMatchObject({
      exit: 0,
      notes: expect.arrayContaining(['fit_not_approved']),
    });
  });

  test('a trail as Windows saves it verifies, and what is no evidence, or is newer, is refused', async () => {
    const trail = await server.text('/audit.jsonl');
    expect((await verify(`\ufeff${trail.replaceAll('\n', '\r\n')}\r\n`)).exit).toBe(0);
    for (const content of ['', 'hours\n1\n', 'PK cut short', { 'a.txt': strToU8('a') }])
      expect(await verify(content)).toEqual({ exit: 2, stderr: expect.stringContaining('not_evidence') });
    expect((await verify({ 'manifest.json': strToU8('{"format":2,"version":"9.0.0"}') })).stderr).toMatch(
      /archive_too_new.*9\.0\.0/,
    );
    expect((await verify(trail, '--checkpoint', '12')).stderr).toContain('SEQUENCE:HASH');
  });
});
