import { expect, test } from '@jest/globals';
import { neededUnits, standingOf } from './consequences.ts';
import { newMode } from './model-draft.ts';
import { draftFrom, DATASET as PLAIN, USUAL } from './testing/datasets.ts';

const headline = (status, settings) => ({ headlineFit: { status, result: { provenance: { settings } } } });
const DATASET = {
  ...PLAIN,
  ...headline('DRAFT', {}),
  unitsNeedingEquivalent: ['km'],
  design: { ...PLAIN.design, requirements: [{ unit: 'km', mode: null }] },
};
const sealAt = (shape) => ({ analysis: 'modes', modes: [{ ...newMode('seal'), shape }] });

test.each([
  [{}, {}, 'replaces'],
  [{ shape: '8' }, {}, 'trial'],
  [{ shape: '8', isTrial: false }, {}, 'replaces'],
  [{ shape: '8', mode: 'bearing' }, {}, 'oneMode'],
  [{ shape: '8' }, { headlineFit: null }, 'first'],
  [{ shape: '8.0' }, headline('APPROVED', { shape: 8 }), 'waits'],
  [{ shape: '8' }, headline('APPROVED', { shape: 2 }), 'trial'],
  [{ shape_range: '1.5..3' }, {}, 'trial'],
  [{ shape_range: '1.50 ~ 3' }, headline('DRAFT', { shape_range: '1.5..3' }), 'replaces'],
  [sealAt('3'), headline('DRAFT', { modes: { seal: { shape: 3 } } }), 'replaces'],
  [sealAt('4'), headline('DRAFT', { modes: { seal: { shape: 3 } } }), 'trial'],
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
  [{ stress: draftFrom({ stress: 'load=power' }).stress, mission: 'City' }, {}, []],
  [{ mission: 'City' }, {}, ['km']],
])('the draft %j on a dataset with %j needs an equivalent in %j', (draft, dataset, units) => {
  expect(neededUnits({ ...USUAL, ...draft }, { ...DATASET, ...dataset })).toEqual(units);
});
