import { expect, test } from '@jest/globals';
import { formatShape } from '@motorlife/export/content';
import { b10Beside, figureOf } from './figure-text.ts';

const shown = ([estimate, lower, upper], fit, format?) =>
  Object.values(figureOf({ estimate, lower, upper }, { confidenceLevel: 0.9, timeUnit: 'h', ...fit }, format))
    .join(' | ')
    .replaceAll('\u00a0', ' ');

test('a bound always comes with the level that it really has', () => {
  expect(shown([3137, 1562, 5161], { sides: 'TWO' })).toBe('3,137 h | 1,562 h – 5,161 h (90% two-sided)');
  expect(shown([3137, 1562, null], { sides: 'TWO' })).toBe(
    '3,137 h | ≥ 1,562 h (95% one-sided); the data set no upper bound',
  );
  expect(shown([3137, 1800, null], { sides: 'LOWER' })).toBe('3,137 h | ≥ 1,800 h (90% one-sided)');
});

test('a bound never passes for an estimate, nor a given β for one that was found', () => {
  expect(shown([null, 1562, null], { sides: 'TWO' })).toBe('≥ 1,562 h | 95% one-sided');
  expect(shown([2, 2, null], { sides: 'LOWER', boundsMethod: 'CHI_SQUARE' }, formatShape)).toBe('2.00 | assumed');
});

test('a bound that the data do not set is said in words', () => {
  expect(shown([900, 3.66e-94, 1.07e23], { sides: 'TWO' })).toBe('900 h | the data set no bounds on it');
  expect(shown([54_000, 3, 6e6], { sides: 'TWO', timeUnit: 'min' })).toBe(
    '54,000 min | ≤ 6,000,000 min (95% one-sided); the data set no lower bound',
  );
  expect(shown([900, null, 2500], { sides: 'TWO' })).toBe(
    '900 h | ≤ 2,500 h (95% one-sided); the data set no lower bound',
  );
});

test('with no failure, B10 is the bound of the verdict on it, unless that was overruled', () => {
  const fit = { confidenceLevel: 0.9, sides: 'TWO', timeUnit: 'h', b10: { estimate: null, lower: 8782, upper: null } };
  const met = { ...fit.b10, lower: 10_466, percent: 10, life: 5798, verdict: 'met', confidence_level: 0.9 };
  const beside = (verdict) =>
    Object.values(b10Beside(true, [verdict], fit))
      .join(' | ')
      .replaceAll('\u00a0', ' ');
  expect(beside(met)).toBe('≥ 10,466 h | 90% one-sided');
  expect(beside({ ...met, percent: 1 })).toBe('≥ 8,782 h | 95% one-sided');
  expect(beside({ ...met, verdict: 'not_shown' })).toBe('- | no estimate');
});
