import { describe, expect, test } from '@jest/globals';
import { word } from '@motorlife/messages';
import { readLives, refusalOf } from '../../testing/read.ts';

/** A table written on one line, with ` | ` between its rows. All values are made up. */
const table = (rows) => `${rows.replaceAll(' | ', '\n')}\n`;
const read = (rows, settings) => readLives(table(rows), settings);

describe('a clear winner is taken', () => {
  test.each([
    ['hours,status,how many | 5,F,1 | 7,S,20', '5F 7S×20'],
    ['Stunden;Ergebnis;Stück | 50;Ausfall;2 | 60;Ausfall;0 | 90;Durchläufer;7', '50F×2 90S×7'],
    ['from,to,freq | 0,10,4 | 10,20,0 | 20,,6', '0..10I×4 20S×6'],
    ['운전시간,판정,빈도 | 50,고장,2 | 90,시험 중단,3', '50F×2 90S×3'],
    ['hours,status,No. of motors | 50,F,12 | 90,S,30', '50F×12 90S×30'],
    ['Grease age,Lifetime,broken | 2.5,410,yes | 1.5,620,no | 3.5,730,yes', '410F 620S 730F'],
    ['motor,Test hours,Failure time [h] | A,812,812 | B,3000, | C,900,900', '812F 3000S 900F'],
    ['lower,upper,qty | 0,100,2 | 100,200,3 | 200,-1,9', '0..100I×2 100..200I×3 200S×9'],
    ['start,end,censoring type | 40,40,Left | 40,80,Interval | 80,80,Right', '0..40I 40..80I 80S'],
    ['시작,종료,상태 | 40,40,좌측중도절단 | 80,80,우측중도절단', '0..40I 80S'],
    ['Failure times,Qty,Suspension times,Qty | 10,2,50,7 | 20,1,,', '10F×2 50S×7 20F'],
    ['시료,고장시간,중단시간 | A,120, | B,,500 | C,340,', '120F 500S 340F'],
    ['고장시간,중단시간 | 120,500 | 340,600 | 410,', '120F 500S 340F 600S 410F'],
    ['hours,failure occurred | 10,1 | 20,0 | 30,1', '10F 20S 30F'],
    ['hours,is_running | 10,FALSE | 20,TRUE', '10F 20S'],
    ['hours,no failure | 10,N | 20,Y', '10F 20S'],
    ['시간,고장 발생 여부 | 10,O | 20,X', '10F 20S'],
    ['hours,status,result | 10,stopped,failed | 20,running,ok | 30,stopped,ok', '10F 20S 30S'],
    ['hours,entry age,status | 10,0,F | 20,0,S', '10F 20S'],
    ['Life [h],Life [min],status | 2,120,F | 3,180,S', '2F 3S'],
  ])('%s', async (rows, lives) => {
    expect((await read(rows)).lives).toBe(lives);
  });

  test.each([
    ['kcycles', 'kilocycles'],
    ['Life (k cycles)', 'kilocycles'],
    ['Cycles (x1000)', 'thousand cycles'],
    ['Laufleistung [Tsd km]', 'Tsd km'],
    ['Mileage', 'Mileage'],
  ])('%s are not hours', async (header, timeUnit) => {
    expect(await read(`${header},status | 12,F | 30,S`)).toMatchObject({ timeUnit, lives: '12F 30S' });
  });

  test.each([
    ['degC', 180],
    ['kelvin', -93.15],
    ['Oven C', 180],
  ])('%s names a temperature', async (header, temperature) => {
    expect((await read(`hours,status,${header} | 12,F,180 | 30,S,180`)).records[0].temperature).toBe(temperature);
  });
});

