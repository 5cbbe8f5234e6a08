import { expect, test } from '@jest/globals';
import { criteriaOf, parseSettings } from '@motorlife/domain';
import { read, refusalOf, seeded } from '../testing/inputs.ts';

const csv = (header, ...rows) => [header, ...rows, ''].join('\n');
const hourly = (header, ...cells) => csv(header, ...cells.map((row, hour) => `${hour},${row}`));
const spellsOf = ({ logged }) =>
  logged.exposure.byLevel[0].spells.map(({ levels, hours }) => [...Object.values(levels), hours]);
const asLogs = (stress, more) => ({ kind: 'log', stress: [stress].flat(), ...more });

test('levels are in the unit of their column, under the name that the setting gives it', async () => {
  const log = hourly('hours,Winding [°F],Radial Load (kN)', '212,4', '302,-4', '122,0', '122,0');
  const stress = ['winding=arrhenius', 'radial_load=power', 'humidity=exponential'];
  const set = await read({ 'M1.csv': log }, asLogs(stress, { modes: { solder: { stress: ['winding=cycling:2'] } } }));
  expect(set.levelUnits).toEqual({ winding: '°F', radial_load: 'kN' });
  expect(spellsOf(set.records[0])).toEqual([
    [0, 122, 1],
    [4, 212, 1],
    [4, 302, 1],
  ]);
  expect(set.records[0].logged.exposure.cycles.winding).toEqual([
    { range: 90, count: 0.5 },
    { range: 180, count: 0.5 },
  ]);
  expect(set.inputs[0].columns.at(-1)).toEqual({ role: 'stress', header: 'Radial Load (kN)', unit: 'kN' });
});

test('temperature is the hottest winding that reads, also where another condition is judged', async () => {
  const log = hourly(
    'hours,winding_u_c,winding_v_c,ambient_c,vibration_g',
    '100,110,20,1',
    '120,999,20,1',
    '90,90,20,1',
  );
  const { records } = await read({ 'M1.csv': log }, asLogs('temperature=arrhenius', { failure_criteria: 'vibration' }));
  expect(spellsOf(records[0])).toEqual([
    [110, 1],
    [120, 1],
  ]);
});

test('units are converted between a motor’s files and between motors, or refused', async () => {
  const logOf = (unit, ...rows) => csv(`motor,hours,winding_c,load${unit}`, ...rows);
  const first = logOf(' [kN]', 'A,0,90,4', 'A,1,91,4');
  const files = {
    '1.csv': first,
    '2.csv': logOf(' [N]', 'A,2,92,2000', 'A,3,93,0'),
    '3.csv': logOf(' [N]', 'B,0,94,500', 'B,3,95,0'),
  };
  const set = await read(files, asLogs('load=power'));
  expect([set.levelUnits, set.records.map(spellsOf)]).toEqual([
    { load: 'kN' },
    [
      [
        [2, 1],
        [4, 2],
      ],
      [[0.5, 3]],
    ],
  ]);
  for (const other of [logOf(' [Nm]', 'A,2,92,7', 'A,3,93,7'), logOf('', 'B,0,92,7', 'B,3,93,7')]) {
    const refused = await refusalOf(read({ '1.csv': first, '2.csv': other }, asLogs('load=power')));
    expect(refused.code).toBe('level_units_differ');
  }
});

test('a stopped motor gains no exposure, but its cooling is a cycle', async () => {
  const log = hourly('hours,winding_c,speed', '150,9', '150,0', '30,0', '150,9', '150,9');
  const settings = asLogs(['winding_c=arrhenius', 'winding_c=cycling:2'], {
    running_when: [{ column: 'speed', min: 1 }],
  });
  const [record] = (await read({ 'M1.csv': log }, settings)).records;
  expect([spellsOf(record), record.logged.exposure.cycles]).toEqual([
    [[150, 2]],
    { winding_c: [{ range: 120, count: 1 }] },
  ]);
});

test('motors side by side have their own stresses and the shared ones, and a stress adds no age', async () => {
  const header = 'hours,M1 winding [°C],M1 load [kN],M1 grease,M2 winding [°C],M2 load [kN],M2 grease,Coolant [°C]';
  const log = hourly(header, '90,1,A,95,2,B,60', '90,1,A,95,2,B,60', '90,1,A,,2,B,60');
  const set = await read({ 'bench.csv': log }, asLogs(['load=power', 'coolant=arrhenius', 'grease=factor']));
  expect(set.records.map(spellsOf)).toEqual([[[60, 'A', 1, 2]], [[60, 'B', 2, 1]]]);
});

test('a factor holds its value over empty cells, and one that never repeats is refused', async () => {
  const log = hourly('hours,winding_c,oil', '90,ATF', '90,', '90,atf', '90,E-Fluid', '90,E-Fluid');
  const [record] = (await read({ 'M1.csv': log }, asLogs('oil=factor'))).records;
  expect([spellsOf(record), record.logged.exposure.last]).toEqual([
    [
      ['ATF', 3],
      ['E-Fluid', 1],
    ],
    { oil: 'E-Fluid' },
  ]);
  const readings = hourly('hours,winding_c,oil', ...Array.from({ length: 60 }, (_, hour) => `90,${hour}`));
  expect((await refusalOf(read({ 'M1.csv': readings }, asLogs('oil=factor')))).code).toBe('factor_keeps_changing');
});

test('a log with a row for each sensor gives what the plain one gives', async () => {
  const loads = [1, 1, 3, 3, 2, 2, 2, 5];
  const rows = loads.flatMap((load, hour) => [`${hour},winding_c,${90 + hour}`, `${hour},load_kn,${load}`]);
  const { records } = await read({ 'M1.csv': csv('hours,sensor,value', ...rows) }, asLogs('load_kn=power'));
  expect(spellsOf(records[0])).toEqual([
    [1, 2],
    [2, 3],
    [3, 2],
  ]);
});

test('the size of a chunk changes no exposure', async () => {
  const random = seeded(7);
  const rows = Array.from({ length: 9000 }, (_, hour) => {
    const winding = hour > 6000 ? 190 : 100 + 50 * random();
    return `${winding.toFixed(1)},${random() < 0.3 ? '' : (5 * random()).toFixed(2)}`;
  });
  const files = { 'M1.csv': hourly('hours,winding_c,load_kn', ...rows) };
  const settings = asLogs(['winding_c=arrhenius:0.9', 'load_kn=power:3', 'winding_c=cycling:2']);
  const { records } = await read(files, settings);
  expect(records[0].logged.exposure.hours).toBe(6001);
  expect((await read(files, settings, { chunkBytes: 3000 })).records).toEqual(records);
});

test('a server judges by the stresses, and by nothing else of the models', () => {
  const criteria = (settings) => criteriaOf(parseSettings(settings));
  expect(criteria({ modes: { winding: { shape: 3 } } })).toStrictEqual(criteria({}));
  expect(Object.keys(criteria({}))).not.toContain('stress');
  const modes = { winding: { stress: ['t=arrhenius'] } };
  expect(criteria({ modes: { winding: { ...modes.winding, shape: 3 } } })).toEqual({ ...criteria({}), modes });
});
