import { describe, expect, test } from '@jest/globals';
import { convertLevel, parseSettings, unitInName } from '@motorlife/domain';
import { readDesigns, readGroups } from '../index.ts';
import { inputsOf, itemsOf, read, refusalOf } from '../testing/inputs.ts';

const table = (header, ...cells) =>
  [`hours,status,${header}`, ...cells.map((cell, row) => `${137 * (row + 1) + header.length},failed,${cell}`)].join(
    '\n',
  );

async function levelsOf(files, stress, settings = {}) {
  const set = await read(typeof files === 'string' ? { 'a.csv': files } : files, { stress, ...settings });
  const [column] = Object.keys(set.levelUnits);
  return [set.records.map(({ levels }) => levels[column]), set.levelUnits[column]];
}

describe('the levels of a life table', () => {
  test.each([
    ['load_kn=power', table('load_kn', 4, 6), [4, 6], 'kN'],
    ['load=power', table('Load (kN)', 4, 6), [4, 6], 'kN'],
    ['load_kn=power', table('Load [N]', 4000, 6000), [4, 6], 'kN'],
    ['load=power', table('load', '4 kN', '6000 N'), [4, 6], 'kN'],
    ['load_kn=power', table('load_kn', '500 N', 6), [0.5, 6], 'kN'],
    ['load=power', table('load,unit', '4,kN', '6000,N'), [4, 6], 'kN'],
    ['load=power', 'hours;status;load\nh;;kN\n100;failed;4,5\n250;failed;6', [4.5, 6], 'kN'],
    ['field_kv_mm=power', table('field_kv_mm', 100.3, 122.4), [100.3, 122.4], 'kV/mm'],
    ['voltage=power', table('voltage', 35, 46.5), [35, 46.5], null],
    ['temperature=arrhenius', table('Oven temp (°F)', 302, 338), [302, 338], '°F'],
    ['temperature=arrhenius', table('시험 온도', 150, 170), [150, 170], null],
    ['temperature_c=arrhenius', table('Temperature', 150, 170), [150, 170], '°C'],
    ['temp_k=arrhenius', table('temp_k', 423.15, 443.15), [423.15, 443.15], 'K'],
    ['method=factor', table('method', 'New way', 'old', 'NEW  WAY', 'Old'), ['New way', 'old', 'New way', 'old'], null],
    ['constructor=factor', table('constructor', 'a', 'b'), ['a', 'b'], null],
  ])('%s in %j', async (stress, text, levels, unit) => {
    expect(await levelsOf(text, stress)).toEqual([levels, unit]);
  });

  test('are no temperatures at which no motor runs', async () => {
    const refused = await refusalOf(levelsOf(table('temperature', 180, 1800), 'temperature=arrhenius'));
    expect(refused).toMatchObject({ code: 'level_too_hot', params: { line: 3 } });
    expect(await levelsOf(table('temp_k', 450, 520), 'temp_k=arrhenius')).toEqual([[450, 520], 'K']);
  });

  test('take their unit from --unit', async () => {
    expect(await levelsOf(table('load', 4, 6), 'load=power', { unit: 'load=kn' })).toEqual([[4, 6], 'kN']);
  });

  test('are gathered for every mode, shared by equal rows, and listed among the columns used', async () => {
    const modes = { winding: { stress: ['temperature_c=arrhenius'] }, bearing: { stress: ['speed=power:1'] } };
    const { records, inputs } = await read({ 'a.csv': table('temperature_c,speed', '150,9', '150,9') }, { modes });
    expect(records[0]).toMatchObject({ temperature: 150, levels: { speed: 9, temperature_c: 150 } });
    expect(records[1].levels).toBe(records[0].levels);
    expect(inputs[0].columns).toContainEqual({ role: 'stress', header: 'speed', unit: null });
    expect(inputs[0].unused_columns).toEqual([]);
  });

  test.each([
    ['frequency=power', 'hours,status,frequency\n100,failed,1\n250,failed,5\n320,failed,20'],
    ['stroke=power', 'hours,status,stroke\n100,failed,1\n250,failed,5\n320,failed,20'],
    ['condition=factor', 'hours,condition\n100,dry\n250,wet\n320,wet'],
    ['test hours=exponential', 'life,status,test hours\n100,failed,1\n250,failed,5\n320,failed,20'],
    [
      'oven_temp=arrhenius',
      'hours,status,winding_temp,oven_temp\n100,failed,190,150\n250,failed,170,130\n320,failed,150,110',
    ],
  ])('%s takes no other role, and raises no question', async (stress, text) => {
    const { records } = await read({ 'a.csv': text }, { stress });
    expect(records.map(({ time, count, status }) => [time, count, status])).toEqual(
      [100, 250, 320].map((time) => [time, 1, 'failed']),
    );
  });

  test.each([
    [table('speed', 1, 2), { code: 'stress_column_not_found', params: { columns: ['hours', 'status', 'speed'] } }],
    [table('load', 4, ''), { code: 'level_missing', params: { file: 'a.csv', line: 3 } }],
    [table('load', 4, '4~6'), { code: 'level_not_a_number', params: { line: 3, value: '4~6' } }],
    [table('load', '4 kN', 500), { code: 'level_unit_unclear', params: { line: 3 } }],
    [table('load (kN)', 4, '5 V'), { code: 'mixed_units', params: { unit: 'V', expected: 'kN' } }],
  ])('refuse %j', async (text, refusal) => {
    expect(await refusalOf(levelsOf(text, 'load=power'))).toMatchObject(refusal);
  });
});