describe('an ordinary table is not refused', () => {
  test.each([
    'motor,hours,status,weight | A,50,F,45 | B,70,S,45 | C,90,F,46',
    'No,Serial,Model,Rev,Year,hours,status,Bench,Remark | 1,A1,X,1,2023,50,F,3,noisy | 2,A2,X,2,2024,70,S,1, | 3,A3,Y,2,2024,90,F,12,ok',
    'hours,status,Speed,Load,Voltage,Poles | 50,F,3000,1,400,8 | 70,S,6000,5,400,8 | 90,F,9000,10,800,6',
    'Serial,Start date,End date,Run hours,Result | A,2025-01-02,2025-01-05,50,NG | B,2025-01-02,2025-01-06,70,OK | C,2025-01-03,2025-01-09,90,NG',
    'Serial,Planned hours,Test hours,Cycles,Result | A,100,50,500,fail | B,100,70,700,pass | C,100,90,900,fail',
    'Serial,Target life [h],Life [h],Status | A,100,50,F | B,100,70,S | C,100,90,F',
    'Serial,Initial resistance [MOhm],Initial temp,hours,status | A,900,23,50,F | B,800,24,70,S | C,850,22,90,F',
    'Serial,Oven temp [°C],Ambient temp [°C],Max winding temp [°C],hours,status | A,180,23,191,50,F | B,200,24,214,70,S | C,220,22,236,90,F',
    'id,hours,status,failure mode,root cause | 1,50,F,bearing,grease | 2,70,S,, | 3,90,F,winding,varnish',
    'id,hours,status,failed | 1,50,F,1 | 2,70,S,0 | 3,90,F,1',
    'Serial,hours,status,Starts,Repairs | A,50,F,12,0 | B,70,S,40,1 | C,90,F,3,2',
    '순번,시료번호,시험조건,운전시간,판정,비고 | 1,A,고온,50,고장,소음 | 2,B,고온,70,정상, | 3,C,상온,90,고장,',
    'Prüfling;Charge;Laufzeit [h];Drehzahl;Ergebnis | A;1;50;3000;defekt | B;1;70;3000;i.O. | C;4;90;6000;defekt',
    'Charge;Laufzeit [h];Ergebnis | 1;50;defekt | 1;70;i.O. | 4;90;defekt',
    'Sample,hours,status,Inspection interval [h] | 1,50,F,10 | 2,70,S,10 | 3,90,F,10',
    ',hours,status | 0,50,F | 1,70,S | 2,90,F',
    'Entry,hours,status | 1,50,F | 2,70,S | 3,90,F',
    'Tag,hours,status,Weight | EM-014,50,F,3 | EM-015,70,S,12 | EM-016,90,F,40',
    'Sample,hours,status,Lot size | 4,50,F,500 | 9,70,S,200 | 12,90,F,500',
    'hours,status,Frequency [Hz] | 50,F,50 | 70,S,60 | 90,F,50',
    'hours,status,Weight | 50,F,41 | 70,S,42 | 90,F,41',
    '연번,시험대,담당,운전시간,중량,판정 | 1,3,11,50,42,고장 | 2,12,7,70,40,정상 | 3,1,11,90,45,고장',
    'Nr;Prüfplatz;Laufzeit [h];Restlaufzeit [h];Ergebnis | 1;2;50;950;defekt | 2;14;70;930;läuft | 3;2;90;910;defekt',
    '試料No,運転時間,予定時間,判定 | 1,50,100,故障 | 2,70,100,継続 | 3,90,100,故障',
    'Serial,Stopped at [h],status | A,50,F | B,70,S | C,90,F',
    'Serial,Oven set [°C],Oven actual [°F],hours,status | A,180,357,50,F | B,200,391,70,S | C,220,429,90,F',
    'Serial,Chamber temp [°C],Winding temp [°C],hours,status | A,85,158,50,F | B,85,165,70,S | C,85,172,90,F',
    'Entry date,hours,status | 2025-01-02,50,F | 2025-01-03,70,S | 2025-01-04,90,F',
  ])('%s', async (rows) => {
    expect((await read(rows)).lives).toBe('50F 70S 90F');
  });
});

