import { expect, test } from '@jest/globals';
import { percentText, readFraction, readList, readNumber, readPercent } from './numbers.ts';

test('a number is read as it was meant, or not at all', () => {
  expect(['1500', ' 1,500.5 ', '１５', '.5', '2e3', '-40', ''].map(readNumber)).toEqual([
    1500,
    1500.5,
    15,
    0.5,
    2000,
    -40,
    null,
  ]);
  for (const text of ['1,5', '0,500', '1.500,5', '12,34', '5 000', '5h', '0x10', '1e999', '-']) {
    expect([text, readNumber(text)]).toEqual([text, NaN]);
  }
});

test('a list is never taken for one long number', () => {
  expect(readList('500 1000, 2000;2.5')).toEqual([500, 1000, 2000, 2.5]);
  expect(readList('100,200')).toEqual([NaN]);
  expect(readList(' ')).toEqual([]);
});

test('a percentage comes back as it was typed', () => {
  expect(['7', '95.1', '0.5', '57'].map(readPercent)).toEqual([0.07, 0.951, 0.005, 0.57]);
  expect([0.07, 0.951, 0.57, null].map(percentText)).toEqual(['7', '95.1', '57', '']);
});

test('a fraction has two parts, and half of one is no number', () => {
  expect(['1/500', '40', '', '1/', '1/2/3'].map(readFraction)).toEqual([[1, 500], [40], [], [1, NaN], [NaN]]);
});
