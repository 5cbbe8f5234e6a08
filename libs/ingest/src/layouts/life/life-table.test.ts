import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { readLives, refusalOf } from '../../testing/read.ts';

const CLEAN = 'time,status\n95.5,failed\n1200,failed\n2500,suspended\n';
const LIVES = '95.5F 1200F 2500S';
const KOREAN = '시료,운전시간(h),판정\n똠1,95.5,고장\n나,1200,불량\n다,2500,중도 절단\n';

describe('gives the records of its clean twin', () => {
  test.each([
    ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
    ['CP949', iconv.encode(KOREAN, 'cp949')],
    ['decomposed Hangul', KOREAN.normalize('NFD')],
    ['gzip', gzipSync(CLEAN)],
    ['semicolons, decimal commas and thousands points', 'sep=;\nHours;State\n95,5;F\n1.200;F\n2.500;S\n'],
    ['a Markdown table', '| Life [h] | Result |\n|---|---|\n| 95.5 | NG |\n| 1 200 | NG |\n| 2 500 | OK |\n'],
    [
      'a title, remarks and a totals row',
      'Test time report\nBench,3\n\nMotor,TIME,Status\n# note\nA,95.5,Fail\n,,\nB,1200,Fail\nC,2500,Running\nTotal,3795.5,\n',
    ],
    ['a units row and a repeated header', 'time,status\nh,\n95.5,F\ntime,status\n1200,F\n2500,S'],
    ['quoted line breaks', 'time,status,note\n95.5,F,"a\r\nb, ""c"""\n1200,F,\n2500,S,5" fan\n'],
    ['a motor named with #', 'motor,time,status\n#1,95.5,F\n#2,1200,F\n#3,2500,S\n'],
    ['no header', '95.5\tF\n1200\tF\n2500\tS\n'],
    ['one column with decimal commas', '95,5\n1200\n>2500\n'],
    ['units in the cells', 'life,status\n95.5 h,F\n72000 min,F\n2500:00:00,S\n'],
    ['a column of units', 'time,unit,status\n95.5,h,F\n50,days,F\n2500,h,S\n'],
    ['a censored flag', 'hours,censored\n95.5,N\n1200,N\n2500,Y\n'],
    ['a failed flag of T and F', 'hours,failed\n95.5,T\n1200,T\n2500,F\n'],
    ['a status under a strange name', 'hours,Befund\n95.5,failed\n1200,failed\n2500,survived\n'],
    ['O and X', '시간,고장여부\n95.5,O\n1200,O\n2500,X\n'],
    ['a header of F/S', 'hours,F/S\n95.5,F\n1200,F\n2500,S\n'],
    ['a legend in the header', 'hours,Event [0=failure]\n95.5,0\n1200,0\n2500,1\n'],
    ['a flag beside a bench state', 'hours,status,failed\n95.5,stopped,1\n1200,stopped,1\n2500,running,0\n'],
    [
      'other times and starts',
      'Design life [h],Failure time,Start speed,Test hours,status\n9000,14:30,5,95.5,F\n9000,09:15,5,1200,F\n9000,11:00,5,2500,S\n',
    ],
    ['short rows of motors named with #', 'motor,hours,status,note\n#1,95.5,F,x\n#2,1200,F\n#3,2500,S\nMax,2500\n'],
    ['two lists', 'Failures,Suspensions\n95.5,\n1200,2500\n'],
    ["R's row names", '"time","status"\n"1",95.5,1\n"2",1200,1\n"3",2500,0\n'],
    [
      'dates beside the hours',
      'Start date,End date,Hours,Status\n2025-01-01,2025-01-05,95.5,F\n2025-01-01,2025-03-01,1200,F\n2025-01-01,2025-05-01,2500,S\n',
    ],
  ])('with %s', async (_, content) => {
    expect(await readLives(content)).toMatchObject({ lives: LIVES, timeUnit: 'h' });
  });
});

