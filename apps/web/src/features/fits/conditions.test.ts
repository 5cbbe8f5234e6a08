import { expect, test } from '@jest/globals';
import { basisText } from './conditions.ts';

const PLAIN = { mode: null, useTemperature: null, mission: null, assumedShape: null, failureCriteria: null };
const OF_MODE = { distribution: 'WEIBULL', assumedShape: null, shapeRange: null };
const HEAT = { column: 'coil', relation: 'ARRHENIUS', mode: null, assumed: true, coefficient: { estimate: 0.9 } };

function textOf(fit, conditions = {}) {
  const none = { distribution: null, shapeRange: null, use: [], terms: [] };
  const text = basisText({ ...PLAIN, modeModels: [], ...fit, conditions: { ...none, ...conditions } });
  return text.replaceAll('\u00a0', ' ');
}

test('a fit is named by its kind, its mode and its temperature', () => {
  expect(textOf({ kind: 'ONE_MODE', mode: 'temperature' })).toBe('One mode: Winding temperature');
  expect(textOf({ kind: 'MODES' })).toBe('By failure mode');
  expect(textOf({ kind: 'ARRHENIUS', useTemperature: 0 })).toBe('Arrhenius, 0 °C');
});

test('a life in service names its conditions and all that it assumes, but no coefficient that was estimated', () => {
  const terms = [HEAT, { ...HEAT, column: 'load', relation: 'POWER', assumed: false }];
  const fit = { kind: 'STRESS', mission: { name: 'City', revision: 1 } };
  expect(textOf(fit, { terms, use: ['load=4'], distribution: 'LOGNORMAL' })).toBe(
    'Life in service, mission “City”, load = 4 · Lognormal · Ea = 0.9 eV assumed for coil',
  );
  expect(textOf({ kind: 'WHOLE_MOTOR' }, { shapeRange: { low: 1.5, high: 3 } })).toBe(
    'Whole motor · β of 1.5 to 3 assumed',
  );
});

test('each mode names what it has of its own', () => {
  const modeModels = [
    { ...OF_MODE, label: 'winding', assumedShape: 3 },
    { ...OF_MODE, label: 'seal', assumedShape: 2 },
  ];
  expect(textOf({ kind: 'MODES', assumedShape: 2, modeModels }, { terms: [{ ...HEAT, mode: 'winding' }] })).toBe(
    'By failure mode · winding: β = 3 assumed, Ea = 0.9 eV assumed for coil · β = 2 assumed',
  );
});
