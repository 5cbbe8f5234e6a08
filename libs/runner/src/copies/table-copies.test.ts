import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { compareTables, readDesigns, readEach, readGroups } from '../index.ts';
import { inputsOf, itemsOf, read, refusalOf, seeded } from '../testing/inputs.ts';

const table = (header, ...rows) => `${[header, ...rows].join('\n')}\n`;
const lives = (...rows) => table('hours,status', ...rows);
const counted = (...rows) => table('hours,status,count', ...rows);
const unitsOf = ({ records }) => records.reduce((sum, { count }) => sum + count, 0);

const ROWS = ['812,failed', '1190,failed', '1475,failed', '2000,suspended', '2000,suspended'];
const LOT = lives(...ROWS);

describe('a copy counts once, with a note', () => {
  test.each([
    ['the same bytes', 'other.csv', LOT],
    ['gzipped, in another folder', 'old/lot.csv.gz', gzipSync(LOT)],
    ['with other separators and line ends', 'other.txt', LOT.replaceAll(',', ';').replaceAll('\n', '\r\n')],
    ['in another order', 'sorted.csv', lives(...ROWS.toReversed())],
    [
      'in Korean, with counts',
      '수명표.csv',
      table('상태,시간,수량', '고장,812,1', '고장,1190,1', '고장,1475,1', '중단,2000,2'),
    ],
    ['in minutes', 'minutes.csv', table('minutes,status', ...ROWS.map((row) => row.replace(/\d+/, (h) => 60 * h)))],
    ['an earlier version', 'a.csv', lives(...ROWS.slice(0, 3))],
  ])('%s', async (_, name, content) => {
    const set = await read({ [name]: content, 'lot.csv': LOT });
    expect([unitsOf(set), set.inputs.length, set.codes]).toEqual([5, 1, ['copy_left_out']]);
  });

  test('and of equal tables, the one that says most is kept', async () => {
    const withModes = table('hours,status,mode', ...ROWS.map((row) => `${row},bearing`));
    expect((await read({ a: LOT, 'with modes': withModes })).records[0].mode).toBe('bearing');
  });

  test('among forty versions of a growing table', async () => {
    const rows = Array.from({ length: 50 }, (_, n) => `${500 + ((n * 379) % 4001)},failed`);
    const versions = Array.from({ length: 40 }, (_, n) => [`day${n}.csv`, lives(...rows.slice(0, 11 + n))]);
    expect(unitsOf(await read(Object.fromEntries(versions)))).toBe(50);
  });

  test.each(['lot - Copy.csv', 'lot - 복사본 (2).csv', 'Kopie von lot.csv', 'lot.txt'])(
    'if it is named %s, however few its rows',
    async (name) => {
      const rows = counted('1000,suspended,5');
      const { inputs } = await read({ 'lot.csv': rows, [name]: rows });
      expect(inputs.map((input) => input.name)).toEqual(['lot.csv']);
    },
  );

  test('in each group of `by`', async () => {
    const rows = table('hours,status,design', ...ROWS.map((row, index) => `${row},${'AB'[index % 2]}`));
    const groups = await readGroups(inputsOf({ a: rows, b: rows }), parseSettings({ by: 'design' }));
    expect(groups.map(({ set }) => unitsOf(set))).toEqual([3, 2]);
  });
});

describe('it asks, and counts both when told that they differ', () => {
  const serials = (prefix) => table('motor,hours,status', ...ROWS.map((row, index) => `${prefix}${index},${row}`));
  test.each([
    ['two lots with one equal row', counted('1000,suspended,5'), counted('1000,suspended,5'), 10],
    ['a lot that another begins with', counted('1000,suspended,5'), counted('1000,suspended,5', '700,failed,1'), 11],
    [
      'tables that overlap in part',
      lives(...ROWS.slice(0, 3), '90,failed'),
      lives(...ROWS.slice(0, 3), '1777,failed'),
      8,
    ],
    [
      'a test that went on',
      counted('812,failed,1', '1000,running,4'),
      counted('812,failed,1', '1190,failed,1', '2000,running,3'),
      10,
    ],
    [
      'a test that went on with one more motor',
      counted('812,failed,1', '1000,running,4'),
      counted('812,failed,1', '1168,running,4', '168,running,1'),
      11,
    ],
    ['a copy in whole hours', lives('812.4,failed', '1420.7,failed'), lives('812,failed', '1421,failed'), 4],
    ['the same lives under other serials', serials('A'), serials('B'), 10],
  ])('%s', async (_, a, b, units) => {
    expect((await refusalOf(read({ a, b })))?.code).toBe('files_alike');
    expect(unitsOf(await read({ a, b }, { similar_files: 'distinct' }))).toBe(units);
  });

  test('tables of one name, with nothing in common', async () => {
    const files = { 'may/lot.csv': counted('1000,running,5'), 'june/lot.csv': counted('1700,running,5') };
    expect((await refusalOf(read(files))).code).toBe('table_name_shared');
    expect(unitsOf(await read(files, { similar_files: 'distinct' }))).toBe(10);
  });

  test.each([
    ['Stand KW10.csv', 'Stand KW11.csv'],
    ['현황_2025-03-03.csv', '현황_2025-03-10.csv'],
  ])('%s and %s, with as many motors and no row in common', async (first, second) => {
    const files = { [first]: counted('500,running,6'), [second]: counted('610,failed,1', '668,running,5') };
    expect((await refusalOf(read(files))).code).toBe('table_name_shared');
    expect(unitsOf(await read(files, { similar_files: 'distinct' }))).toBe(12);
    expect(unitsOf(await read({ ...files, [first]: counted('90,failed,1', '500,running,5') }))).toBe(12);
    const corrected = { ...files, [first]: counted('605,failed,1', '620,running,5') };
    expect((await refusalOf(read(corrected))).code).toBe('table_name_shared');
  });

  test('but a sure copy still counts once', async () => {
    expect(unitsOf(await read({ a: LOT, b: LOT }, { similar_files: 'distinct' }))).toBe(5);
  });
});

