import { expect, test } from '@jest/globals';
import { read } from '../testing/inputs.ts';

const EFFICIENCY = { failure_criteria: 'efficiency_drop', rated_efficiency: 0.95 };
const log = (cells) => `hours,효율 [%]\n${cells.map((cell, row) => `${10 * row},${cell}`).join('\n')}`;

test.each([
  [['95.0', '95.0', '95.0', '9']],
  [['95', '0', '94', '9']],
  [['95.2', '95', '94.8', '9']],
  [['9.50E+01', '9.50E+01', '9.50E+01', '9.50E+0']],
  [['9.50E+01', '9.50E+01', '9.50E+01', '9.50E']],
  [['95.0', '95.0', '95.0', '']],
])('a last cell that is half written is no failure: %j', async (cells) => {
  for (const chunkBytes of [undefined, 7]) {
    const { lives, warnings } = await read({ A: log(cells) }, EFFICIENCY, { chunkBytes });
    expect(lives).toEqual(['A 20 suspended']);
    expect(warnings).toEqual([{ code: 'cut_line', params: { file: 'A', line: 5, rows: 1 } }]);
  }
});

test.each([
  [['95.0', '95.0', '95.0', '80.0']],
  [['95.0', '95.0', '95.0', '9.0']],
  [['95.2', '95', '94.8', '80']],
  [['"95.0"', '"95.0"', '"95.0"', '"9"']],
])('a whole last row stands without its line end: %j', async (cells) => {
  expect(await read({ A: log(cells) }, EFFICIENCY)).toMatchObject({ lives: ['A 30 failed'], codes: [] });
});

test('a short last cell that is not read does not cost the row of the trip', async () => {
  const { lives } = await read({ A: 'hours,winding [°C],rpm\n0,150,6000\n10,160,6000\n20,190,0' });
  expect(lives).toEqual(['A 20 failed']);
});

test('wherever a growing log is cut, it invents no motor, failure or error', async () => {
  const header = 'efficiency [%];timestamp;serial\r\n';
  const rows = (hour) => ['K-101', 'K-102'].map((motor) => `95,0;2025-03-01 ${hour}:00:00;${motor}\r\n`).join('');
  const earlier = header + rows(10) + rows(11) + rows(12);
  const later = header + rows(13) + rows(14);
  for (let length = 0; length <= later.length; length++) {
    const { records } = await read({ 'a.csv': earlier, 'b.csv': later.slice(0, length) }, EFFICIENCY);
    expect([length, ...records.map(({ motor, status }) => `${motor} ${status}`)]).toEqual([
      length,
      'K-101 suspended',
      'K-102 suspended',
    ]);
  }
});

test('the cells that are compared are those just above, far down a long log', async () => {
  const cells = [...Array(1000).fill('95'), ...Array(9000).fill('94.75'), '94.7'];
  expect((await read({ A: log(cells) }, EFFICIENCY)).codes).toEqual(['cut_line']);
});

test.each([
  ['status,hours\nF,1510\nF,1820\nF,29', '29'],
  ['hours,mode\n1510,bearing\n1820,winding\n1900,bea', 'bea'],
  ['status,hours\nF,1510\nF,820\nF,950', undefined],
  ['hours,status\n1510,failed\n1820,failed\n1900,f', undefined],
  ['hours,status,mode\n1510,F,bearing\n1820,F,bearing\n1900,S,', undefined],
])('a life table keeps its last row, and warns if that looks cut: %j', async (table, kept) => {
  const { records, warnings } = await read({ A: table });
  expect(records).toHaveLength(3);
  expect(warnings.find(({ code }) => code === 'cut_line')?.params.kept).toBe(kept);
});
