import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { departuresOf } from './departures.ts';
import { criteriaOf } from './draft.ts';
import { judgingInput, judgingOf } from './judging.ts';

const CORRECTED = { defaultCriteria: null, ratedEfficiency: 0.9 };
const fitted = (type) => parseSettings({ failure_criteria: { type }, rated_efficiency: 0.95 });

test('a rated efficiency that a fit did not use gives way to the design’s, and is not sent while hidden', () => {
  const draft = judgingOf(fitted('temperature'), CORRECTED);
  expect(draft.rated_efficiency).toBe('90');
  expect(judgingInput({ ...draft, rated_efficiency: '95' }).ratedEfficiency).toBeUndefined();
  expect(departuresOf(draft, CORRECTED)).toEqual({});
});

test('one that it used is kept, and set against the design’s', () => {
  const draft = judgingOf(fitted('efficiency_drop'), CORRECTED);
  expect(judgingInput(draft).ratedEfficiency).toBe(0.95);
  expect(departuresOf(draft, CORRECTED)).toEqual({ rated_efficiency: '90' });
  expect(departuresOf({ ...draft, rated_efficiency: '90.0' }, CORRECTED)).toEqual({});
});

test('criteria are set against the design’s present ones', () => {
  const design = { ...CORRECTED, defaultCriteria: fitted('vibration').failure_criteria };
  expect(criteriaOf(departuresOf(judgingOf(fitted('temperature'), design), design).criteria)).toEqual(
    design.defaultCriteria,
  );
  expect(departuresOf(judgingOf(fitted('vibration'), design), design)).toEqual({});
});
