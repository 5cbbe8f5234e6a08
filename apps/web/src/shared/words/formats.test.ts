import { expect, test } from '@jest/globals';
import { formatDate } from './formats.ts';
import { setLanguage } from './language.ts';

test('a Korean date cannot break between its numbers', () => {
  setLanguage('ko');
  const date = formatDate(new Date(2026, 11, 25).getTime());
  setLanguage('en');
  expect(date).toBe('2026.\u00a012.\u00a025.');
});
