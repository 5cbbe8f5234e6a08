import { expect, test } from '@jest/globals';
import { kindName } from './conditions.ts';

const nameOf = (fit) => kindName({ mode: null, useTemperature: null, ...fit }).replaceAll('\u00a0', ' ');

test('a fit is named by its kind and its mode', () => {
  expect(nameOf({ kind: 'ONE_MODE', mode: 'bearing' })).toBe('One mode: bearing');
  expect(nameOf({ kind: 'MODES' })).toBe('By failure mode');
});

test('an Arrhenius fit names its temperature', () => {
  expect(nameOf({ kind: 'ARRHENIUS', useTemperature: 0 })).toBe('Arrhenius, 0 °C');
});