describe('a rival that would change the result is asked about, and each answer is read as it says', () => {
  test.each([
    [
      'hours,status,Exemplare | 10,F,2 | 20,F,0 | 30,S,9',
      'possible_count_column',
      { 'count=Exemplare': '10F×2 30S×9', 'count=': '10F 20F 30S' },
    ],
    [
      'hours,status,n | 10,F,20 | 20,F,25 | 30,S,30',
      'possible_count_column',
      { 'count=n': '10F×20 20F×25 30S×30', 'count=': '10F 20F 30S' },
    ],
    [
      'Prior hours,hours,status | 0,10,F | 15,20,F | 5,30,S',
      'possible_entry',
      { 'entry=': '10F 20F 30S', 'entry=Prior hours': '10F 15>20F 5>30S' },
    ],
    ['entry,test hours,status | 0,10,F | 15,20,F', 'possible_entry', { 'entry=entry': '10F 15>20F' }],
    ['Entry,hours,status | 11,410,F | 12,200,F | 15,300,S', 'possible_entry', { 'entry=': '410F 200F 300S' }],
    ['Hours at start,hours,status | 0,10,F | 4200,20,S', 'possible_entry', { 'entry=': '10F 20S' }],
    [
      'Lot,Sample size,hours,status | A,20,10,F | B,25,20,S | C,20,30,S',
      'possible_count_column',
      { 'count=Sample size': '10F×20 20S×25 30S×20', 'count=': '10F 20S 30S' },
    ],
    ['투입시 운전시간,운전시간,상태 | 0,10,고장 | 15,20,정상', 'possible_entry', { 'entry=': '10F 20S' }],
    [
      'start,stop,event | 0,10,1 | 15,20,1 | 5,30,0',
      'ambiguous_start',
      { 'start=start': '0..10I 15..20I 30S', 'start=': '10F 20F 30S', 'entry=start': '10F 15>20F 5>30S' },
    ],
    ['hours | 410 | 620 | 1000 | 1000 | 1000', 'possible_survivors', { 'status=': '410F 620F 1000F 1000F 1000F' }],
  ])('%s', async (rows, code, answers) => {
    const question = await refusalOf(read(rows));
    expect(question.code).toBe(code);
    for (const [column, lives] of Object.entries(answers)) {
      expect(word(question, 'en').message.replaceAll('"', '')).toContain(`--column ${column}`);
      expect((await read(rows, { column })).lives).toBe(lives);
    }
  });

  test.each([
    ['Run hours,Test hours,status | 10,12,F | 20,25,S', 'time', { 'Run hours': '10F 20S', 'Test hours': '12F 25S' }],
    [
      'Varnish age,Durée,failed | 2.5,410,1 | 1.5,620,0 | 3.5,730,1',
      'time',
      { Durée: '410F 620S 730F', 'Varnish age': '2.5F 1.5S 3.5F' },
    ],
    [
      'Test hours,Stopped [h],Time,status | 100,1,10,F | 100,2,20,F | 100,3,100,S',
      'time',
      { 'Test hours': '100F 100F 100S', Time: '10F 20F 100S' },
    ],
    ['hours,status,failed | 10,F,1 | 20,S,1 | 30,S,0', 'status', { status: '10F 20S 30S', failed: '10F 20F 30S' }],
    ['hours,status,qty,count | 10,F,1,2 | 20,S,3,3', 'count', { qty: '10F 20S×3', count: '10F×2 20S×3' }],
  ])('%s', async (rows, role, answers) => {
    const question = await refusalOf(read(rows));
    expect(question).toMatchObject({ code: 'ambiguous_column', params: { role } });
    expect(question.params.columns.toSorted()).toEqual(Object.keys(answers).toSorted());
    for (const [header, lives] of Object.entries(answers)) {
      expect((await read(rows, { column: `${role}=${header}` })).lives).toBe(lives);
    }
  });

  test('also when it differs only far down the table', async () => {
    const rows = `hours,prior hours,status | ${'10,0,F | '.repeat(5000)}20,5,S`;
    expect((await refusalOf(read(rows))).code).toBe('possible_entry');
    expect((await read(rows, { where: 'prior hours=0' })).records).toHaveLength(5000);
  });

  test('units at risk are not taken for suspensions', async () => {
    expect((await refusalOf(read('hours,failures,survivors | 10,1,9 | 20,3,6 | 30,2,4'))).code).toBe('units_at_risk');
  });
});

