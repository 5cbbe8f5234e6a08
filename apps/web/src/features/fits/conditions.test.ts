import { expect, test } from '@jest/globals';
import { STRESS_RELATIONS } from '@motorlife/domain';
import { kindName } from './conditions.ts';

const nameOf = (fit) => kindName({ mode: null, useTemperature: null, ...fit }).replaceAll('\u00a0', ' ');

test('a fit is named by its kind and its mode', () => {
  expect(nameOf({ kind: 'ONE_MODE', mode: 'bearing' })).toBe('One mode: bearing');
  expect(nameOf({ kind: 'MODES' })).toBe('By failure mode');
});

test.each(Object.entries(STRESS_RELATIONS))('a fit by the relation %s names its temperature', (name, { label }) => {
  expect(nameOf({ kind: name.toUpperCase(), useTemperature: 0 })).toBe(`${label.en}, 0 °C`);
});
