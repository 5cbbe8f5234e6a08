import { expect, test } from '@jest/globals';
import { fittedPartsOf, parseSettings, settingsAsMade, withBoundsAsMade } from '@motorlife/domain';
import { analyze } from './analyze.ts';
import { failures, found, OPTIONS, setOf, survivors } from './testing/sets.ts';

const SET = setOf([
  ...failures([620, 780, 850, 1010], { mode: 'winding' }),
  ...[found(0, 400), found(400, 800), found(400, 800), found(800, 1200)].map((record) => ({ ...record, mode: 'seal' })),
  survivors(1200, 4),
]);
const settings = parseSettings({ analysis: 'modes' });
const resultWith = (some) => analyze(SET, some, OPTIONS).result;
const methodsOf = (result) =>
  fittedPartsOf(result)
    .map((part) => `${part.label}: ${part.result.bounds_method}`)
    .sort();

test('each mode of a stored fit is made again with the bounds that it had', () => {
  const earlier = resultWith({ ...settings, default_bounds: 'likelihood_ratio' });
  const today = resultWith(settings);
  expect(methodsOf(earlier)).toEqual(['seal: likelihood_ratio', 'winding: conditional']);
  expect(methodsOf(today)).toEqual(['seal: adjusted', 'winding: conditional']);
  expect(today.system.b_lives[1].lower).toBeLessThan(earlier.system.b_lives[1].lower);
  for (const result of [earlier, today]) expect(resultWith(settingsAsMade({ settings, result }))).toEqual(result);
});

test('the settings for the command line give the bounds of a stored fit, and never narrower ones', () => {
  const plain = parseSettings({});
  for (const made of [plain, { ...plain, default_bounds: 'likelihood_ratio' }]) {
    const result = resultWith(made);
    expect(resultWith(withBoundsAsMade(plain, result)).b_lives).toEqual(result.b_lives);
  }
  const mixed = resultWith({ ...settings, default_bounds: 'likelihood_ratio' });
  expect(withBoundsAsMade(settings, mixed)).toEqual(settings);
});
