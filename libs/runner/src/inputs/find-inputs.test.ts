import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/analysis';
import { findInputs, readRecords } from '../index.ts';
import { folderOf, refusalOf } from '../testing/inputs.ts';

const TABLE = 'time,status\n5,F\n';

test('a folder gives its tables in natural order, named apart, without events, results or hidden files', async () => {
  const names = [
    'b10.csv',
    'b2.CSV',
    'x/log.csv.gz',
    'y/log.csv',
    'events.csv',
    'out/life_records.csv',
    '.hidden.csv',
    '~$b.xlsx',
    'photo.png',
  ];
  const folder = folderOf(Object.fromEntries(names.map((name) => [name, TABLE])));
  const { inputs, warnings } = await findInputs(
    [folder, join(folder, 'b2.CSV')],
    [join(folder, 'events.csv'), join(folder, 'out')],
  );
  expect(inputs.map(({ label }) => label)).toEqual(['b2', 'b10', 'x/log', 'y/log']);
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
