import { expect, test } from '@jest/globals';
import { evidence, linesOf, refusalFor } from '../testing/forms.ts';
import { read } from '../testing/inputs.ts';

const DEGREES = [140, 150, 185, 190];
/** The third of four samples is over the threshold. */
const logAt = (header, times, delimiter = ',') =>
  linesOf(
    [header, 'winding [°C]'].join(delimiter),
    times.map((time, row) => [time, DEGREES[row]].join(delimiter)),
  );

test.each([
  ['년,월,일,시,분,초', ['2024,12,31,23,0,0', '2024,12,31,23,45,0', '2025,1,1,0,30,0', '2025,1,1,1,15,0']],
  ['Tag,Monat,Jahr,Stunde,Minute', ['28,2,24,23,30', '29,2,24,0,15', '29,2,24,1,0', '29,2,24,1,45']],
  ['YYYY,MM,DD,hh,mm,ss', ['2025,3,1,9,0,0', '2025,3,1,9,45,0', '2025,3,1,10,30,0', '2025,3,1,11,15,0']],
  ['Year,DOY,Hour,Minute', ['2025,59,23,30', '2025,60,0,15', '2025,60,1,0', '2025,60,1,45']],
  ['시,분,초', ['23,0,0', '23,45,0', '0,30,0', '1,15,0']],
  ['Date,Hour,Minute', ['2025-03-01,23,0', '2025-03-01,23,45', '2025-03-02,0,30', '2025-03-02,1,15']],
  ['Year,Month,Day,Time', ['2025,3,1,23:00', '2025,3,1,23:45', '2025,3,2,00:30', '2025,3,2,01:15']],
  ['hours,minutes', ['0,0', '0.75,45', '1.5,90', '2.25,135']],
])('a clock in several columns: %s', async (header, times) => {
  expect(await evidence(logAt(header, times), header === '시,분,초' ? { kind: 'log' } : {})).toEqual([
    'rig 1.5 failed @4',
  ]);
});

test.each([
  ['Date,Hour,Minute', ['2025-03-01,9,0', '2025-03-02,9,0', '2025-03-03,10,30', '2025-03-04,9,0']],
  ['Year,Month,Day,Time', ['2025,3,1,09:00', '2025,3,2,09:00', '2025,3,3,10:30', '2025,3,4,09:00']],
  ['Day,Time', ['1,09:00:00', '2,09:00:00', '3,10:30:00', '4,09:00:00']],
  ['elapsed days,elapsed time', ['0,00:00:00', '1,00:00:00', '2,01:30:00', '3,00:00:00']],
])('its days count: %s', async (header, times) => {
  expect(await evidence(logAt(header, times))).toEqual(['rig 49.5 failed @4']);
});

test('a day that does not exist is refused at its line', async () => {
  const log = logAt('Year,Month,Day,Hour,Minute', ['2025,2,27,9,0', '2025,2,28,9,0', '2025,2,30,9,0', '2025,3,1,9,0']);
  expect(await refusalFor(log)).toMatchObject({ code: 'no_such_time', params: { line: 4 } });
});

test('an hour meter beside a split clock is the age', async () => {
  const times = ['2025,3,1,9,0,100', '2025,3,1,10,0,101', '2025,3,1,11,0,102', '2025,3,1,12,0,103'];
  expect(await evidence(logAt('Year,Month,Day,Hour,Minute,Operating hours', times))).toEqual(['rig 102 failed @4']);
});

test.each([
  ['elapsed', ['0:00:00', '18:00:00', '1 day, 12:00:00', '2 days, 6:00:00'], 36],
  ['Laufzeit', ['0.00:00:00', '0.18:00:00', '1.12:00:00', '2.06:00:00'], 36],
  ['운전시간', ['0일 00:00', '0일 18:00', '1일 12:00', '2일 06:00'], 36],
  ['elapsed', ['PT0S', 'PT18H', 'P1DT12H', 'P2DT6H'], 36],
  ['run time', ['0h 0m', '18h 0m', '36h 30m', '54h 0m'], 36.5],
  ['time', ['06:00:00', '18:00:00', '36:00:00', '54:00:00'], 36],
  ['경과시간 (분:초)', ['00:00', '45:00', '90:00', '135:00'], 1.5],
  ['time (min:sec)', ['05:00', '15:00', '30:00', '45:00'], 0.5],
  ['elapsed [hh:mm]', ['00:00', '09:00', '18:30', '27:00'], 18.5],
  ['Time', ["'24-11-05 13:00:00s", "'24-11-05 14:00:00s", "'24-11-05 15:00:00s", "'24-11-05 16:00:00s"], 2],
  ['Time', ['2024年11月5日 13時00分', '2024年11月5日 14時00分', '2024年11月5日 15時00分', '2024年11月5日 16時00分'], 2],
])('times under %s: %j', async (header, times, hours) => {
  const settings = times[0].startsWith("'") ? { date_order: 'ymd' } : {};
  expect(await evidence(logAt(header, times, ';'), settings)).toEqual([`rig ${hours} failed @4`]);
});