describe('pooled tables', () => {
  test('have each stress in the unit of the first, and say so', async () => {
    const files = { 'a.csv': table('Load (kN)', 4, 6), 'b.csv': table('load_n', 4000, 500, 9) };
    expect(await levelsOf(files, 'load=power')).toEqual([[4, 6, 4, 0.5, 0.009], 'kN']);
    const { records, codes } = await read(files, { stress: 'load=power' });
    expect(records[2].levels).toBe(records[0].levels);
    expect(codes).toContain('levels_converted');
  });

  test('take a temperature without a unit for °C', async () => {
    const files = { 'a.csv': table('temperature', 150), 'b.csv': table('Temperature (K)', 443.15, 463.15) };
    expect(await levelsOf(files, 'temperature=arrhenius')).toEqual([[150, 170, 190], '°C']);
  });

  test.each(['load (Nm)', 'load'])('are refused where kN meets "%s"', async (header) => {
    const files = { 'a.csv': table('load_kn', 4, 6), 'b.csv': table(header, 5, 7, 9) };
    expect(await refusalOf(levelsOf(files, 'load=power'))).toMatchObject({ code: 'level_units_differ' });
  });

  test('number their specimens anew at each level', async () => {
    const rows = ['S1,100,35', 'S2,130,35', 'S1,70,50', 'S2,45,50'].map((row) => `${row},failed`);
    const text = ['motor,hours,voltage,status', ...rows].join('\n');
    expect((await levelsOf(text, 'voltage=power'))[0]).toEqual([35, 35, 50, 50]);
  });

  test('and their groups have one unit', async () => {
    const inputs = inputsOf({ 'a.csv': table('lot,load_kn', 'A,4', 'A,6'), 'b.csv': table('lot,load_n', 'B,500') });
    const [, { set }] = await readGroups(inputs, parseSettings({ stress: 'load=power', by: 'lot' }));
    expect([set.records[0].levels, set.levelUnits]).toEqual([{ load: 0.5 }, { load: 'kN' }]);
  });

  test('and the designs of a comparison have one unit', async () => {
    const items = itemsOf({ 'a.csv': table('load_kn', 4, 6), 'b.csv': table('load_n', 4000, 500, 9) });
    const [, { set }] = await readDesigns(items, parseSettings({ stress: 'load=power' }));
    expect([set.records[1].levels, set.levelUnits]).toEqual([{ load: 0.5 }, { load: 'kN' }]);
  });
});

test('names and levels have the units that headers and cells have', () => {
  const names = ['speed_km_h', 'Torque (N·m)', 'torque_n_m', 'load_min', 'Load (axial)', 'v'];
  expect(names.map(unitInName)).toEqual(['km/h', 'Nm', 'Nm', null, null, null]);
  expect(convertLevel(302, '℉', '섭씨')).toBeCloseTo(150, 10);
  expect(convertLevel(50, 'mph', 'km/h')).toBeCloseTo(80.4672, 10);
  expect([convertLevel(3, 'bogus', 'Bogus'), convertLevel(3, 'kN', 'Nm')]).toEqual([3, NaN]);
});
