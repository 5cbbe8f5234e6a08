import { expect, test } from '@jest/globals';
import { draftOf } from './draft.ts';
import { settingsInForce } from './settings-in-force.ts';

const USUAL = draftOf(undefined, {
  design: { defaultCriteria: null, ratedEfficiency: 0.95 },
  unitsNeedingEquivalent: [],
});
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
