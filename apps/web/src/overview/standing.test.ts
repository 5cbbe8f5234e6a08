import { expect, test } from '@jest/globals';
import { decidingBound, newerDraft } from './standing.ts';

test('a missed target shows the upper bound and any other the lower, in the unit of the target too', () => {
  const bounds = { lower: 803, upper: 1200 };
  const [met, missed] = [
    decidingBound({ verdict: 'MET', life: 600, ...bounds }, 60_000),
    decidingBound({ verdict: 'MISSED', life: 2000, ...bounds }, 2000),
  ];
  expect(met).toEqual({ side: 'lower', value: 803, inTargetUnit: 80_300 });
  expect(missed).toEqual({ side: 'upper', value: 1200, inTargetUnit: 1200 });
});

test('the latest draft after an approved fit is found, and no withdrawn, older or current one', () => {
  const fits = ['WITHDRAWN', 'DRAFT', 'DRAFT', 'APPROVED', 'DRAFT'].map((status, at) => ({ id: `${at}`, status }));
  expect(newerDraft('3', fits).id).toBe('1');
  expect(newerDraft('3', fits.slice(3))).toBeUndefined();
  expect(newerDraft('4', fits.slice(4))).toBeUndefined();
});
