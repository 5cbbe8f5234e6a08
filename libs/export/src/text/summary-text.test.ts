import { expect, test } from '@jest/globals';
import { fitOf, lives } from '@motorlife/charts/testing';
import { message, word } from '@motorlife/messages';
import { summaryCsv } from '../tables/summary.ts';
import { summaryText } from './summary-text.ts';
import { widthOf } from './terminal.ts';

const { result } = fitOf(lives(10, 2, 1000));
const refused = { label: 'empty', error: word(message('nothing_to_fit', {}), 'en') };
const items = [{ label: '구동 모터', result }, refused];

test('aligns Hangul labels, and says why an item has no result', () => {
  const text = summaryText(items, 'en');
  expect(new Set(text.split('\n').slice(1, 4).map(widthOf)).size).toBe(1);
  expect(text).toContain('- empty: There are no records to fit.');
  expect(summaryText([refused], 'en')).toMatch(/^Not fitted\n/);
});

test('summary.csv has each number under its own heading', () => {
  const [head, first, second] = summaryCsv(items)
    .split('\n')
    .map((line) => line.split(','));
  expect(head![0]).toBe('\ufefflabel');
  expect(first).toHaveLength(head!.length);
  expect(Number(first![head!.indexOf('b10_lower')])).toBe(result.b_lives[1]!.lower);
  expect(second![head!.indexOf('error')]).toContain('no records');
});
