import { appendFileSync, symlinkSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { findInputs, readRecords } from '../index.ts';
import { folderOf, refusalOf } from '../testing/inputs.ts';
import { splitPattern } from './walk.ts';

const TABLE = 'time,status\n5,F\n';

test('a folder gives its tables in natural order, named apart, without events or hidden files', async () => {
  const names = [
    'b10.csv',
    'b2.CSV',
    'x/log.csv.gz',
    'y/log.csv',
    'events.csv',
    'out/lot2.csv',
    '.hidden.csv',
    '~$b.xlsx',
  ];
  const folder = folderOf({ ...Object.fromEntries(names.map((name) => [name, TABLE])), 'photo.png': 'PNG' });
  const { inputs, warnings } = await findInputs(
    [folder, join(folder, 'b2.CSV')],
    [join(folder, 'events.csv'), join(folder, 'out')],
  );
  expect(inputs.map(({ label }) => label)).toEqual(['b2', 'b10', 'lot2', 'x/log', 'y/log']);
  expect(warnings).toMatchObject([{ code: 'files_skipped', params: { files: [expect.stringMatching(/photo.png$/)] } }]);
});

test('a pattern is expanded, unless a file has that very name', async () => {
  const folder = folderOf({ 'a1.csv': TABLE, 'a2.csv': TABLE, 'a[1].csv': TABLE, 'run (2)/b.csv': TABLE });
  const labels = async (pattern) => (await findInputs([join(folder, pattern)])).inputs.map(({ label }) => label);
  expect(await labels('a?.csv')).toEqual(['a1', 'a2']);
  expect(await labels('a[1].csv')).toEqual(['a[1]']);
  expect(await labels('run (2)/*.csv')).toEqual(['b']);
  expect((await refusalOf(labels('z*.csv'))).code).toBe('no_files_found');
});

test('a missing file is refused when it is read', async () => {
  const { inputs } = await findInputs([join(folderOf({}), 'absent.csv')]);
  expect((await refusalOf(readRecords(inputs, parseSettings()))).code).toBe('file_not_found');
});

test('what is written to a file after it was found is not read', async () => {
  const path = join(folderOf({ 'a.csv': TABLE }), 'a.csv');
  const { inputs } = await findInputs([path]);
  appendFileSync(path, '6,F\n');
  expect((await readRecords(inputs, parseSettings())).records).toHaveLength(1);
});

const labelsIn = async (...given) => (await findInputs(given)).inputs.map(({ label }) => label);

test('links in a folder are followed, each folder once, and a broken one is refused when it is read', async () => {
  const folder = folderOf({ 'test/a.csv': TABLE, 'test/week1/b.csv': TABLE, 'archive/c.csv': TABLE });
  symlinkSync('week1', join(folder, 'test/latest'));
  symlinkSync('..', join(folder, 'test/week1/up'));
  symlinkSync('../archive', join(folder, 'test/old'));
  expect(await labelsIn(join(folder, 'test'))).toEqual(['a', 'b', 'c']);

  symlinkSync('unmounted/d.csv', join(folder, 'test/d.csv'));
  const { inputs } = await findInputs([join(folder, 'test')]);
  expect((await refusalOf(readRecords(inputs, parseSettings()))).code).toBe('file_not_found');
});

test.each(['**/*.csv', '*/*.csv', '*', '**'])(
  '%s gives each file once, however many links lead to it',
  async (glob) => {
    const folder = folderOf({ 'week1/a.csv': TABLE, 'week2/b.csv': TABLE });
    symlinkSync('week2', join(folder, 'week_latest'));
    symlinkSync('..', join(folder, 'week1/up'));
    expect(await labelsIn(join(folder, glob))).toEqual(['a', 'b']);
    expect(await labelsIn(join(folder, 'week2'), join(folder, 'week_latest'))).toEqual(['b']);
  },
);

test('a pattern finds a folder by its own name, though a link led there first', async () => {
  const folder = folderOf({ 'week2/b.csv': TABLE });
  symlinkSync('week2', join(folder, 'latest'));
  expect(await labelsIn(join(folder, '**/week2/*.csv'))).toEqual(['b']);
});

test.each([
  ['week1/m*.csv', 'week1/m2.csv'],
  ['week*/m*.csv', 'week2'],
  ['week2/m2.csv', 'week2'],
  ['**/*.csv', 'archive'],
  ['week1', 'week1/older'],
])('%s is refused for the broken link %s, and not for one that it cannot lead to', async (glob, link) => {
  const folder = folderOf({ 'week1/m1.csv': TABLE });
  const read = async (pattern) => readRecords((await findInputs([join(folder, pattern)])).inputs, parseSettings());
  symlinkSync('unmounted', join(folder, link));
  const params = { link: join(folder, link), target: 'unmounted' };
  expect(await refusalOf(read(glob))).toMatchObject({ code: 'file_not_found', params });
  expect((await read('week1/?1.csv')).records).toHaveLength(1);
});

test('a pattern finds Korean names in either normal form', async () => {
  const folder = folderOf({ '시험1.csv': TABLE, ['시험2.csv'.normalize('NFD')]: TABLE });
  expect((await labelsIn(join(folder, '시험*.csv'))).toSorted()).toEqual(['시험1', '시험2']);
});

test('parentheses in a pattern are plain letters, and braces may hold folders', async () => {
  const folder = folderOf({ 'x/run (2)/a.csv': TABLE, 'y/b.csv': TABLE, 'y/c.csv': TABLE });
  expect(await labelsIn(join(folder, '{x/r* (2)/*,y/b}.csv'))).toEqual(['a', 'b']);
});

test('a pattern takes any letter case, and brackets in a folder as they are written', async () => {
  const names = ['a.csv', 'b.CSV', 'c.Csv.GZ', 'd.TXT', '~$a.csv'];
  const folder = join(folderOf(Object.fromEntries(names.map((name) => [`[2025] 시험/${name}`, TABLE]))), '[2025] 시험');
  expect(await labelsIn(join(folder, '*.csv'))).toEqual(['a', 'b']);
  expect(await labelsIn(join(folder, '[AB].csv'))).toEqual(['a', 'b']);
  const weeks = folderOf({ 'Week1/M1.CSV': TABLE, 'week2/m2.csv': TABLE, 'week2/x.csv': TABLE });
  expect(await labelsIn(join(weeks, 'WEEK*', 'm?.csv'))).toEqual(['M1', 'm2']);
  expect(await labelsIn(join(folder, '*.CSV.gz'))).toEqual(['c']);
  expect(await labelsIn(join(folder, '**', '*.{csv,txt}'))).toEqual(['a', 'b', 'd']);
});

test.each([
  ['D:\\logs\\*.csv', 'D:\\logs', '*.csv'],
  ['D:\\*', 'D:\\', '*'],
  ['D:/logs/week*/M?', 'D:/logs', 'week*/M?'],
  ['\\\\nas\\bench\\*', '\\\\nas\\bench\\', '*'],
  ['\\\\nas\\bench\\run (2)\\**\\M*', '\\\\nas\\bench\\run (2)', '**/M*'],
  ['..\\logs\\*', '..\\logs', '*'],
  ['*', '.', '*'],
])('on Windows, %s is searched from %s', (pattern, folder, glob) => {
  expect(splitPattern(pattern, win32, (path) => !path.includes('*'))).toEqual({ folder, glob });
});

test.each(['lot2.zip', '로트2.ods', 'M7.MF4', 'old/bench.csv.1', 'more.tar.gz', 'lot3.prn'])(
  'a folder with %s, which may hold motors, is refused with a pattern for the rest',
  async (name) => {
    const folder = folderOf({ 'a.csv': TABLE, 'sub/b.TXT': TABLE, [name]: '' });
    const { code, params } = await refusalOf(findInputs([folder]));
    expect([code, params.files]).toEqual(['data_files_unread', [join(folder, name)]]);
    expect(await labelsIn(params.pattern)).toEqual(['a', 'b']);
  },
);

test('a file that was converted or unpacked under its own name is no such doubt', async () => {
  const folder = folderOf({ 'M7.mf4': '', 'M7.csv': TABLE, 'lot2.zip': '', 'lot2/b.csv': TABLE });
  expect(await labelsIn(folder)).toEqual(['b', 'M7']);
});

test('a file of any extension that begins as a table does is refused, unless it is its backup', async () => {
  const folder = folderOf({
    'a.csv': TABLE,
    'a.csv.bak': TABLE,
    'a.csv~': TABLE,
    'a.001': TABLE,
    lot2: TABLE,
    'notes.md': '# Notes',
  });
  const { params } = await refusalOf(findInputs([folder]));
  expect(params.files.toSorted()).toEqual([join(folder, 'a.001'), join(folder, 'lot2')]);
});
