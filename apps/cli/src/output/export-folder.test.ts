import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { EXPORT_LIST, findInputs } from '@motorlife/runner';
import { motorlife, scratchFile, scratchFolder } from '../testing/motorlife.ts';
import { Export, writeFiles } from './export-folder.ts';

const LOT = 'hours,status\n1500,failed\n1700,failed\n1900,failed\n';
const OTHER_LOT = 'hours,status\n200,failed\n350,failed\n';

/** The files of a real export. */
let exported;
beforeAll(() => {
  const folder = scratchFolder();
  motorlife(['--input', scratchFile('lot.csv', LOT), '--export', folder]);
  const names = readdirSync(folder).filter((name) => name !== EXPORT_LIST);
  exported = names.map((name) => ({ name, content: readFileSync(join(folder, name)) }));
});

const contentsOf = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]);
const labelsIn = async (input, excluded) => (await findInputs([input], excluded)).inputs.map(({ label }) => label);
const refusalOfExport = (folder) =>
  writeFiles(folder, exported, []).then(
    () => null,
    (error) => error.detail,
  );

describe.each([
  ['with its list', () => undefined],
  ['with no list, as release 0.1.0 left it', (folder) => rmSync(join(folder, EXPORT_LIST))],
])('an earlier export %s', (_, age) => {
  async function earlierExport() {
    const folder = scratchFolder();
    await writeFiles(folder, exported, []);
    age(folder);
    return folder;
  }

  test('is replaced', async () => {
    const folder = await earlierExport();
    const newer = exported.map(({ name }) => ({ name, content: 'newer' }));
    await writeFiles(folder, newer, []);
    expect(exported.map(({ name }) => readFileSync(join(folder, name), 'utf8'))).toEqual(Array(7).fill('newer'));
  });

  test("does not make the user's files of its names replaceable", async () => {
    for (const { name } of exported) {
      const folder = await earlierExport();
      writeFileSync(join(folder, name), OTHER_LOT);
      const before = contentsOf(folder);
      expect((await refusalOfExport(folder))?.code).toBe('would_overwrite_file');
      expect(contentsOf(folder)).toEqual(before);
    }
  });

  test("is passed over as input, but the user's results.csv and summary.csv beside it are not", async () => {
    const folder = await earlierExport();
    for (const name of ['results.csv', 'summary.csv']) writeFileSync(join(folder, name), OTHER_LOT);
    expect(await labelsIn(folder)).toEqual(['results', 'summary']);
    expect(await labelsIn(join(folder, '*.csv'))).toEqual(['results', 'summary']);
  });
});

test("an exported file that was edited is the user's", async () => {
  const folder = scratchFolder();
  await writeFiles(folder, exported, []);
  const file = join(folder, 'life_records.csv');
  appendFileSync(file, 'M9,2100,failed\r\n');
  expect(await refusalOfExport(folder)).toEqual({ code: 'would_overwrite_file', params: { file } });
});

test('exported records are a table to analyse, unless this run exports to their folder', async () => {
  const root = dirname(scratchFile('lot.csv', LOT));
  const out = join(root, 'out');
  const records = exported.filter(({ name }) => name === 'life_records.csv');
  await writeFiles(out, records, []);
  expect([await labelsIn(out), await labelsIn(root, [out])]).toEqual([['life_records'], ['lot']]);
});

test("a batch writes nothing if any item's folder holds a user's file", () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'b'));
  writeFileSync(join(folder, 'b', 'report.html'), '<p>Signed</p>');
  const inputs = [scratchFile('a.csv', LOT), scratchFile('b.csv', OTHER_LOT)];
  const { status, stderr } = motorlife(['--input', ...inputs, '--batch', '--export', folder]);
  expect([status, stderr, readdirSync(folder)]).toEqual([2, expect.stringContaining('would_overwrite_file'), ['b']]);
});

