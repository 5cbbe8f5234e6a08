import { expect, test } from '@jest/globals';
import { settingsInForce } from './settings-in-force.ts';
import { draftFrom } from './testing/datasets.ts';

const USUAL = draftFrom({ rated_efficiency: 0.95 });
const listed = (changes, hasLogs = true) =>
  settingsInForce({ ...USUAL, ...changes }, hasLogs, 'h').map((fact) => fact.join(': ').replaceAll('\u00a0', ' '));

test('the summary names each what-if setting', () => {
  const runningWhen = [{ column: 'speed', min: '0', max: '' }];
  expect(
    listed({ analysis: 'arrhenius', use_temperature: '0', mode: 'bearing', shape: '2', factor: '40', runningWhen }),
  ).toEqual([
    'Temperature in service: 0 °C',
    'One failure mode only: bearing',
    'Known β: 2',
    'Count age only while: 0 ≤ speed',
    'Equivalent in service: 1 h = 40 km',
  ]);
});

test('the summary names no setting that will not act', () => {
  expect(listed({})).toEqual([]);
  expect(
    listed({ analysis: 'modes', use_temperature: '130', mode: 'bearing', ranks: 'exact', max_gap: '9' }, false),
  ).toEqual([]);
});

test('each item of a list has its unit', () => {
  expect(listed({ horizon: '1 500' })).toEqual(['Horizons: 1 h, 500 h']);
});

test("the summary names each mode's model and the conditions in service", () => {
  const modes = { temperature: { stress: ['coil=arrhenius:0.9'], shape: 3 }, seal: { stress: [] } };
  expect(listed(draftFrom({ modes, stress: 'load=power', mission: 'City', use: 'load=4' }), false)).toEqual([
    'seal: by its hours alone',
    'Winding temperature: β = 3, coil (Arrhenius, Ea = 0.9 eV)',
    'Stresses: load (Inverse power, n estimated)',
    'Mission: City',
    'Conditions in service: load = 4',
  ]);
});