describe('status words', () => {
  const rows = 'hours,result | 10,jammed | 20,flashover | 30,OK';

  test('an unknown one is no suspension, though another is said to mean failed', async () => {
    expect(await refusalOf(read(rows, { failed_value: 'jammed' }))).toMatchObject({
      code: 'unknown_status',
      params: { value: 'flashover' },
    });
    expect((await read(rows, { failed_value: ['jammed', 'flashover'] })).lives).toBe('10F 20F 30S');
    expect((await read(rows, { failed_value: 'jammed', suspended_value: 'flashover' })).lives).toBe('10F 20S 30S');
  });

  test.each([
    ['hours,status | 10,withdrawn | 20,running | 30,시험 중단 | 40,failed', [true, undefined, true, undefined]],
    ['고장시간,철거시간 | 10, | ,20', [undefined, true]],
    ['hours,failures,removed | 10,1,0 | 20,0,3', [undefined, true]],
    ['hours,removed,failed | 10,0,1 | 20,1,0', [undefined, true]],
  ])('%s tell which units were removed', async (content, removed) => {
    expect((await read(content)).records.map(({ isRemoved }) => isRemoved)).toEqual(removed);
  });
});

test.each([
  ['firmware', '1.10', '20F'],
  ['firmware', '1.1', '10F'],
  ['lot', '007', '10F'],
  ['lot', '7', '20F'],
  ['load', '2.5', '10F 20F'],
])('--where %s=%s keeps %s', async (column, value, lives) => {
  const rows = 'hours,status,firmware,lot,load | 10,F,1.1,007,2.5 | 20,F,1.10,7,2.50';
  expect((await read(rows, { where: `${column}=${value}` })).lives).toBe(lives);
});

test('units dead on arrival keep their number, mode and group', async () => {
  const { warnings } = await read('hours,status,qty,mode,design | 0,F,3,short,B | 9,F,1,wear,A', { by: 'design' });
  expect(warnings).toMatchObject([{ code: 'dead_on_arrival', params: { units: 3, mode: 'short', group: 'B' } }]);
});

test('the columns that were not used are named', async () => {
  const { inputs } = await read('serial,hours,status,PDIV [V],empty | A,10,F,900, | B,20,S,950,');
  expect(inputs[0].unused_columns).toEqual(['PDIV [V]']);
});

test('a table in cycles is never taken for a log', async () => {
  const rows = 'time,Ausgefallene | 100,1.5 | 200,2.5 | 300,4.5 | 400,3.5 | 500,7.5';
  expect((await refusalOf(read(rows, { time_unit: 'cycles' }))).code).toBe('ambiguous_kind');
});

describe('codes that the file explains', () => {
  test.each([
    'hours,"status (0=failed, 1=running)" | 10,0 | 20,1',
    'hours,Result (1: OK / 0: NG) | 10,0 | 20,1',
    '시간,"상태(고장:0, 정상:1)" | 10,0 | 20,1',
    'Endurance test | Status: 0 = failed; 1 = still running | hours,status | 10,0 | 20,1',
  ])('are read as it says: %s', async (rows) => {
    expect(await read(rows)).toMatchObject({ lives: '10F 20S', codes: [] });
  });

  test('a tally above the table is no legend', async () => {
    expect((await read('Failed: 0; running: 1 | hours,status | 10,1 | 20,0')).lives).toBe('10F 20S');
  });

  test('a legend in a form that is not known is asked about', async () => {
    const rows = 'hours,status (0 is failed) | 10,0 | 20,1';
    expect((await refusalOf(read(rows))).code).toBe('ambiguous_status');
    expect((await read(rows, { failed_value: '0' })).lives).toBe('10F 20S');
  });
});

describe('a unit that was stopped', () => {
  test.each([
    ['hours,status,failure mode | 10,stopped,bearing | 20,running, | 30,failed,winding', 'stopped', '20S 30F'],
    ['시간,상태,비고 | 10,시험 종료,권선 소손 | 20,진행중, | 30,진행중,', '시험 종료', '20S 30S'],
  ])('is asked about if its row tells of a failure: %s', async (rows, value, others) => {
    expect(await refusalOf(read(rows))).toMatchObject({ code: 'possible_failure', params: { line: 2, value } });
    expect((await read(rows, { failed_value: value })).lives).toBe(`10F ${others}`);
    expect((await read(rows, { suspended_value: value })).lives).toBe(`10S ${others}`);
  });

  test.each([
    'hours,status,failure mode | 10,stopped,none | 30,failed,winding',
    'hours,status,remark | 10,stopped,no damage found | 30,failed,',
    'hours,status,remark | 10,stopped,dyno failed | 30,failed,',
  ])('is otherwise a suspension: %s', async (rows) => {
    expect((await read(rows)).lives).toBe('10S 30F');
  });
});

