import { expect, test } from '@jest/globals';
import { evidence, linesOf, refusalFor } from '../testing/forms.ts';
import { read } from '../testing/inputs.ts';

test.each([
  ['Zeitstempel', ['14.03.2025 01:00', '14.03.2025 00:00', '13.03.2025 23:00', '13.03.2025 22:00']],
  ['hours', [3, 2, 1, 0]],
  ['Uhrzeit', ['01:00:00', '00:00:00', '23:00:00', '22:00:00']],
])('a log with its newest row first is read from its last row up: %s', async (header, times) => {
  const log = linesOf(
    `${header};Wicklung [°C]`,
    times.map((time, row) => `${time};${[191, 185, 160, 150][row]}`),
  );
  expect(await evidence(log)).toEqual(['rig 2 failed @3']);
  expect(await evidence(log, { restarts: 'add' })).toEqual(['rig 2 failed @3']);
  expect((await read({ log })).codes).toContain('newest_first');
});

test('so are several motors in one, and a motor’s several files', async () => {
  const header = 'hours,serial,winding [°C]';
  const files = {
    'a.csv': linesOf(header, '20,A,152', '20,B,142', '10,A,151', '10,B,141', '0,A,150', '0,B,140'),
    'b.csv': linesOf(header, '50,A,190', '50,B,145', '40,A,189', '40,B,144', '30,A,153', '30,B,143'),
  };
  expect((await evidence(files, { kind: 'log' })).sort()).toEqual(['A 40 failed @4', 'B 50 suspended @3']);
});

test('a counter that restarts is still one that restarts', async () => {
  const log = linesOf('hours,winding [°C]', '0,150', '10,151', '20,152', '0,153', '10,154', '0,155', '10,190');
  expect((await refusalFor(log)).code).toBe('time_runs_backwards');
  expect(await evidence(log, { restarts: 'add' })).toEqual(['rig 40 failed @8']);
});

test('shuffled rows are refused, and never added up as restarts', async () => {
  const log = linesOf(
    'operating hours,winding [°C],serial',
    [40, 10, 70, 30, 0, 60, 20, 50].map((hours) => `${hours},150,A`),
  );
  expect((await refusalFor(log, { kind: 'log', restarts: 'add' })).code).toBe('rows_unordered');
});

test('a countdown is no age', async () => {
  const log = linesOf(
    'timestamp,run time [h],winding [°C]',
    [0, 1, 2, 3, 4].map((hour) => `2025-03-01 0${hour}:00,${500 - hour},150`),
  );
  expect((await refusalFor(log)).code).toBe('time_counts_down');
  expect(await evidence(log, { column: ['time=timestamp'] })).toEqual(['rig 4 suspended @6']);
});
