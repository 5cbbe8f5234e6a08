import { describe, expect, test } from '@jest/globals';
import { poolSets } from '../index.ts';
import { read, refusalOf } from '../testing/inputs.ts';

const table = (header, ...rows) => `${[header, ...rows].join('\n')}\n`;
const serials = (...rows) => table('serial,hours,status', ...rows);
const LOG = table('motor,hours,winding [°C]', 'M3,0,100', 'M3,700,101', 'M3,1400,190');

describe.each([
  ['in one table', { a: serials('M1,900,failed', 'M3,1000,running', 'M3,1400,failed') }],
  ['across tables', { a: serials('M1,900,failed', 'M3,1000,running'), b: serials('M3,1400,failed') }],
  ['in another letter case', { a: serials('M1,900,failed', 'm3,1000,running', 'M3,1400,failed') }],
  ['in full width', { a: serials('M1,900,failed', 'Ｍ３,1000,running', 'M3,1400,failed') }],
  ['in a table and a log', { a: serials('M1,900,failed', 'M3,1000,running'), b: LOG }],
])('one serial with two lives %s', (_, files) => {
  test('is refused', async () => {
    expect(await refusalOf(read(files))).toMatchObject({ code: 'serial_repeated', params: { count: 1 } });
  });

  test('is one motor or two, as the setting says', async () => {
    const same = await read(files, { repeated_serials: 'same' });
    expect([same.lives, same.codes.at(-1)]).toEqual([['M1 900 failed', 'M3 1400 failed'], 'serials_merged']);
    expect((await read(files, { repeated_serials: 'distinct' })).lives).toHaveLength(3);
  });
});

test("weekly states of one table come to each motor's first failure, or its highest age", async () => {
  const files = {
    'week1.csv': serials('A,120,failed', 'B,168,running', 'C,168,running'),
    'week2.csv': serials('A,120,failed', 'B,250,failed', 'C,336,running', 'B,330,failed'),
  };
  expect((await refusalOf(read(files))).code).toBe('serial_repeated');
  const { lives } = await read(files, { repeated_serials: 'same' });
  expect(lives).toEqual(['A 120 failed', 'B 250 failed', 'C 336 suspended']);
});

test('a long table is checked as a short one is', async () => {
  const rows = Array.from({ length: 12_000 }, (_, n) => `SN${n},${100 + n},suspended`);
  const { params } = await refusalOf(read({ a: serials(...rows, 'sn77,900,failed') }));
  expect(params).toEqual({ motors: ['SN77'], count: 1, places: ['a:79', 'a:12002'] });
});

test('two spellings in logs are not merged after each half has been judged', async () => {
  const files = { a: `${LOG}m3,1500,100\nm3,1600,100\n` };
  expect((await refusalOf(read(files, { repeated_serials: 'same' }))).code).toBe('serial_spelt_twice');
});

test.each([
  [
    'rows that are only numbered',
    { a: table('No,hours,status', '1,900,F', '2,950,F'), b: table('No,hours,status', '1,400,F', '2,700,F') },
  ],
  ['unknown serials', { a: serials('unknown,900,F', 'unknown,950,F', '미상,400,F', '미상,700,F') }],
  ['models with counts', { a: table('motor,hours,status,count', 'X,900,F,2', 'X,950,F,3', 'X,400,F,2', 'X,700,S,9') }],
  [
    'specimens numbered at each temperature',
    { a: table('motor,hours,status,temperature_c', '1,900,F,180', '2,950,F,180', '1,400,F,200', '2,700,F,200') },
  ],
])('%s are ordinary', async (_, files) => {
  expect((await read(files)).lives).toHaveLength(4);
});

test('a motor that went on at another temperature is not two', async () => {
  const rows = ['1,900,S,180', '2,900,S,180', '1,400,F,200', '2,700,F,200'];
  expect((await refusalOf(read({ a: table('motor,hours,status,temperature_c', ...rows) }))).code).toBe(
    'serial_repeated',
  );
});

describe('a dataset', () => {
  const codesOf = (...sets) => poolSets(sets).warnings.map(({ code }) => code);

  test('is cautioned of a serial until one of its records is excluded', async () => {
    const set = await read({ a: serials('m3,1000,running', 'M3,1400,failed') }, { repeated_serials: 'distinct' });
    expect(codesOf(set)).toEqual(['motor_repeated']);
    expect(codesOf({ ...set, records: set.records.slice(1) })).toEqual([]);
  });

  test('is cautioned of the same bytes only where the same rows are in use', async () => {
    const rows = table('hours,status,lot', '900,F,A', '950,F,B');
    const [a, b, other] = await Promise.all(
      [
        ['a', 'A'],
        ['b', 'A'],
        ['c', 'B'],
      ].map(([name, lot]) => read({ [name]: rows }, { where: `lot=${lot}` })),
    );
    expect([codesOf(a, b), codesOf(a, other)]).toEqual([['same_content'], []]);
  });
});