describe('a table with no status', () => {
  test.each([
    'hours,Damage | 10,bearing | 20, | 30,winding',
    '운전시간,비고 | 10,베어링 소음 | 20,계속 진행 | 30,층간 단락',
    'hours,Befund | 10,Lager | 20,ohne Befund | 30,Wicklung',
  ])('stops at a column that may tell of survivors: %s', async (rows) => {
    expect((await refusalOf(read(rows))).code).toBe('possible_status');
  });

  test.each([
    'hours,Operator | 10,A | 20,B | 30,A',
    'hours,Speed [rpm] | 10,3000 | 20,6000 | 30,3000',
    'hours,Date | 10,2025-01-02 | 20,2025-01-09 | 30,2025-01-09',
  ])('passes over one that only has two values: %s', async (rows) => {
    expect(await read(rows)).toMatchObject({ lives: '10F 20F 30F', codes: ['all_failed_assumed'] });
  });
});

test('ages under a name that is not known are said to be taken for hours', async () => {
  expect((await read('Durée,status | 10,F | 25,S')).codes).toEqual(['unit_assumed']);
  expect((await read('Durée,status | 10,F | 25,S', { time_unit: 'days' })).codes).toEqual([]);
});

test.each(['Oven setpoint [°C]', '설정 온도'])('%s is the temperature of a test', async (header) => {
  const { records } = await read(`hours,status,${header} | 12,F,180 | 30,S,200`);
  expect(records.map(({ temperature }) => temperature)).toEqual([180, 200]);
});

describe('a failure time beside a status', () => {
  test.each([
    'Serial,Failure time,Test hours,Status | A,120,200,Completed | B,,200,Completed | C,,150,Running',
    'Serial,Failure time (h),Stop time (h),Status | A,120,130,stopped | B,,200,Completed | C,,150,Running',
    '시료,고장시간,중단시간,상태 | A,120,130,시험종료 | B,,200,시험종료 | C,,150,진행중',
  ])('stands where that only says that the test is over: %s', async (rows) => {
    expect((await read(rows)).lives).toBe('120F 200S 150S');
  });

  test('is refused where that says that the unit survived', async () => {
    const rows = 'Serial,Failure time,Test hours,Status | A,120,200,OK | B,,200,OK | C,90,200,NG';
    expect(await refusalOf(read(rows))).toMatchObject({ code: 'failure_time_of_survivor', params: { line: 2 } });
  });
});

describe('beside counts of failures', () => {
  test.each([
    'Hours,Failed,Passed | 50,2,0 | 90,1,14',
    'Hours,Failures,Running | 50,2,0 | 90,1,14',
    'Stunden;Ausfälle;Durchläufer | 50;2; | 90;1;14',
    '시간,고장수,정상수 | 50,2,0 | 90,1,14',
  ])('the survivors count: %s', async (rows) => {
    expect(await read(rows)).toMatchObject({ lives: '50F×2 90F 90S×14', codes: [] });
  });

  test.each(['Running', 'Suspended'])('%s and Removed both count, and only the one runs on', async (header) => {
    const { lives, records } = await read(`Hours,Failures,${header},Removed | 50,2,0,3 | 90,1,11,1`);
    expect(lives.split(' ').sort()).toEqual(['50F×2', '50S×3', '90F', '90S', '90S×11']);
    expect(records.filter(({ isRemoved }) => isRemoved).map(({ count }) => count)).toEqual([3, 1]);
  });

  test('survivors in every row may be those still on test', async () => {
    expect((await refusalOf(read('Hours,Failed,OK | 50,2,18 | 70,3,15 | 90,1,14'))).code).toBe('units_at_risk');
  });
});

test.each(['Position', 'Mount type', 'Failure side'])('left and right under "%s" are sides', async (header) => {
  expect((await read(`Hours,${header} | 50,Left | 70,Right | 90,Left`)).lives).toBe('50F 70F 90F');
});

