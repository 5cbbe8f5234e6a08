import { expect, test } from '@jest/globals';
import { evidence, linesOf, refusalFor } from '../testing/forms.ts';
import { read } from '../testing/inputs.ts';

const ROWS = ['0,120,110', '50,150,112', '100,185,114', '150,190,116'];

test.each([
  ['DUT 1 winding [°C],DUT 2 winding [°C]', 'DUT 1', 'DUT 2'],
  ['Wicklung Prüfling 7 [°C],Wicklung Prüfling 8 [°C]', 'Prüfling 7', 'Prüfling 8'],
  ['1호기 권선온도,2호기 권선온도', '1호기', '2호기'],
  ['m01_winding_c,m02_winding_c', 'm01', 'm02'],
  ['Motor A temp [°C],Motor B temp [°C]', 'Motor A', 'Motor B'],
  ['Station 1 winding [°C],Station 2 winding [°C]', 'Station 1', 'Station 2'],
  ['WindingM1 [°C],WindingM2 [°C]', 'M1', 'M2'],
  ['SN1041 [°C],SN1042 [°C]', 'SN1041', 'SN1042'],
])('headers that name motors give a record for each: %s', async (headers, first, second) => {
  expect(await evidence(linesOf(`hours,${headers}`, ROWS))).toEqual([
    `${first} 100 failed @4`,
    `${second} 150 suspended @5`,
  ]);
});

test('a row of motors above the names does too', async () => {
  const log = linesOf(
    ',Motor 1,,Motor 2,',
    'hours,winding [°C],bearing [°C],winding [°C],bearing [°C]',
    '0,120,60,110,60',
    '50,185,60,112,190',
    '100,186,60,113,190',
  );
  expect(await evidence(log)).toEqual(['Motor 1 50 failed @4', 'Motor 2 100 suspended @5']);
});

test.each([
  'winding 1 [°C],winding 2 [°C]',
  'winding U [°C],winding V [°C]',
  'TC01 [°C],TC02 [°C]',
  'CH101 [°C],CH102 [°C]',
  'PT100_1 [°C],PT100_2 [°C]',
  'M1 winding U [°C],M1 winding V [°C]',
  'motor temp 1 [°C],motor temp 2 [°C]',
  'winding K11 [°C],winding K12 [°C] spare',
])('sensors of one motor stay one motor: %s', async (headers) => {
  expect(await evidence(linesOf(`hours,${headers}`, ROWS))).toEqual(['rig 100 failed @4']);
});

test('where they could be either it asks, and each answer gives its result', async () => {
  const log = linesOf('hours,K-101 winding [°C],K-102 winding [°C]', ROWS);
  const { code, params } = await refusalFor(log);
  expect(code).toBe('motors_or_sensors');
  expect(await evidence(log, { motor_pattern: params.pattern })).toEqual([
    'K-101 100 failed @4',
    'K-102 150 suspended @5',
  ]);
  expect(await evidence({ 'K-101 and K-102.csv': log }, { motor_pattern: params.pattern })).toHaveLength(2);
  expect(await evidence(log, { column: ['motor='] })).toEqual(['rig 100 failed @4']);
});

test.each([
  ['No.1 winding [°C],No.1 rpm,No.2 winding [°C],No.2 rpm', 'No.1', 'No.2'],
  ['Left winding [°C],Left speed,Right winding [°C],Right speed', 'Left', 'Right'],
])('so it does for %s', async (headers, first, second) => {
  const log = linesOf(`hours,${headers}`, '0,120,900,110,900', '50,185,900,112,900', '100,186,900,114,900');
  const { params } = await refusalFor(log);
  expect(await evidence(log, { motor_pattern: params.pattern })).toEqual([
    `${first} 50 failed @3`,
    `${second} 100 suspended @4`,
  ]);
});

test('a motor is aged from its first reading to its last, and a shared oven is nobody’s winding', async () => {
  const log = linesOf(
    'timestamp,oven [°C],M1 winding [°C],M2 winding [°C]',
    '2025-03-01 10:00,200,120,',
    '2025-03-01 11:00,200,121,130',
    '2025-03-01 12:00,200,122,131',
    '2025-03-01 13:00,200,,132',
    '2025-03-01 14:00,200,,133',
  );
  expect(await evidence(log)).toEqual(['M1 2 suspended @4', 'M2 3 suspended @6']);
});

test('each motor may have its own hour meter, and its own phases', async () => {
  const header = [1, 2].map((n) => `M${n} hours,M${n} Iu [A],M${n} Iv [A],M${n} Iw [A]`).join();
  const log = linesOf(header, '0,10,10,10,500,50,50,50', '10,10,10,10,505,50,50,80', '20,10,10,10,510,50,50,80');
  expect(await evidence(log, { failure_criteria: 'current_imbalance' })).toEqual([
    'M1 20 suspended @4',
    'M2 505 failed @3',
  ]);
});

test('files that go on, overlap and lose a motor are joined motor by motor', async () => {
  const files = {
    'week1.csv': linesOf(
      'hours,M1 winding [°C],M2 winding [°C],M3 winding [°C]',
      '0,120,110,100',
      '10,185,111,101',
      '20,186,112,102',
    ),
    'week2.csv': linesOf(
      'hours,M3 winding [°C],M2 winding [°C]',
      '10,101,111',
      '20,102,112',
      '30,103,190',
      '40,104,191',
    ),
  };
  expect(await evidence(files)).toEqual(['M1 10 failed @3', 'M2 30 failed @4', 'M3 40 suspended @5']);
});

test('an event names one of the motors, and its own channel', async () => {
  const events = linesOf('motor,event,time,channel', 'M1,ignore,60,M1 winding U [°C]');
  const log = linesOf('hours,M1 winding U [°C],M1 winding V [°C],M2 winding U [°C]', [
    '0,120,120,120',
    '50,120,120,120',
    '100,250,121,190',
    '150,250,122,191',
  ]);
  expect((await read({ 'rig.csv': log }, { events })).lives).toEqual(['M1 150 suspended', 'M2 100 failed']);
});

test('naming the motor does not merge others into it', async () => {
  const log = linesOf('hours,M1 winding [°C],M2 winding [°C]', ROWS);
  expect((await refusalFor(log, { motor: 'M2' })).code).toBe('motors_in_headers');
  expect((await refusalFor(log, { motor_pattern: '(rig)' })).code).toBe('motors_in_headers');
  expect(await evidence(log, { motor: 'M2', column: ['temperature=M2 winding [°C]'] })).toEqual([
    'M2 150 suspended @5',
  ]);
});
