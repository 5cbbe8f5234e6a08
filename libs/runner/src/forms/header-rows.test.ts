import { expect, test } from '@jest/globals';
import { evidence, linesOf, refusalFor } from '../testing/forms.ts';
import { read } from '../testing/inputs.ts';

const ROWS = ['0,140,200', '3600,150,200', '7200,185,200', '10800,186,200'];

test.each([
  ['a list', ['채널,채널명,입력', 'CH1,권선 U,TC', 'CH2,항온조,TC', '', 'time [s],CH1 [°C],CH2 [°C]']],
  ['a list by numbers', ['Channel,Name,Function', '101,Stator,Temp', '102,Oven,Temp', 'time [s],101 (C),102 (C)']],
  ['a row', ['CH,U1-1,U1-2', 'Comment,Wicklung,Ofen', 'Time[s],U1-1[°C],U1-2[°C]']],
  ['a row under the header', ['time,CH1,CH2', ',Winding,Oven', 's,°C,°C']],
])('channels that the header only numbers take their names from %s', async (_, head) => {
  expect(await evidence(linesOf(head, ROWS))).toEqual([`rig 2 failed @${head.length + 3}`]);
});

test.each([
  [['float64,float32,float32', 's,°C,°C']],
  [['s,°C,°C', 'Smp,Avg,Max']],
  [['s,°C,°C', 'rate = 1 Hz,rate = 1 Hz,rate = 1 Hz', 'Sensor: none,Sensor: Pt100,Sensor: Pt100']],
  [['since the start,slot of phase U,near the door', '[s],[°C],[°C]']],
])('rows between the header and the data: %j', async (under) => {
  expect(await evidence(linesOf('time,winding,oven', under, ROWS))).toEqual([`rig 2 failed @${under.length + 4}`]);
});

test('a space may follow the sign', async () => {
  const log = linesOf('hours;Wicklung [°C]', '0;-  12,5', '10;+  95,0', '20;+ 185,5', '30;+ 186,0');
  expect(await evidence(log)).toEqual(['rig 20 failed @4']);
});

test.each([
  [['time [h] winding [°C]', '0 150', '1 160', '2 185', '3 186']],
  [['  hours   winding_c', '    0.0    150.0', '    1.0    160.0', '    2.0    185.0', '    3.0    186.0']],
  [['timestamp winding_c', ...[150, 160, 185, 186].map((degrees, hour) => `2025-03-01 0${hour}:00:00 ${degrees}`)]],
  [['date time winding_c', ...[150, 160, 185, 186].map((degrees, hour) => `2025-03-01 0${hour}:00:00 ${degrees}`)]],
  [
    [
      'Operating hours  Winding temperature',
      '0                150',
      '1                160',
      '2                185',
      '3                186',
    ],
  ],
  [['Betriebsstunden Wicklung', '0,0 150,5', '1,0 160,5', '2,0 185,5', '3,0 186,5']],
])('cells parted by spaces: %j', async (lines) => {
  expect(await evidence(linesOf(lines))).toEqual(['rig 2 failed @4']);
});

test('a life table parted by spaces, as R writes it', async () => {
  const table = linesOf('"hours" "status"', '"1" 410 "failed"', '"2" 900 "still running"', '"3" 655 "failed"');
  expect((await read({ table })).records.map(({ time, status }) => [time, status])).toEqual([
    [410, 'failed'],
    [900, 'suspended'],
    [655, 'failed'],
  ]);
});

test('a space within a number, or before its unit, parts nothing', async () => {
  for (const table of ['life hours\n1 200\n1 450\n2 100\n', 'time to failure\n1200 h\n1450 h\n2100 h\n']) {
    expect((await read({ table })).records.map(({ time }) => time)).toEqual([1200, 1450, 2100]);
  }
});

test('spaces cannot show which cell is empty, so no cell of a short row is read', async () => {
  const logOf = (before) => {
    const rows = Array.from({ length: before }, (_, hours) => `${hours} 150 200`);
    return linesOf('hours winding_c oven_c', rows, `${before} 200`, `${before + 1} 200`, `${before + 2} 150 200`);
  };
  expect(await refusalFor(logOf(3))).not.toBeNull();
  expect(await read({ rig: logOf(3000) })).toMatchObject({
    lives: ['rig 3002 suspended'],
    codes: expect.arrayContaining(['cut_line']),
  });
});

test('a first column without a name leaves the others theirs', async () => {
  const rows = [150, 160, 185, 186].map((degrees, hour) => `2025-03-01 0${hour}:00:00,${degrees}`);
  expect(await evidence(linesOf(',Stator [°C]', rows))).toEqual(['rig 2 failed @4']);
});