test.each([
  ['counts beside times', 'hours,failures,suspensions\n10,2,0\n20,1,5\n', '10F×2 20F 20S×5'],
  [
    'Weibull++',
    'Number in State,Last Inspected,State F or S,State End Time\n2,0,F,24\n1,24,F,48\n1,50,F,50\n9,96,S,96\n',
    '0..24I×2 24..48I 50F 96S×9',
  ],
  ['Minitab', 'Start,End,Frequency\n*,100,2\n100,200,3\n250,250,1\n300,*,7\n', '0..100I×2 100..200I×3 250F 300S×7'],
])('reads the grouped rows of %s', async (_, content, lives) => {
  expect((await readLives(content)).lives).toBe(lives);
});

test.each([
  ['Cycles to failure', 'cycles'],
  ['mileage_km', 'km'],
  ['Life (thousand miles)', 'thousand miles'],
  ['life [Mrev]', 'Mrev'],
  ['수명(분)', 'min'],
  ['Life (1000 h)', '1000 h'],
  ['Laufzeit in Tagen', 'days'],
  ['Life (starts)', 'starts'],
  ['고장사이클수', 'cycles'],
  ['mileage', 'mileage'],
  ['(단위: 분)\n시간', 'min'],
  ['time', 'h'],
])('keeps the unit of "%s"', async (header, unit) => {
  expect(await readLives(`${header},status\n10,F\n20,S\n`)).toMatchObject({ timeUnit: unit, lives: '10F 20S' });
});

test("records carry their line, motor, mode, temperature and the file's hash", async () => {
  const content =
    'title\nserial,hours,status,failure mode,Temp (°F),note\nA,10,F,bearing,392,"x\ny"\n\'=B,20,S,,212,\n';
  const { records } = await readLives(content);
  const origin = { name: 'in.csv', sha256: createHash('sha256').update(content).digest('hex') };
  expect(records).toMatchObject([
    { motor: 'A', mode: 'bearing', temperature: 200, line: 3, origin },
    { motor: '=B', mode: null, temperature: 100, line: 5, origin },
  ]);
});

test('the decimal mark is decided from the whole column', async () => {
  const { records } = await readLives(`time;status\n${'1,234;F\n'.repeat(2000)}12,5;S\n`);
  expect([records[0].time, records.at(-1).time]).toEqual([1.234, 12.5]);
});

test('where keeps rows by text or by number, and by labels them', async () => {
  const content = 'time,status,design,temperature\n1,F,A,190.0\n2,F,B,190\n3,F,A,220\n';
  const { records } = await readLives(content, { where: 'temperature=190', by: 'Design' });
  expect(records.map(({ time, group }) => [time, group])).toEqual([
    [1, 'A'],
    [2, 'B'],
  ]);
});

describe('says what it assumes', () => {
  test.each([
    ['time,status\n5,1\n6,0\n', '5F 6S', 'status_assumed'],
    ['hours\n5\n7\n', '5F 7F', 'all_failed_assumed'],
    ['time,status\n0,F\n5,F\n', '5F', 'dead_on_arrival'],
    ['time,status\n"1,200",F\n"2,500",S\n', '1200F 2500S', 'decimal_assumed'],
    ['hours,cycles,status\n5,70,F\n', '5F', 'other_time_columns'],
    ['start,time,status\n1,5,failed\n8,8,running\n', '1..5I 8S', 'intervals_assumed'],
  ])('%j', async (content, lives, code) => {
    expect(await readLives(content)).toMatchObject({ lives, codes: [code] });
  });
});

