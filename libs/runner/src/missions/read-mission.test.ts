import { describe, expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { memorySource, openMission } from '@motorlife/ingest';
import { outlineMission, readGroups, readMission } from '../index.ts';
import { inputsOf, refusalOf } from '../testing/inputs.ts';

/** Rows are written with ` | ` between them. */
const fileOf = (rows) => memorySource('m.csv', `${rows.replaceAll(' | ', '\n')}\n`);
const read = (rows, stress = 'temperature=arrhenius') => readMission(fileOf(rows), parseSettings({ stress }));

async function conditionsIn(rows) {
  const { byLevel, hours } = await read(rows);
  return byLevel[0].spells.map((spell) => `${spell.levels.temperature}:${+(spell.hours / hours).toFixed(6)}`).join(' ');
}

describe('a table of conditions', () => {
  test.each([
    'temperature_c,share | 100,0.75 | 130,0.25',
    'Temperature (°C),Share (%) | 100,75 | 130,25',
    'temperature,share of time | 100,75% | 130,25% | Total,100%',
    'Duty cycle of the pump |  | temperature;share | °C;% | 100;75,0 | 130;25,0',
    'temperature,Time (%) | 100,75 | 130,25',
    'temperature,hours | 100,3000 | 130,1000 | ,4000',
    'temperature,hours,share | 100,3000,0.75 | 130,1000,0.25',
    'temperature,duration (min) | 100,45 | 130,15 | 180,0',
    'temperature,duration | 100,1:30:00 | 130,0:30:00',
    'state,country,temperature,hours | running,1,100,3 | stopped,2,130,1',
    'temperature,hours/day | 100,3 | 130,1',
    'condition,temperature,hours | city,100,3000 | average,130,1000 | Sum,-,4000 | Average,115,2000 | Simulated data',
    '구분,온도,비율(%) | 도심,100,75 | 고속,130,25 | 합계,,100',
    '구분,권선 온도 (℃),운전 시간 | 도심,100,3000 | 고속,130,1000 | 계,,4000',
    'road,temperature,hours | city,100,3000 | hills,130,1000 | Total / weighted average,107.5,4000',
    'road,temperature,hours | Overall,107.5,4000 | city,100,3000 | hills,130,1000',
    'road,temperature,hours | city,100,3000 | hills,130,1000 | ,115,4000',
    'road,temperature,hours | city,100,3000 | City subtotal,100,3000 | summer,130,1000',
    '구분,온도,비율(%) | 도심,100,75 | 고속,130,25 | 합계(평균),107.5,100',
    '구분,온도,비율(%) | 도심,100,75 | 고속,130,25 | 가중 평균,107.5,100',
    'temperature,distance (km),km/h | 100,6000,20 | 130,10000,100 | 180,0, | Total,16000,',
    'temperature,share of distance,km/h | 100,0.375,20 | 130,0.625,100',
    'temperature,Distance (%),km/h | 100,37.5,20 | 130,62.5,100',
    'temperature,km,share (%),km/h | 100,6000,37.5,20 | 130,10000,62.5,100',
    'temperature,km,share (%),km/h | 100,6000,75,20 | 130,10000,25,100',
    '온도,주행거리 비율(%),차속(km/h) | 100,37.5,20 | 130,62.5,100',
  ])('%s', async (rows) => {
    expect(await conditionsIn(rows)).toBe('100:0.75 130:0.25');
  });

  test('may end with a condition that takes half of the time', async () => {
    expect(await conditionsIn('temperature,hours | 140,200 | 120,300 | 90,500')).toBe('140:0.2 120:0.3 90:0.5');
    expect(await conditionsIn('season,temperature,share | winter,90,50 | summer,120,50')).toBe('90:0.5 120:0.5');
  });

  test('gives the stresses that it has, in their own units, with the line of each', async () => {
    const stress = ['temperature=arrhenius', 'load=power:3', 'speed=power:1', 'grease=factor', 'swing=cycling:2'];
    expect(await read('Temperature (°F),load_kn,grease,swing,hours | 212,4,A,60,90 | 266,6,a,80,30', stress)).toEqual({
      origin: { name: 'm.csv', sha256: expect.stringMatching(/^[\da-f]{64}$/) },
      kind: 'table',
      hours: 120,
      byLevel: [
        {
          columns: ['temperature', 'load', 'grease'],
          spells: [
            { levels: { temperature: 212, load: 4, grease: 'A' }, hours: 90, line: 2 },
            { levels: { temperature: 266, load: 6, grease: 'A' }, hours: 30, line: 3 },
          ],
        },
      ],
      cycles: {},
      units: { temperature: '°F', load: 'kN', grease: null },
      kmPerHour: null,
      hoursPerYear: null,
    });
  });

  test.each([
    ['share,km/h | 0.75,20 | 0.25,100', 40, null],
    ['share,speed_kmh,max speed (km/h),speed_rpm | 0.75,20,50,900 | 0.25,100,140,4500', 40, null],
    ['share,Vehicle speed (mph) | 0.75,20 | 0.25,100', 64.37376, null],
    ['hours,distance (km) | 300,6000 | 100,10000', 40, null],
    ['share,distance (km) | 0.75,6000 | 0.25,10000', null, null],
    ['hours per year,km per year,km/h | 300,6000,20 | 100,10000,100', 40, 400],
    ['hours_per_year,miles/year | 300,6000 | 100,10000', 64.37376, 400],
    ['km per year,km/h | 6000,20 | 10000,100', 40, 400],
    ['miles/year,mph | 6000,20 | 10000,100', 64.37376, 400],
    ['Time [h/year],load | 300,1 | 100,2', null, 400],
    ['연간 운전시간,차속 (km/h) | 300,20 | 100,100', 40, 400],
  ])('%s gives %s km/h and %s h a year', async (rows, kmPerHour, hoursPerYear) => {
    expect(await read(rows)).toMatchObject({ kmPerHour, hoursPerYear });
  });

  test.each([
    ['temperature,load | 100,4 | 130,6', 'mission_without_weights'],
    ['temperature,share of distance | 100,0.4 | 130,0.6', 'mission_without_weights'],
    ['temperature,share | 100,0.5 | 130,', 'level_missing'],
    ['temperature,share | 100,0.5 | ,0.3 | 150,0.2', 'level_missing'],
    ['temperature,share | 100,1.5 | 130,-0.5', 'mission_negative'],
    ['temperature,share | 100,0 | 130,0', 'mission_empty'],
    ['temperature,share | 100,50% | 130,0.5', 'mission_cell_unclear'],
    ['temperature;hours | 100;1.500 | 130;800', 'mission_cell_unclear'],
    ['temperature,share,hours | 100,0.5,3000 | 130,0.5,1000', 'mission_columns_differ'],
    ['hours,km,km/h | 300,6000,50 | 100,10000,100', 'mission_columns_differ'],
    ['winding temperature,test temperature,share | 100,90,1', 'mission_columns_alike'],
    ['temperature,hours per year | 100,8000 | 130,4000', 'mission_year_too_long'],
    ['name,temperature,hours | cold,60,100 | hot,140,100 | average,100,100', 'mission_row_unclear'],
    ['name,temperature,hours | cold,60,300 | hot,140,100 | Lifetime,80,400', 'mission_row_unclear'],
    ['name,temperature,hours | idle,60,50 | total load,140,50', 'mission_row_unclear'],
    ['km,km/h | 0,30 | 1,50 | 2,80 | 3,80 | 4,50 | 5,30', 'mission_without_weights'],
    ['name,load,hours | a,1.2,300 | b,2.3,100 | Mixed,1.5,400', 'mission_row_unclear'],
    ['name,load,hours | a,1.2,300 | b,2.2,100 | ,2.2,400', 'mission_row_unclear'],
    ['temperature,share | 100,0.5 | 1300,0.5', 'level_too_hot'],
    ['temperature,km,km/h | 70,0,0 | 100,6000,20', 'mission_standstill'],
    ['temperature,km,share,km/h | 100,6000,0.5,20 | 130,10000,0.5,100', 'mission_columns_differ'],
    ['temperature,distance (km) | 100,6000 | 130,10000', 'mission_without_weights'],
    ['hours,status,temperature | 812,failed,180 | 390,failed,190 | 1500,suspended,170', 'mission_like_lives'],
    ['hours,status,count,temperature | 1000,suspended,6,150', 'mission_like_lives'],
    ['temperature,duration (s),repeats | 100,600,40 | 130,30,2000', 'mission_repeats'],
  ])('%s is refused', async (rows, code) => {
    expect(await refusalOf(read(rows))).toMatchObject({ code });
  });

  test.each([
    ['name,temperature,share | idle,60,50 | total load,140,50', [60, 140]],
    ['name,temperature,share | cold,60,25 | hot,120,25 | normal,90,50', [60, 120, 90]],
    ['season,temperature,share | all,90,0.5 | all,120,0.3 | summer,140,0.2', [90, 120, 140]],
    ['name,temperature,share,note | city,90,60,weighted by fleet data | hill,140,40,total mass 2 t', [90, 140]],
    ['도로,temperature,운전시간 | 도심,90,500 | 복합 계절,100,300', [90, 100]],
    ['name,temperature,share | Fleet,105,100 | city,90,50 | highway,120,50', [90, 120]],
    ['name,temperature,share | city,90,25 | highway,120,25 | Grand sum,105,50', [90, 120]],
  ])('the conditions of %s are at %j', async (rows, temperatures) => {
    const { byLevel } = await read(rows);
    expect(byLevel[0].spells.map(({ levels }) => levels.temperature)).toEqual(temperatures);
  });

  test('has an outline without any stress', async () => {
    expect(await outlineMission(fileOf('road,Load (kN),hours | city,4,90 | hills,6,30'))).toEqual({
      kind: 'table',
      columns: [
        { name: 'road', unit: null, isNumeric: false },
        { name: 'Load (kN)', unit: 'kN', isNumeric: true },
      ],
      hours: 120,
      kmPerHour: null,
      hoursPerYear: null,
    });
    expect((await outlineMission(fileOf('load,share | 4,0.5 | 6,0.5'))).hours).toBeNull();
  });

  test('goes with each group, and is not read with the settings of the data', async () => {
    const inputs = inputsOf({ 'a.csv': 'lot;life;state;load\nA;90,5;x;4\nB;70;x;6\n' });
    const reading = { by: 'lot', column: 'time=life', decimal: 'comma', failed_value: 'x', unit: 'life=h' };
    const mission = fileOf('load,share | 1.5,1');
    const groups = await readGroups(inputs, parseSettings({ ...reading, stress: 'load=power' }), { mission });
    expect(groups.map(({ set }) => set.mission.byLevel[0].spells[0].levels)).toEqual([{ load: 1.5 }, { load: 1.5 }]);
  });
});

const steps = (count, step) => Array.from({ length: count }, (_, index) => step(index));

test.each([
  ['hours', [4000, 2800, 1040, 160], 'table'],
  ['hours', [160, 1040, 2800, 4000], 'table'],
  ['hours', [100, 200, 300], 'table'],
  ['hours', [500, 500, 500], 'table'],
  ['시간', [400, 300, 200, 100, 0], 'table'],
  ['hours', steps(300, (index) => Math.round(1e6 / (index + 1))), 'table'],
  ['duration (h)', [0, 100, 2000], 'table'],
  ['time_s', steps(30, (index) => 500 + index), 'log'],
  ['time (s)', steps(60, (index) => index % 20), 'log'],
  ['time (s)', steps(30, (index) => index ** 2), 'log'],
  ['hours', [0, 0.5, 1, 1.5, 2], 'log'],
  ['elapsed (h)', [10, 25, 90], 'log'],
  ['timestamp', steps(3, (index) => `2026-03-01 10:00:0${index}`), 'log'],
  ['hours', [0, 100, 2000], 'mission_kind_unclear'],
  ['operating_hours', [10, 20, 30], 'mission_kind_unclear'],
  ['hours', steps(30, (index) => 1 + index ** 2), 'mission_kind_unclear'],
])('"%s" with %j: %s', async (header, times, kind) => {
  const rows = [`${header},temperature`, ...times.map((time, row) => `${time},${90 + (row % 7)}`)].join(' | ');
  const opened = openMission(fileOf(rows));
  expect((await refusalOf(opened))?.code ?? (await opened).kind).toBe(kind);
});
