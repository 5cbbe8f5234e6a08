import { expect, test } from '@jest/globals';
import { FITTING_SETTINGS, parseSettings } from '@motorlife/domain';
import { textsOf, valuesOf } from './texts.ts';

test('each kind of value comes back from its text as it was', () => {
  const settings = parseSettings({ confidence_level: 0.951, b_life: [0.1, 5], seed: 0, target: ['b5=12', 'b1=3'] });
  const texts = textsOf(FITTING_SETTINGS, settings);
  expect(texts).toMatchObject({
    confidence_level: '95.1',
    b_life: '0.1 5',
    seed: '0',
    target: 'b5=12; b1=3',
    shape: '',
  });
  expect(parseSettings(valuesOf(FITTING_SETTINGS, texts))).toEqual(settings);
});

test('an unticked box is sent as false, so that a default of true cannot apply', () => {
  expect(valuesOf(FITTING_SETTINGS, textsOf(FITTING_SETTINGS)).monte_carlo).toBe(false);
});
