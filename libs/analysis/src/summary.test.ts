import { expect, test } from '@jest/globals';
import { cautionsOf, parseSettings, summaryOf } from '@motorlife/domain';
import { analyze } from './index.ts';
import { codesOf, failures, fitted, OPTIONS, setOf, survivors, WORN } from './testing/sets.ts';

const RECORDS = [
  ...failures([620, 780, 850], { mode: 'winding' }),
  ...failures([400, 1000], { mode: 'bearing' }),
  ...failures([1300], { mode: 'seal' }),
  survivors(1200, 2),
];

test("a summary of modes has the whole motor's answer, and the cautions of each mode too", () => {
  const settings = parseSettings({ analysis: 'modes', target: 'b10=1', bounds: 'fisher' });
  const { result } = analyze(setOf(RECORDS), settings, OPTIONS);
  const { b10, worstTarget, fit, parts, warnings } = summaryOf(result);
  expect(b10.estimate).toBeLessThan(summaryOf(fitted(RECORDS, { mode: 'bearing' }).result).b10.estimate!);
  expect(worstTarget).toMatchObject({ verdict: 'not_shown', barred_by: ['modes_left_out'] });
  expect(fit).toBeNull();
  expect(parts.map(({ label }) => label)).toEqual(['winding', 'bearing', 'seal']);
  expect(codesOf(result)).toEqual(['modes_left_out']);
  expect(codesOf({ warnings })).toContain('few_failures');
  expect(codesOf({ warnings: cautionsOf(result) })).toEqual([
    'modes_left_out',
    'approximate_bounds',
    'approximate_bounds',
  ]);
});

test('a summary names the conditions under which the lives hold', () => {
  const heated = [...failures([900, 1400], { temperature: 180 }), ...failures([200, 330], { temperature: 210 })];
  const conditionsOf = (records, settings) => summaryOf(fitted(records, settings).result).conditions;
  expect(conditionsOf(WORN, {})).toEqual({
    mode: null,
    useTemperature: null,
    assumedShape: null,
    shapeRange: null,
    distribution: null,
    mission: null,
    terms: [],
  });
  expect(conditionsOf(RECORDS, { mode: 'Bearing', shape: 2 })).toMatchObject({ mode: 'bearing', assumedShape: 2 });
  expect(conditionsOf(heated, { analysis: 'arrhenius', use_temperature: 0 }).useTemperature).toBe(0);
});

test('a result of release 0.1.0, which has no list of targets, still gives its target', () => {
  const { targets, ...stored } = fitted(WORN, { target: 'b10=300' }).result;
  expect(targets).toHaveLength(1);
  expect(summaryOf(stored).targets).toEqual(targets);
});
