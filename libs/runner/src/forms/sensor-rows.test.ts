import { expect, test } from '@jest/globals';
import { evidence, linesOf, refusalFor } from '../testing/forms.ts';
import { read } from '../testing/inputs.ts';

const stamp = (hour) => `2025-03-01 ${String(hour).padStart(2, '0')}:00`;

test('each sensor’s rows are its own, and the evidence is that sensor’s line', async () => {
  const rows = [150, 170, 185, 186].flatMap((degrees, hour) => [
    `${stamp(hour)},항온조,200`,
    `${stamp(hour)},권선,${degrees}`,
  ]);
  expect(await evidence(linesOf('일시,센서,온도 [°C]', rows))).toEqual(['rig 2 failed @7']);
  expect(await evidence(linesOf('일시,센서,온도 [°C]', rows.slice(0, 4)))).toEqual(['rig 1 suspended @5']);
  expect(await evidence(linesOf('일시,센서,온도 [°C]', rows.toReversed()))).toEqual(['rig 2 failed @4']);
});

test('a historian’s tags, one after the other, each with its unit and quality', async () => {
  const log = linesOf(
    'TagName,DateTime,Value,Unit,Quality',
    [0, 1, 2, 3].map((hour) => `Speed,${stamp(hour)},6000,rpm,Good`),
    [300, 900, 340, 365].map(
      (degrees, hour) => `WindingTemp,${stamp(hour)},${degrees},°F,${hour === 1 ? 'Bad' : 'Good'}`,
    ),
    [0, 1, 2, 3].map((hour) => `BearingTemp,${stamp(hour)},190,°C,Good`),
  );
  expect(await evidence(log)).toEqual(['rig 3 failed @9']);
});

test('phases that step together pass through no imbalance', async () => {
  const rows = [10, 10, 80, 80].flatMap((amperes, hour) =>
    ['Iu', 'Iv', 'Iw'].map((phase) => `${hour},${phase},${amperes},A`),
  );
  const log = linesOf('hours,signal,value,unit', rows);
  expect(await evidence(log, { failure_criteria: 'current_imbalance' })).toEqual([
    expect.stringContaining('rig 3 suspended'),
  ]);
});

test('motors may be in a column, or in the sensors’ names', async () => {
  const samples = [0, 10, 20].flatMap((hours) =>
    [1, 2].map((motor) => ({ hours, motor, degrees: 160 + (motor * hours) / 1.25 })),
  );
  const inColumn = samples.flatMap(({ hours, motor, degrees }) => [
    `${hours},M${motor},oven temp [°C],200`,
    `${hours},M${motor},winding [°C],${degrees}`,
  ]);
  expect(await evidence(linesOf('hours,motor,sensor,value', inColumn))).toEqual([
    'M1 20 suspended @11',
    'M2 20 failed @13',
  ]);
  const inNames = samples.map(({ hours, motor, degrees }) => `${hours},M${motor}.winding [°C],${degrees}`);
  expect(await evidence(linesOf('hours,tag,value', inNames))).toEqual(['M1 20 suspended @6', 'M2 20 failed @7']);
});

test('a sensor that first appears far down is judged', async () => {
  const early = Array.from({ length: 3000 }, (_, hours) => `${hours},winding U [°C],150`);
  const log = linesOf('hours,sensor,value', early, '3000,winding V [°C],190', '3001,winding V [°C],191');
  expect(await evidence(log)).toEqual(['rig 3000 failed @3002']);
});

test('a unit in the next column is the reading’s, and must stay the same', async () => {
  const log = (last) => linesOf('hours,권선 온도,단위', '0,300,℉', '10,340,℉', `20,365,${last}`);
  expect(await evidence(log('℉'))).toEqual(['rig 20 failed @4']);
  expect(await refusalFor(log('℃'))).toMatchObject({ code: 'unit_changes', params: { line: 4 } });
});

test('a column `Unit` may still name the motors', async () => {
  const log = linesOf('hours,winding [°C],Unit', '0,150,C', '0,150,F', '10,190,C', '10,151,F');
  expect(await evidence(log)).toEqual(['C 10 failed @4', 'F 10 suspended @5']);
});

test('a life table may say which sensor tripped, and at what value', async () => {
  const table = linesOf(
    'hours,status,channel,value',
    '410,failed,winding,181.5',
    '900,suspended,winding,150',
    '655,failed,vibration,12',
  );
  expect(await evidence(table)).toEqual(['null 410 failed @2', 'null 900 suspended @3', 'null 655 failed @4']);
});

test('wherever the next file of such a log is cut, the oven is never the winding', async () => {
  const header = 'timestamp,sensor,temperature [°C]\n';
  const rowsAt = (hour) => `${stamp(hour)},winding,150.0\n${stamp(hour)},oven,200.0\n`;
  const earlier = header + rowsAt(0) + rowsAt(1) + rowsAt(2);
  const later = header + rowsAt(3) + rowsAt(4);
  for (let length = header.length; length <= later.length; length++) {
    const { records } = await read({ 'a.csv': earlier, 'b.csv': later.slice(0, length) }, { motor: 'K' });
    expect([length, ...records.map(({ status }) => status)]).toEqual([length, 'suspended']);
  }
});

test('the sensors’ names show the form under any header, but the parts that failed do not', async () => {
  const rows = [0, 1, 2, 3].flatMap((hour) => [`${stamp(hour)}:00,Wicklung,150`, `${stamp(hour)}:05,Ofen,200`]);
  expect(await evidence(linesOf('timestamp,wo,Temperatur [°C]', rows))).toEqual([
    expect.stringMatching(/suspended @8$/),
  ]);
  const lives = ['410,winding,180', '900,bearing,180', '655,winding,200', '300,bearing,200'];
  expect(await evidence(linesOf('life [h],location,temperature [°C]', lives), { column: ['status='] })).toHaveLength(4);
});