test('the same numbers in cycles are no copy of those in hours', async () => {
  const { code } = await refusalOf(read({ a: LOT, b: table('cycles,status', ...ROWS) }));
  expect(code).toBe('time_units_differ');
});

describe('distinct lots are ordinary', () => {
  const atTemperature = (celsius) => table('hours,status,count,temperature_c', `1000,suspended,5,${celsius}`);
  const ofSerials = (...serials) => table('serial,hours,status', ...serials.map((one) => `${one},1000,suspended`));
  test.each([
    ['that ended together', LOT, lives('640,failed', '1190,failed', '1800,failed', '2000,suspended', '2000,suspended')],
    ['at other temperatures', atTemperature(150), atTemperature(170)],
    ['with other serials', ofSerials('A1', 'A2'), ofSerials('B1', 'B2')],
  ])('%s', async (_, a, b) => {
    expect((await read({ a, b })).codes).toEqual([]);
  });

  const drawn = [
    ['whole hours', (age) => Math.ceil(age)],
    ['tens of hours', (age) => 10 * Math.ceil(age / 10)],
    ['weekly inspections', (age) => 168 * Math.ceil(age / 168)],
    ['months in service', (age) => Math.ceil(age / 100)],
  ];
  test.each(drawn)('simulated in %s, of any sizes, are never merged and seldom asked about', async (_, round) => {
    const random = seeded(7);
    const lotOf = (size) => {
      const ages = Array.from({ length: size }, () => 1500 * Math.sqrt(-Math.log(random()))).sort((a, b) => a - b);
      const records = ages.map((age) => ({
        ...{ motor: null, start: null, count: 1, mode: null, temperature: null, group: null },
        ...(age < 2000 ? { time: round(age), status: 'failed' } : { time: round(2000), status: 'suspended' }),
      }));
      return { records, timeUnit: 'h', inputs: [], warnings: [] };
    };
    const sizes = [6, 10, 15, 60, 400];
    const pairs = sizes.flatMap((first) => sizes.flatMap((second) => Array(8).fill([first, second])));
    const verdicts = pairs.map(([first, second]) => compareTables(lotOf(first), lotOf(second)));
    expect(verdicts.filter((verdict) => verdict !== 'distinct' && verdict !== 'doubtful')).toEqual([]);
    expect(verdicts.filter((verdict) => verdict === 'doubtful').length).toBeLessThanOrEqual(pairs.length / 50);
  });
});

describe('between items', () => {
  const fans = readFileSync('examples/generator_fans.csv', 'utf8');
  const items = itemsOf({ 'old.csv': fans, 'new.csv': fans.replaceAll(',', ';'), 'lot.csv': LOT });

  test('a comparison refuses one table on both sides', async () => {
    expect(await refusalOf(readDesigns(items, parseSettings()))).toEqual({
      code: 'designs_share_data',
      params: { file: 'new.csv', other: 'old.csv' },
    });
  });

  test('but its designs may number their motors alike', async () => {
    const [a, b] = [900, 1300].map((life) => table('motor,hours,status', `M1,${life},failed`, 'M2,2000,suspended'));
    expect(await readDesigns(itemsOf({ a, b }), parseSettings())).toHaveLength(2);
  });

  test('a batch says which item is a copy', async () => {
    const outcomes = await readEach(items, parseSettings());
    expect(outcomes.map(({ set }) => set.warnings.map(({ code }) => code))).toEqual([[], ['item_is_copy'], []]);
  });
});

test('a serial is the same without the zeros that a spreadsheet drops', async () => {
  const files = { a: table('serial,hours,status', '0042,500,S'), b: table('serial,hours,status', '42,900,F') };
  expect((await read(files, { repeated_serials: 'same' })).lives).toEqual(['42 900 failed']);
});

test('a motor that was dead on arrival has had its one life', async () => {
  const serials = (...rows) => table('serial,hours,status', ...rows);
  const files = { a: serials('Z1,0,F', 'A1,700,F'), b: serials('Z1,0,F'), c: serials('Z1,7000,S') };
  expect((await refusalOf(read(files))).code).toBe('serial_repeated');
  expect(await read(files, { repeated_serials: 'same' })).toMatchObject({
    lives: ['A1 700 failed'],
    codes: ['dead_on_arrival', 'serials_merged'],
  });
});