test('elapsed times of two parts that could be hours or minutes are asked about', async () => {
  const log = logAt('elapsed', ['00:00', '15:00', '30:00', '45:00']);
  expect((await refusalFor(log)).code).toBe('hours_or_minutes');
  expect(await evidence(log, { time_unit: 'min' })).toEqual(['rig 0.5 failed @4']);
  expect(await evidence(log, { time_unit: 'h' })).toEqual(['rig 30 failed @4']);
});

test('the day on which each motor failed makes no log of a life table', async () => {
  const table = linesOf(
    'serial,year,month,day,life [h],status',
    'A,2025,1,9,20,F',
    'B,2025,2,1,15,F',
    'C,2025,3,4,23,S',
  );
  expect((await read({ table })).lives).toEqual(['A 20 failed', 'B 15 failed', 'C 23 suspended']);
});

test('offsets may change, as with summer time', async () => {
  const times = ['01:00+01:00', '01:30+01:00', '03:00+02:00', '01:30Z'].map((time) => `2025-03-30T${time}`);
  expect(await evidence(logAt('timestamp', times))).toEqual(['rig 1 failed @4']);
});

test('timestamps with and without an offset are refused, within a file and between one motor’s files', async () => {
  const local = ['09:00', '10:00'].map((time) => `2025-03-01 ${time}`);
  const zoned = ['11:00', '12:00'].map((time) => `2025-03-01 ${time}+09:00`);
  expect(await refusalFor(logAt('timestamp', [...local, ...zoned]))).toMatchObject({
    code: 'offset_changes',
    params: { line: 4 },
  });
  const files = {
    'north.csv': logAt('timestamp', local),
    'south.csv': logAt('timestamp', zoned).replace('150', '151'),
  };
  expect(await refusalFor(files, { motor: 'K7' })).toEqual({
    code: 'mixed_offsets',
    params: { motor: 'K7', file: 'south.csv', other: 'north.csv' },
  });
  expect((await read(files)).lives).toEqual(['north 1 suspended', 'south 1 suspended']);
});

test('each channel on its own time axis is judged at its own times', async () => {
  const log = linesOf(
    'Time [s];Speed [rpm];Time [s];Wicklung [°C];Time [s];Vibration [g]',
    '0;6000;0;150;0;1',
    '1;6000;3600;160;1800;1',
    '2;6000;7200;185;3600;1',
    '3;6000;10800;186;5400;30',
    '4;6000;;;7200;30',
    '5;6000;;;;',
  );
  expect(await evidence(log)).toEqual(['rig 2 failed @4']);
  const conditions = [
    { type: 'temperature', threshold: 180 },
    { type: 'vibration', threshold: 10 },
  ];
  expect(await evidence(log, { failure_criteria: { mode: 'or', conditions } })).toEqual(['rig 1.5 failed @5']);
  expect(await evidence(log, { failure_criteria: { mode: 'and', conditions } })).toEqual(['rig 2 failed @4']);
});

test.each([
  ['time [min],rpm,time [s],winding [°C]', (row) => `${row},900,${3600 * row},${DEGREES[row]}`],
  ['t_speed [s],speed,t_coil [s],coil [°C]', (row) => `${row},900,${3600 * row},${DEGREES[row]}`],
  ['rpm,time [s],winding [°C],time [s]', (row) => `900,${row},${DEGREES[row]},${3600 * row}`],
  [
    'Date,Time,rpm,Date,Time,coil [°C]',
    (row) => `2025-01-01,00:00:0${row},900,2025-01-02,0${row}:00:00,${DEGREES[row]}`,
  ],
])('a channel’s own axis is found in %s', async (header, rowOf) => {
  expect(await evidence(linesOf(header, [0, 1, 2, 3].map(rowOf)))).toEqual(['rig 2 failed @4']);
});