test.each([
  ['Endurance test, all times in minutes', 'min'],
  ['Zeiten in Tagen', 'days'],
  ['Life test results (cycles)', 'cycles'],
  ['Inspection interval (days)', 'h'],
  ['Results after 3 days', 'h'],
  ['Time to failure [min] - bench 2', 'min'],
  ['수명시험 결과 (분 단위)', 'min'],
  ['Life in thousands of cycles', 'thousand cycles'],
  ['Endurance test - duration 60 (days)', 'h'],
  ['Results of variant C (MS)', 'h'],
  ['Test time (days): 60', 'h'],
  ['Results (D)', 'h'],
  ['Life test (cycles) 2025-03-01', 'cycles'],
  ['Thermal shock (cycles)', 'cycles'],
  ['Motor B endurance run (km)', 'km'],
  ['내구 수명표 (분)', 'min'],
  ['Test data in months 1-6', 'h'],
  ['Test in second chamber', 'h'],
])('under the title "%s", ages are in %s', async (title, timeUnit) => {
  expect((await read(`${title} | Motor,Life,Status | A,50,F | B,70,S`)).timeUnit).toBe(timeUnit);
});

test.each(['Test ID', 'Motor serial number', 'Equipment ID', '샘플번호', 'Éprouvette'])(
  'serials under %s name the motors',
  async (header) => {
    const { records } = await read(`${header},hours,status | EM-041,50,F | EM-042,70,S`);
    expect(records.map(({ motor }) => motor)).toEqual(['EM-041', 'EM-042']);
  },
);

describe('a test that ended when its motor failed', () => {
  test.each([
    'Serial,Test hours,Failure time (h),Status | A,120,120,Completed | B,200,,Completed | C,200,,Completed',
    'Serial,Test hours,Failure time (h),Status,Failure mode | A,120,120,Stopped,short | B,200,,Completed, | C,200,,OK,',
    'Serial,Test hours,Failure time,Status | A,120,120,Failed | B,200,200,Completed | C,200,,Running',
    'Serial,Test hours,Failure time,Status | A,120,120,Failed | B,200,200,Suspended | C,200,,Running',
    'Serial,Test hours,Failure time,Status | A,200,120,Completed | B,200,0,Completed | C,200,0,Completed',
    '시료,시험시간,고장시간,상태 | A,200,120,시험완료 | B,200,,시험완료 | C,200,-,시험완료',
  ])('has its failure: %s', async (rows) => {
    expect((await read(rows)).lives).toBe('120F 200S 200S');
  });

  test('is asked about where the failure time is not read, or a unit with none has a failure mode', async () => {
    const rows = 'Serial,Test hours,Failure time,Status,Failure mode | A,200,120,Completed, | B,90,,Stopped,seized';
    expect(await refusalOf(read(rows))).toMatchObject({ code: 'possible_failure', params: { line: 3 } });
    const unread = await refusalOf(read(rows, { column: 'time=Test hours' }));
    expect(unread).toMatchObject({ code: 'possible_failure', params: { line: 2, column: 'Failure time' } });
  });
});

describe('a further column of units, beside counts of failures', () => {
  test.each(['Still on test', 'Completed', 'Units running', 'Surviving', '무고장'])(
    '%s counts survivors',
    async (name) => {
      expect((await read(`Hours,Failed,${name} | 50,1,0 | 70,1,0 | 90,0,9`)).lives).toBe('50F 70F 90S×9');
    },
  );

  test.each([
    'Hours,Failures,Removed,Survivors | 50,1,0,9 | 70,2,1,6 | 90,1,0,5',
    'Hours,Failures,Removed,At risk | 50,1,0,10 | 70,2,1,9 | 90,1,0,6',
    'Hours,Failures,Removed,Restants | 50,1,0,9 | 70,2,1,6 | 90,1,0,5',
    'Hours,Failures,Removed,Survivors | 50,2,0,5 | 70,2,1,2 | 90,1,0,1',
    'Hours,Failures,Removed,Sample size | 50,1,0,10 | 70,2,1,10 | 90,1,0,10',
    'Hours,Failures,Removed,Restants | 50,1,0,0 | 70,2,1,0 | 90,1,0,5',
    'Hours,Failed,Restants | 50,2,0 | 70,1,0 | 90,0,5',
  ])('is asked about where it shows units that leave in no row: %s', async (rows) => {
    expect((await refusalOf(read(rows))).code).toBe('units_at_risk');
  });

  test.each([
    ['Survivors', [9, 6, 0]],
    ['At risk', [10, 9, 6]],
    ['Sample size', [10, 10, 10]],
    ['Bearing', [0, 2, 1]],
    ['Lot', [0, 7, 7]],
    ['누적', [1, 3, 4]],
    ['신뢰도', [90, 70, 60]],
    ['Restarts', [0, 4, 2]],
  ])('%s is passed over where the counts leave none out', async (name, [a, b, c]) => {
    const { lives } = await read(`Hours,Failures,Suspensions,${name} | 50,1,0,${a} | 70,2,1,${b} | 90,1,5,${c}`);
    expect(lives).toBe('50F 70F×2 70S 90F 90S×5');
  });
});

