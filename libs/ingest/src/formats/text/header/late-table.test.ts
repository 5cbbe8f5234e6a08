import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { readLifeTable } from '../../../layouts/life/life-table.ts';
import { memorySource } from '../../../reader/source.ts';
import { openTable } from '../../../tables/open-table.ts';

const TABLE = 'time,status\n100,failed\n200,failed\n300,suspended\n';
const linesOf = (lineAt) => Array.from({ length: 700 }, (_, index) => `${lineAt(index)}\n`).join('');

const refusalOf = (text) =>
  openTable(memorySource('late.csv', text), parseSettings({ kind: 'life' }))
    .then((table) => readLifeTable(table))
    .catch((error) => error);

test.each([
  ['remarks', () => 'See the manual of the rig'],
  ['comments', (index) => `# setting ${index}: on`],
  ['empty lines', () => ''],
  ['settings', (index) => `Parameter${index},${index}.5`],
])('a table under 700 %s is refused for that', async (_, lineAt) => {
  expect((await refusalOf(linesOf(lineAt) + TABLE)).message).toMatch(/first 600 lines/);
});

test('a header over 700 empty rows still has no data', async () => {
  expect((await refusalOf(`time,status\n${linesOf(() => ',')}`)).detail.code).toBe('no_data');
});