describe('an export over an earlier one', () => {
  const visibleIn = (folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'latin1'));
  const draftsIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.includes('draft'));

  /** Options with which the command sends itself a signal, just before its `count`th call of a function of `fs`. */
  function interrupted(owner, name, count, signal) {
    const hook = `const owner = require('${owner}'), real = owner.${name};
      let calls = 0;
      owner.${name} = (...args) => (++calls === ${count} && process.kill(process.pid, '${signal}'), real(...args));
      require('module').syncBuiltinESMExports();`;
    return { env: { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(scratchFile('hook.cjs', hook))}` } };
  }
  async function earlierBatch() {
    const folder = scratchFolder();
    const earlier = exported.map(({ name }) => ({ name, content: 'earlier' }));
    for (const item of ['a', 'b']) await writeFiles(join(folder, item), earlier, []);
    await writeFiles(folder, [{ name: 'summary.csv', content: 'earlier' }], []);
    const inputs = [scratchFile('a.csv', LOT), scratchFile('b.csv', OTHER_LOT)];
    return { folder, run: (options) => motorlife(['--input', ...inputs, '--batch', '--export', folder], options) };
  }

  test('leaves that one whole, and no draft, if a signal comes in the middle of a batch', async () => {
    const { folder, run } = await earlierBatch();
    expect(run(interrupted('fs/promises', 'writeFile', 11, 'SIGINT')).status).toBeNull();
    expect([visibleIn(folder), draftsIn(folder)]).toEqual([Array(15).fill('earlier'), []]);
  });

  test('leaves no file of that one beside its own if it is killed, and can be made again', async () => {
    const { folder, run } = await earlierBatch();
    expect(run(interrupted('fs', 'renameSync', 22, 'SIGKILL')).status).toBeNull();
    expect(visibleIn(folder)).toHaveLength(2);
    expect(visibleIn(folder)).not.toContain('earlier');
    expect(run().status).toBe(0);
    expect([visibleIn(folder).length, draftsIn(folder)]).toEqual([15, []]);
  });

  test('puts that one back if a file cannot get its name', async () => {
    const { folder } = await earlierBatch();
    const item = join(folder, 'a');
    rmSync(join(item, 'report.html'));
    mkdirSync(join(item, 'report.html'));
    expect((await refusalOfExport(item)).code).toBe('cannot_write');
    expect([visibleIn(item), draftsIn(item)]).toEqual([Array(6).fill('earlier'), []]);
  });

  test('goes by what is in its folders at its end, where a file may have been edited or deleted', async () => {
    const { folder } = await earlierBatch();
    const item = join(folder, 'a');
    const report = join(item, 'report.html');
    async function exportWhile(meddle) {
      const pending = new Export([]);
      await pending.add(item, exported);
      meddle();
      await pending.publish().finally(() => pending.dispose());
    }
    await expect(exportWhile(() => writeFileSync(report, 'Signed'))).rejects.toMatchObject({
      detail: { code: 'would_overwrite_file' },
    });
    expect([readFileSync(report, 'utf8'), draftsIn(item)]).toEqual(['Signed', []]);
    writeFileSync(report, 'earlier');
    await exportWhile(() => rmSync(report));
    expect(visibleIn(item)).toHaveLength(7);
    expect(visibleIn(item)).not.toContain('earlier');
  });

  test('removes a file that only that analysis had, unless it was edited', async () => {
    const folder = scratchFolder();
    const summary = join(folder, 'summary.csv');
    const byModes = [...exported, { name: 'summary.csv', content: 'modes' }];
    await writeFiles(folder, byModes, []);
    await writeFiles(folder, exported, []);
    expect(existsSync(summary)).toBe(false);
    await writeFiles(folder, byModes, []);
    appendFileSync(summary, ', edited');
    await writeFiles(folder, exported, []);
    expect(readFileSync(summary, 'utf8')).toBe('modes, edited');
  });
});