describe('refuses', () => {
  test.each([
    ['', 'no_data', {}],
    ['time,status\n', 'no_data', {}],
    ['time,status\nsoon,F\n5,F\n6,F\n', 'not_a_number', { line: 2, value: 'soon' }],
    ['hours\n812\n3000 S\n', 'not_a_number', { line: 3 }],
    ['time,status\n5,F\n1e308,F\n', 'not_a_number', { line: 3 }],
    ['time,mode\n5,bearing\n6,none\n8,winding\n9,shaft\n', 'possible_status', { column: 'mode' }],
    ['time,remark\n5,seized\n6,still running today\n8,burnt\n', 'unknown_status', { column: 'remark' }],
    ['time;firmware;status\n1.340;2.1;F\n812;2.1;F\n', 'ambiguous_decimal', { line: 2 }],
    ['winding [C],hours\n220,1200\n220,1500\n200,2800\n200,4100\n', 'ambiguous_kind', {}],
    ['time,status\n5,F\n,F\n', 'not_a_number', { line: 3 }],
    ['time,status\n5,F\n6,\n', 'unknown_status', { line: 3 }],
    ['time,status\n5,F\n-6,F\n', 'negative_time', { line: 3 }],
    ['time,status,count\n5,F,1.5\n', 'bad_count', { line: 2 }],
    ['time,status\n5,1\n6,2\n', 'ambiguous_status', {}],
    ['time,censor\n5,1\n6,0\n', 'ambiguous_status', {}],
    ['time,verdict\n5,x\n6,y\n8,x\n', 'possible_status', { column: 'verdict' }],
    ['time,mode\n5,bearing\n6,\n8,winding\n', 'possible_status', { column: 'mode' }],
    ['time;status\n1,234;F\n2,345;F\n', 'ambiguous_decimal', { line: 2 }],
    ['time;status\n1,5;F\n2.25;F\n', 'mixed_decimal', { line: 3 }],
    ['status,time\nF,5\nF,812,5\n', 'too_many_cells', { line: 3 }],
    ['time,status\n5 h,F\n6 km,F\n', 'mixed_units', { line: 3 }],
    ['time,status\n5+,F\n', 'conflicting_status', { line: 2 }],
    ['time,status\n5,interval\n', 'interval_without_start', { line: 2 }],
    ['time,status,note\n5,F,"\n6,F,x\n7,F,"\n8,S,\n', 'unclosed_quote', { line: 2 }],
    ['time,status\n5,F\n6,S\n\nstatus,time\nF,7\n', 'header_changed', { line: 5 }],
    ['time,time,status\n5,6,F\n', 'ambiguous_column', { role: 'time' }],
    ['time,status,temperature\n1,ok,100\n2,ok,110\n3,ok,130\n4,ok,150\n5,failed,190\n', 'ambiguous_kind', {}],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old_workbook', {}],
    [gzipSync(CLEAN).subarray(0, 30), 'damaged_file', {}],
  ])('%j', async (content, code, params) => {
    expect(await refusalOf(readLives(content))).toMatchObject({ code, params });
  });

  test.each([
    ['a line', `${CLEAN}1,F,${'x'.repeat(1024 * 1024)}\n`, 'line_too_long'],
    ['columns', `time,status${',c'.repeat(4095)}\n1,F\n`, 'too_many_columns'],
    ['records', `time\n${'1\n'.repeat(10_000_001)}`, 'too_many_records'],
  ])('past the limit on %s', async (_, content, code) => {
    expect((await refusalOf(readLives(content))).code).toBe(code);
  });
});

test.each([
  ['time,censor\n5,1\n6,0\n', { failed_value: '0' }, '5S 6F'],
  ['time,verdict\n5,x\n6,y\n8,x\n', { column: 'status=verdict', failed_value: 'x' }, '5F 6S 8F'],
  ['time,verdict\n5,x\n6,y\n8,x\n', { column: 'status=' }, '5F 6F 8F'],
  ['time;status\n1,234;F\n', { decimal: 'comma' }, '1.234F'],
  ['3,50,F\n4,70,S\n', { column: ['time=column 2', 'count=1'] }, '50F×3 70S×4'],
])('the way out of a doubt works: %j with %j', async (content, settings, lives) => {
  expect((await readLives(content, settings)).lives).toBe(lives);
});

test.each(['수량(EA)', 'Count (n)', 'Count [#]', 'No. of units', 'Anzahl', 'n'])('"%s" is a count', async (header) => {
  expect((await readLives(`hours,status,${header}\n5,F,1\n7,S,20\n`)).lives).toBe('5F 7S×20');
});
