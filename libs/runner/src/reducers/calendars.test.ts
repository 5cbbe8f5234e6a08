import { describe, expect, test } from '@jest/globals';
import { linesOf } from '../testing/forms.ts';
import { read } from '../testing/inputs.ts';

const START = Date.UTC(2026, 2, 1);
const momentOf = (hour) => new Date(START + hour * 3_600_000);
const iso = (hour) => momentOf(hour).toISOString();
const dayFirst = (hour) => iso(hour).replace(/(....)-(..)-(..)T(.{5}).*/, '$3/$2/$1 $4');

/** Rows of [motor, hour of the calendar, age], each 20 hours. The counter stands still after `runs` hours. */
const run = (motor, from, until, runs = Infinity) =>
  Array.from({ length: (until - from) / 20 + 1 }, (_, row) => [motor, from + 20 * row, Math.min(20 * row, runs)]);
const byTime = (...runs) => runs.flat().sort((a, b) => a[1] - b[1]);
const LONG = run('long', 0, 800);
const BENCH = byTime(LONG, run('late', 600, 800), run('stopped', 100, 300));

const logOf = (rows, header = 'Timestamp', cell = iso) =>
  linesOf(
    `motor,${header},Operating hours,Winding [°C]`,
    rows.map(([motor, hour, age]) => `${motor},${cell(hour)},${age},120`),
  );

/** Who is suspected of having seized, which must not depend on where a log is cut into chunks. */
async function suspects(files, settings) {
  const found = [];
  for (const chunkBytes of [undefined, 300, 40]) {
    const { warnings } = await read(typeof files === 'string' ? { 'rig.csv': files } : files, settings, { chunkBytes });
    found.push(warnings.find(({ code }) => code === 'ended_early')?.params.motors.map(({ motor }) => motor) ?? []);
  }
  expect(found.slice(1)).toEqual([found[0], found[0]]);
  return found[0].sort();
}

describe('timestamps beside a counter', () => {
  test.each([
    ['in ISO form', logOf(BENCH)],
    ['with the day first', logOf(BENCH, '일시', dayFirst)],
    ['as a date and a time', logOf(BENCH, 'Date,Time', (hour) => iso(hour).slice(0, 19).replace('T', ','))],
    ['in seconds since 1970', logOf(BENCH, 'timestamp', (hour) => momentOf(hour) / 1000)],
    ['with the newest row first', logOf(BENCH.toReversed())],
    ['motor after motor', logOf(BENCH.toSorted((a, b) => a[0].localeCompare(b[0])))],
    ['with Windows line ends and none at the end', logOf(BENCH).trim().replaceAll('\n', '\r\n')],
    ['with blank lines at the end', `${logOf(BENCH)}\n\n`],
  ])('%s tell a late starter from a motor that stopped', async (_, log) => {
    expect(await suspects(log)).toEqual(['stopped']);
  });

  test('change no age, and are not listed as unused', async () => {
    const { lives, inputs } = await read({ 'rig.csv': logOf(BENCH) });
    expect(lives.toSorted()).toEqual(['late 200 suspended', 'long 800 suspended', 'stopped 200 suspended']);
    expect(JSON.stringify(inputs)).not.toContain('Timestamp');
  });

  test('do not clear a motor whose logger went on after its counter had stopped', async () => {
    expect(await suspects(logOf(byTime(LONG, run('seized', 0, 800, 200))))).toEqual(['seized']);
  });

  test('clear nobody while another motor has none', async () => {
    const bare = linesOf(
      'motor,Operating hours,Winding [°C]',
      LONG.map(([motor, , age]) => `${motor},${age},120`),
    );
    expect(await suspects({ 'a.csv': bare, 'b.csv': logOf(run('late', 600, 800)) })).toEqual(['late']);
  });

  test('are not guessed at, and refuse nothing, where day and month could be swapped', async () => {
    const log = logOf(byTime(run('long', 0, 200), run('late', 160, 200)), 'Timestamp', dayFirst);
    expect(await suspects(log)).toEqual(['late']);
    expect(await suspects(log, { date_order: 'dmy' })).toEqual([]);
  });

  test('refuse nothing where one cannot be read', async () => {
    const log = logOf(BENCH, 'Timestamp', (hour) => (hour === 400 ? 'clock reset' : iso(hour)));
    expect(await suspects(log)).toEqual(['stopped']);
  });
});
