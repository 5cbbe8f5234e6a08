import { expect, test } from '@jest/globals';
import { WARNINGS } from '../codes/consequence.ts';
import { barReasons } from './bars.ts';

const BARS = WARNINGS.filter(({ consequence }) => consequence === 'bar').map(({ code }) => code);

test.each(BARS)('the bar %s has a reason in both languages', (code) => {
  expect(barReasons([code], 'en')).not.toBe(code);
  expect(barReasons([code], 'ko')).toMatch(/[가-힣]/);
});

test('a code that is no longer raised stands for itself', () => {
  expect(barReasons(['fit_stale', 'retired_code'], 'en')).toBe('the fit is stale; retired_code');
});
