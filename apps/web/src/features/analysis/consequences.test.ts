import { expect, test } from '@jest/globals';
import { neededUnits, standingOf } from './consequences.ts';
import { draftOf } from './draft.ts';

const USUAL = draftOf(undefined, {
  design: { defaultCriteria: null, ratedEfficiency: null },
  unitsNeedingEquivalent: [],
});
const DATASET = {
  id: 'reference',
  headlineFit: { status: 'DRAFT', assumedShape: null },
  unitsNeedingEquivalent: ['km'],
  design: { referenceDataset: { id: 'reference' }, requirements: [{ unit: 'km', mode: null }] },
};

test.each([
  [{}, {}, 'replaces'],
  [{ shape: '8' }, {}, 'trial'],
  [{ shape: '8', isTrial: false }, {}, 'replaces'],
  [{ shape: '8', mode: 'bearing' }, {}, 'oneMode'],
  [{ shape: '8' }, { headlineFit: null }, 'first'],
  [{ shape: '8.0' }, { headlineFit: { status: 'APPROVED', assumedShape: 8 } }, 'waits'],
  [{ shape: '8' }, { headlineFit: { status: 'APPROVED', assumedShape: 2 } }, 'trial'],
])('the draft %j on a dataset with %j is: %s', (draft, dataset, standing) => {
  expect(standingOf({ ...USUAL, ...draft }, { ...DATASET, ...dataset })).toBe(standing);
});

test.each([
  [{}, {}, ['km']],
  [{ targets: [{}] }, {}, ['km']],
  [{}, { id: 'rig' }, ['km']],
  [{ targets: [{}] }, { id: 'rig' }, []],
  [{ isTrial: true }, {}, []],
  [{ mode: 'bearing' }, {}, []],
])('the draft %j on a dataset with %j needs an equivalent in %j', (draft, dataset, units) => {
  expect(neededUnits({ ...USUAL, ...draft }, { ...DATASET, ...dataset })).toEqual(units);
});
