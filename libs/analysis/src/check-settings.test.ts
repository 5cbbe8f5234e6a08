import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { checkCombinations } from './check-settings.ts';

const HEATED = { analysis: 'arrhenius', use_temperature: 130 };

test.each([
  [{ ...HEATED, estimation_method: 'rr' }, '--analysis arrhenius', '--estimation-method rr'],
  [{ ...HEATED, bounds: 'conditional' }, '--analysis arrhenius', '--bounds conditional'],
  [{ ...HEATED, shape: 2 }, '--analysis arrhenius', '--shape'],
  [{ ...HEATED, monte_carlo: true }, '--analysis arrhenius', '--monte-carlo'],
  [{ analysis: 'modes', mode: 'a' }, '--analysis modes', '--mode'],
  [{ modes: { a: { shape: 2 } }, mode: 'a' }, '--modes', '--mode'],
  [{ shape: 2, bounds: 'fisher' }, '--shape', '--bounds fisher'],
])('%j is refused with the two flags that conflict', (settings, first, second) => {
  const detail = { code: 'settings_conflict', params: { first, second } };
  expect(() => checkCombinations(parseSettings(settings))).toThrow(expect.objectContaining({ detail }));
});

test('of settings with a model for each mode, only a comparison takes one mode', () => {
  const settings = parseSettings({ analysis: 'modes', mode: 'bearing' });
  expect(() => checkCombinations(settings, 'compare')).not.toThrow();
  expect(() => checkCombinations(settings)).toThrow(/--analysis modes.*--mode/);
});
