import { expect, test } from '@jest/globals';
import { pageOf } from './page.ts';
import { lowerBoundGoal, rowOf, type Section } from './section.ts';

const sectionOf = (title: string, share: number): Section => ({
  title,
  text: 'Simulated.',
  header: ['Test', 'Lower too high'],
  rows: [rowOf('5 motors', [share])],
  goal: lowerBoundGoal(title, [[share]]),
});

test('a part that is run alone leaves the page that a whole run would write', () => {
  const earlier = pageOf([sectionOf('First', 0.05), sectionOf('Second', 0.06)]);
  const page = pageOf([sectionOf('First', 0.08)], earlier);
  expect(page).toBe(pageOf([sectionOf('First', 0.08), sectionOf('Second', 0.06)]));
  expect(page).toMatch(/First is above the truth +\| at most 7.5 % \| 8.0 % +\| no /);
});
