import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { checkCombinations } from './check-settings.ts';
import { refusalOf } from './testing/sets.ts';

const HEATED = { analysis: 'arrhenius', use_temperature: 130 };

test.each([
  [{ ...HEATED, estimation_method: 'rr' }, '--analysis arrhenius', '--estimation-method rr'],
  [{ ...HEATED, bounds: 'conditional' }, '--analysis arrhenius', '--bounds conditional'],
  [{ ...HEATED, shape: 2 }, '--analysis arrhenius', '--shape'],
  [{ ...HEATED, monte_carlo: true }, '--analysis arrhenius', '--monte-carlo'],
  [{ analysis: 'modes', mode: 'a' }, '--analysis modes', '--mode'],
  [{ shape: 2, bounds: 'fisher' }, '--shape', '--bounds fisher'],
])('%j is refused with the two flags that conflict', (settings, first, second) => {
  const detail = { code: 'settings_conflict', params: { first, second } };
  expect(() => checkCombinations(parseSettings(settings))).toThrow(expect.objectContaining({ detail }));
});

test('a comparison takes every kind of analysis, and of the modes also one, but no compound distribution', () => {
  const refusalFor = (raw: Record<string, unknown>) =>
    refusalOf(() => checkCombinations(parseSettings(raw), 'compare'));
  expect([HEATED, { analysis: 'modes' }, { analysis: 'modes', mode: 'bearing' }].map(refusalFor)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(refusalFor({ distribution: 'weibull3' })).toBe('compare_no_compound');
  expect(refusalFor({ modes: { bearing: { distribution: 'mixture' } } })).toBe('compare_no_compound');
});
