import { expect, test } from '@jest/globals';
import { read, refusalOf } from '../testing/inputs.ts';

const LOG_ENDS = { days: 100, h: 100, min: 6000, s: 360_000 };

function readWith(unit, events) {
  const rows = [0, 0.5, 1].map((share, row) => `${share * LOG_ENDS[unit]},${100 + row}\n`);
  return read({ 'A.csv': `time,winding [°C]\n${rows.join('')}` }, { time_unit: unit, events });
}

test.each([
  ['days', 'time\nA,failed,50', 'time', 50],
  ['days', 'time\nA,failed,120', 'time', 120],
  ['days', 'time,until\nA,ignore,10,9999', 'time', 10],
  ['days', 'time,until\nA,ignore,0,20', 'until', 20],
  ['min', 'time\nA,failed,3000', 'time', 3000],
  ['s', 'time\nA,removed,180000', 'time', 180_000],
  ['s', 'time,until\nA,ignore,60,600', 'until', 600],
])('beside a log in %s, an age with no unit is not taken for hours: %j', async (unit, events, column, value) => {
  expect(await refusalOf(readWith(unit, `motor,event,${events}\n`))).toEqual({
    code: 'event_unit_unclear',
    params: { file: 'events.csv', line: 2, column, motor: 'A', value, unit },
  });
});

test.each([
  ['days', 'time [days]\nA,failed,50', 1200],
  ['days', 'hours\nA,failed,50', 50],
  ['days', 'time\nA,failed,50 h', 50],
  ['days', 'time\n,,days\nA,failed,50', 1200],
  ['days', 'time,until\nA,ignore,10,20\nA,failed,1200,', 1200],
  ['h', 'time\nA,failed,50', 50],
  ['min', 'time\nA,failed,50', 50],
  ['min', 'time [min]\nA,failed,3000', 50],
  ['s', 'time\nA,failed,110', 110],
])('beside a log in %s, an age whose unit is plain is read: %j', async (unit, events, hours) => {
  expect((await readWith(unit, `motor,event,${events}\n`)).lives).toEqual([`A ${hours} failed`]);
});

test('the unit of one end of a span is that of the other', async () => {
  const log = 'hours,winding [°C]\n0,100\n24,101\n48,250\n72,102\n96,103\n';
  const { lives } = await read({ 'A.csv': log }, { events: 'motor,event,time [days],until\nA,ignore,0,2\n' });
  expect(lives).toEqual(['A 96 suspended']);
});

test('a first row with no age is not lost as a row of units, where its motor is named like one', async () => {
  expect((await readWith('h', 'motor,event\nA,failed\n')).lives).toEqual(['A 100 failed']);
});