describe('a legend below the table', () => {
  test.each(['# 0=고장, 1=정상', ' | Note: 0 = failed; 1 = running', '0=failed,1=running'])(
    'is followed: %s',
    async (legend) => {
      expect((await read(`motor,hours,status | A,50,0 | B,70,0 | C,90,1 | ${legend}`)).lives).toBe('50F 70F 90S');
    },
  );

  test('is asked about where the table is too long for it to be seen at first', async () => {
    const units = Array.from({ length: 3000 }, (_, row) => `${row + 1},${row % 2}`).join(' | ');
    const rows = `hours,status | ${units} | # 0=failed, 1=running`;
    expect((await refusalOf(read(rows))).code).toBe('ambiguous_status');
    expect((await read(rows, { failed_value: '0' })).records[0].status).toBe('failed');
  });
});

test('survivors that fall from one test to the next are no countdown', async () => {
  const { lives } = await read('Temperature,Hours,Failures,Survivors | 180,30,2,8 | 200,20,5,5 | 220,10,8,2');
  expect(lives).toBe('30F×2 30S×8 20F×5 20S×5 10F×8 10S×2');
});

test('a column that is 0 at each failure is never the count', async () => {
  expect((await read('Motor,Hours,Failed,PDIV | A,50,1,0 | B,70,1,0 | C,90,0,820')).lives).toBe('50F 70F 90S');
  expect((await read('Motor,Hours,Failed,Completed | A,50,1,55 | B,70,1,78 | C,90,0,100')).lives).toBe('50F 70F 90S');
  const rows = 'Hours,Failed,Restants | 50,1,0 | 70,1,0 | 90,0,5';
  expect((await refusalOf(read(rows, { column: 'count=Restants' }))).code).toBe('units_at_risk');
});

describe('an age at entry', () => {
  test.each([
    ['entry,duration,event | 0,412,1 | 300,655,1 | 450,790,0', '412F 300>655F 450>790S'],
    ['hours,Age at entry (days),status | 100,2,F | 300,,S', '48>100F 300S'],
    ['진입 시간,운전시간,상태 | 20,100,고장 | 0,300,정상', '20>100F 300S'],
    ['entry_age,last inspection,hours,status | 20,0,100,interval | 20,50,90,interval', '20>20..100I 20>50..90I'],
    ['entry age,hours,failures,suspensions | 20,100,2,3', '20>100F×2 20>100S×3'],
  ])('is read from %s', async (rows, lives) => {
    expect((await read(rows)).lives).toBe(lives);
  });

  test('that is also the age of a suspension leaves its row out', async () => {
    const { lives, codes } = await read('entry age,hours,status | 20,100,F | 50,50,S');
    expect([lives, codes]).toEqual(['20>100F', ['never_watched']]);
  });

  test.each([
    ['entry age,hours,status | 0,100,F | 500,200,S', 'entry_after_age'],
    ['entry age,hours,status | 0,100,F | 200,200,F', 'entry_after_age'],
    ['entry age,last inspection,hours,status | 0,5,9,interval | 60,50,90,interval', 'entry_after_start'],
    ['entry age,hours,status | 0,100,F | -5,200,S', 'negative_time'],
    ['entry (km),hours,status | 0,100,F | 5,200,S', 'mixed_units'],
  ])('is refused in %s', async (rows, code) => {
    expect(await refusalOf(read(rows))).toMatchObject({ code });
  });
});
