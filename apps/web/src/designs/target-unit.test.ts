import { expect, test } from '@jest/globals';
import { targetUnitOf } from './target-unit.ts';

test('a first target is in the unit of the data, and one that is set keeps its own', () => {
  const referenceDataset = { timeUnit: 'km' };
  expect(targetUnitOf({ target: null, referenceDataset })).toBe('km');
  expect(targetUnitOf({ target: { unit: 'h' }, referenceDataset })).toBe('h');
  expect(targetUnitOf(undefined)).toBe('h');
});
