import { createHash } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { memorySource } from '@motorlife/ingest';
import { refusalOf } from '../testing/inputs.ts';
import { readMission } from './read-mission.ts';

const HEAT = { stress: ['winding_c=arrhenius'] };
const lines = (count, rowAt) => Array.from({ length: count + 1 }, (_, index) => rowAt(index));
const textOf = (header, rows) => [header, ...rows, ''].join('\n');
const drive = (header, rows, settings = HEAT) => readMission(memorySource('drive.csv', textOf(header, rows)), settings);
const codeOf = async (...args) => (await refusalOf(drive(...args)))?.code;
const hoursAt = ({ byLevel }) => byLevel[0].spells.map(({ levels, hours }) => [...Object.values(levels), hours]);
const stamp = (seconds) => new Date(Date.UTC(2026, 2, 14) + 1000 * seconds).toISOString();

/** Half an hour at 1 Hz: a fifth at standstill and 60 °C, and the rest at `speed` and 120 °C. */
const lap = (second, speed = 100) => (second < 360 ? '0,60' : `${speed},120`);

test('a drive in seconds gives its hours, its cycles and its mean speed, standstill included', async () => {
  const header = 'time (s),speed (km/h),winding_c';
  const rows = lines(1800, (second) => `${second + 5000},${lap(second)}`);
  const mission = await drive(header, rows, { stress: ['winding_c=arrhenius', 'winding_c=cycling:2', 'load=power'] });
  const sha256 = createHash('sha256').update(textOf(header, rows)).digest('hex');
  expect(mission).toMatchObject({ kind: 'log', hours: 0.5, kmPerHour: 80, origin: { name: 'drive.csv', sha256 } });
  expect([mission.units, mission.cycles]).toEqual([{ winding_c: '°C' }, { winding_c: [{ range: 60, count: 0.5 }] }]);
  expect(hoursAt(mission)).toEqual([
    [60, 0.1],
    [120, 0.4],
  ]);
});

test.each([
  ['Vehicle speed [mph]', () => 50, 80.4672],
  ['velocity (m/s)', () => -10, 36],
  ['차속(km/h)', (second) => (second === 9 ? 65_535 : 40), 40],
  ['odometer_km', (second) => (second === 700 ? 0 : 81_000 + second / 60), 60],
  ['Distance [m]', (second) => 10 * second, 36],
  ['speed_rpm', () => 3000, null],
  ['speed (km/h)', () => 0, null],
])('the distance comes from %s', async (column, valueAt, kmPerHour) => {
  const mission = await drive(
    `time_s,${column}`,
    lines(1800, (second) => `${second},${valueAt(second)}`),
    {},
  );
  expect(mission.kmPerHour).toEqual(kmPerHour && expect.closeTo(kmPerHour, 6));
});

test('the nights between trips are no hours, and trips may each begin at 0', async () => {
  const days = [0, 1, 2].map(
    (day) => (timeOf) => lines(1800, (second) => `${timeOf(day, second)},${lap(second, 50 * (day + 1))}`),
  );
  const stamped = days.flatMap((rows) => rows((day, second) => stamp(86_400 * day + second)));
  const restarted = days.flatMap((rows) => rows((_, second) => second));
  for (const mission of [
    await drive('timestamp,km/h,winding_c', stamped),
    await drive('time_s,km/h,winding_c', restarted),
  ]) {
    expect([mission.hours, mission.kmPerHour, hoursAt(mission)]).toEqual([
      1.5,
      80,
      [
        [60, 0.3],
        [120, 1.2],
      ],
    ]);
  }
  const elapsed = days.flatMap((rows) => rows((day, second) => 86_400 * day + second));
  expect(await codeOf('time_s,km/h,winding_c', elapsed)).toBe('drive_has_gaps');
});

test('a short gap in a counter counts as it does in an age', async () => {
  const rows = lines(1000, (index) => `${(index > 500 ? index + 19 : index) / 10},${index === 500 ? 150 : 90}`);
  expect(hoursAt(await drive('operating_hours,winding_c', rows))).toEqual([
    [90, 99.9],
    [150, 2],
  ]);
});

test('vehicles whose rows take turns each count by their hours', async () => {
  const rows = lines(1800, (second) => [`${second},1,30,80`, ...(second <= 900 ? [`${second},2,90,140`] : [])]).flat();
  const mission = await drive('time_s,Vehicle,km/h,winding_c', rows);
  expect([mission.hours, mission.kmPerHour, hoursAt(mission)]).toEqual([
    0.75,
    50,
    [
      [80, 0.5],
      [140, 0.25],
    ],
  ]);
});

test('a sensor that drops out is refused, and one that is slow to start is not', async () => {
  const withCells = (cellAt) => lines(1800, (second) => `${second},50,${cellAt(second)}`);
  const lost = withCells((second) => (second > 1000 && second < 1060 ? 'OVER' : 120));
  for (const stress of ['winding_c=arrhenius', 'winding_c=cycling:2']) {
    expect(await codeOf('time_s,km/h,winding_c', lost, { stress: [stress] })).toBe('drive_unread');
  }
  const blank = withCells((second) => (second > 1000 ? '' : 120));
  expect(await codeOf('time_s,km/h,winding_c', blank)).toBe('drive_unread');
  expect(await codeOf('time_s,load,km/h', blank)).toBe('drive_unread');
  const warmingUp = withCells((second) => (second > 200 ? '' : 20 + second / 4));
  expect(await codeOf('time_s,km/h,winding_c', warmingUp)).toBe('drive_unread');
  const slow = withCells((second) => (second % 100 === 90 ? 120 : ''));
  expect(hoursAt(await drive('time_s,km/h,winding_c', slow))).toEqual([[120, 0.475]]);
});

test('a last row without a line end ends the last step, but is in doubt where it could be a cycle', async () => {
  const source = memorySource('drive.csv', 'elapsed (h),winding_c\n0,100\n1,110\n2,140\n3,90');
  expect(hoursAt(await readMission(source, HEAT))).toEqual([100, 110, 140].map((celsius) => [celsius, 1]));
  const refused = await refusalOf(readMission(source, { stress: ['winding_c=cycling:2'] }));
  expect(refused).toMatchObject({ code: 'drive_cut', params: { line: 5 } });
});

test.each([
  ['time (s)', (second) => second],
  ['elapsed (s)', (second) => second],
  ['timestamp', stamp],
])('a drive by "%s" is no table for its channel "Duty (%%)"', async (column, timeOf) => {
  const rows = lines(1800, (second) => `${timeOf(second)},${lap(second)},${second % 90}`);
  const mission = await drive(`${column},km/h,winding_c,Duty (%)`, rows);
  expect(mission).toMatchObject({ kind: 'log', hours: 0.5, kmPerHour: 80 });
});

test('a way out is one that a mission has', async () => {
  expect(
    await codeOf(
      'time,km/h,winding_c',
      lines(100, (second) => `${second},${lap(second)}`),
    ),
  ).toBe('drive_unit_needed');
});
