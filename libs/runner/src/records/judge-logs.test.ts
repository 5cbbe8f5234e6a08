import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { readDesigns } from '../index.ts';
import { itemsOf, read, refusalOf } from '../testing/inputs.ts';

const stamp = (hour) => new Date(Date.UTC(2025, 0, 1, hour)).toISOString();

/** The simulated log of a motor that fails at `life`, from one hour to another. */
function log(life, { from = 0, to = life, clock = false, start = 0, flat = false } = {}) {
  const rows = Array.from({ length: to + 1 - from }, (_, index) => {
    const hour = from + index;
    const reading = hour >= life ? 190 : flat ? 150 : 130 + ((hour * life) % 17) + (life % 10) / 10;
    return `${clock ? stamp(start + hour) : hour},${reading}\n`;
  });
  return `${clock ? 'timestamp' : 'hours'},winding [°C]\n${rows.join('')}`;
}

describe('a copy of a log counts once, with a note', () => {
  test.each([
    ['M1 - Copy.csv', log(101)],
    ['M1.csv.gz', gzipSync(log(101))],
    ['old/M1.csv', log(101, { to: 40 })],
    ['export_0412.csv', log(101, { to: 77 })],
    ['내보내기 파일.txt', log(101).replace(/^.*/, '운전시간 (h),권선 온도 (℃)').replaceAll(',', '\t')],
  ])('%s', async (name, content) => {
    const { lives, warnings, inputs } = await read({ [name]: content, 'M1.csv': log(101), 'M2.csv': log(122) });
    expect([lives, inputs.length]).toEqual([['M1 101 failed', 'M2 122 failed'], 2]);
    expect(warnings[0]).toEqual({ code: 'copy_left_out', params: { file: name, other: 'M1.csv' } });
  });

  test('also where a column names the motors', async () => {
    const named = log(101)
      .replace(/^(?=\d)/gm, 'A,')
      .replace(/^/, 'motor,');
    const { lives, codes } = await read({ a: named, b: named });
    expect([lives, codes]).toEqual([['A 101 failed'], ['copy_left_out']]);
  });

  test('but not one that only begins like another', async () => {
    const changed = log(101, { to: 90 }).replace('\n80,', '\n80.5,');
    expect((await read({ 'left.csv': log(101), 'right.csv': changed })).lives).toHaveLength(2);
  });

  test('and is refused on both sides of a comparison', async () => {
    const designs = itemsOf({ 'a/M1.csv': log(101), 'b/M1.csv': log(101, { to: 60 }) });
    expect((await refusalOf(readDesigns(designs, parseSettings()))).code).toBe('designs_share_data');
  });
});

describe('logs that may be two motors', () => {
  const flat = (to) => log(500, { to, flat: true });
  test.each([
    ['equal and flat', { 'left.csv': flat(50), 'right.csv': flat(50) }, {}],
    ['named as two, with the very same readings', { 'M1.csv': log(101), 'M2.csv': log(101) }, {}],
    ['named as two by a pattern', { 'a_1.csv': log(101), 'b_1.csv': log(101) }, { motor_pattern: '(.)_' }],
    ['each with events', { 'a.csv': log(101), 'b.csv': log(101, { to: 60 }) }, { events: 'motor,event\nb,failed\n' }],
  ])('are asked about if %s', async (_, files, settings) => {
    expect((await refusalOf(read(files, settings)))?.code).toBe('files_alike');
    expect((await read(files, { ...settings, similar_files: 'distinct' })).lives).toHaveLength(2);
  });

  test.each([
    ['of other lengths', { 'left.csv': flat(50), 'right.csv': flat(80) }],
    ['numbered as two', { 'M1.csv': flat(50), 'M2.csv': flat(50) }],
  ])('are two if flat and %s', async (_, files) => {
    expect((await read(files)).lives).toHaveLength(2);
  });
});

describe.each([
  ['counters', false],
  ['timestamps', true],
])('with %s', (_, clock) => {
  const LIVES = { links: 101, mitte: 122, rechts: 63 };
  const expected = ['links 101 failed', 'mitte 122 failed', 'rechts 63 failed'];
  const weekly = (pathOf) =>
    Object.fromEntries(
      Object.entries(LIVES).flatMap(([motor, life]) =>
        [0, 50, 100]
          .filter((from) => from <= life)
          .map((from) => [pathOf(motor, from / 50 + 1), log(life, { from, to: Math.min(life, from + 49), clock })]),
      ),
    );

  test.each([
    ['in one folder', (motor, week) => `${motor}_KW${week}.csv`],
    ["in each motor's folder", (motor, week) => `${motor}/000${week}.csv`],
  ])('weekly files %s are refused, and the advice joins them', async (_, pathOf) => {
    const files = weekly(pathOf);
    const { code, params } = await refusalOf(read(files));
    expect(code).toBe('logs_continue');
    expect((await read(files, { motor_pattern: params.pattern })).lives).toEqual(expected);
  });

  test("logs of one name in each week's folder are one motor, and take its events", async () => {
    const files = weekly((motor, week) => `${week}주차/${motor}.csv`);
    expect((await read(files)).lives).toEqual(expected);
    expect((await read(files, { events: 'motor,event,time\nmitte,failed,70\n' })).lives[1]).toBe('mitte 70 failed');
  });

  test('a week beside the whole log is not a further motor', async () => {
    const files = { ...weekly((motor, week) => `${motor}_week${week}.csv`), 'whole.csv': log(122, { clock }) };
    expect((await refusalOf(read(files))).code).toBe('logs_continue');
  });

  const inTurn = (pathOf) => ({
    [pathOf(1)]: log(101, { clock }),
    [pathOf(2)]: log(122, { clock, start: 102 }),
    [pathOf(3)]: log(63, { clock, start: 225 }),
  });

  test('motors that took turns on a bench are ordinary', async () => {
    const { lives } = await read(inTurn((turn) => `run${turn}.csv`));
    expect(lives).toEqual(['run1 101 failed', 'run2 122 failed', 'run3 63 failed']);
  });

  test('but under one name they are neither merged nor renamed', async () => {
    const files = inTurn((turn) => `run${turn}/log.csv`);
    const { code, params } = await refusalOf(read(files));
    expect(code).toBe('log_name_shared');
    const { lives } = await read(files, { motor_pattern: params.apart });
    expect(lives).toEqual(['run1 101 failed', 'run2 122 failed', 'run3 63 failed']);
  });
});

test('the pattern that parts logs of one name also parts the logs beside them', async () => {
  const files = { 'a/log.csv': log(101), 'b/log.csv': log(122), 'b/spare.csv': log(63) };
  const { params } = await refusalOf(read(files));
  expect((await read(files, { motor_pattern: params.apart })).records).toHaveLength(3);
});
