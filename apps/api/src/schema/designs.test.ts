import { expect, test } from '@jest/globals';
import { targetInOldEntries } from './designs.ts';

const TARGET = { percent: 10, life: 2000, unit: 'h' };
const MIGRATED = { id: 'd.1', ...TARGET, confidence: 0.9, mode: null, reference: null };
const inEntries = (...requirements) => targetInOldEntries({ id: 'd', requirements });

test('a migrated target is what the entries of 0.1.0 hold', () => {
  expect(inEntries(MIGRATED)).toEqual(TARGET);
  expect(inEntries()).toBeNull();
});

test('a change that such an entry has no field for does not match it either', () => {
  for (const change of [{ confidence: 0.5 }, { mode: 'bearing' }, { reference: 'None' }])
    expect(inEntries({ ...MIGRATED, ...change })).not.toEqual(TARGET);
  expect(inEntries(MIGRATED, MIGRATED)).not.toEqual(TARGET);
});
