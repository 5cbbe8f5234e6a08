import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/analysis';
import { analysisDraft, draftOf, settingsOf } from './draft.ts';

const DESIGN = { defaultCriteria: null, ratedEfficiency: null, target: null };

/** What the server makes of the form's input. */
const asSettings = (input) =>
  parseSettings(
    JSON.parse(
      JSON.stringify(input).replace(/"\w+":/g, (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
    ),
  );

test('an untouched form asks for the defaults', () => {
  expect(asSettings(settingsOf(draftOf(undefined, DESIGN), true))).toEqual(parseSettings());
});

test('running a fit again keeps every one of its settings', () => {
  const range = { column: 'speed', min: 2900 };
  const both = [
    { type: 'efficiency_drop', threshold: 0.007, only_when: range },
    { type: 'vibration', hold: 60 },
  ];
  const settings = parseSettings({
    failure_criteria: {
      conditions: [
        { type: 'temperature', threshold: 155.5 },
        { mode: 'and', conditions: both },
      ],
    },
    ...{ running_when: range, rated_efficiency: 0.951, min_current: 0, max_gap: 600, mode: 'bearing' },
    ...{
      confidence_level: 0.95,
      sides: 'lower',
      estimation_method: 'rry',
      ranks: 'exact',
      ties: 'highest',
      bounds: 'fisher',
    },
    ...{ b_life: [0.1, 5], age: [0, 1000], horizon: [500], monte_carlo: true, iterations: 200, seed: 0 },
    ...{ target: 'b5=1200', equivalent: 'km=40' },
  });
  const draft = draftOf({ provenance: { settings }, target: { percent: 5, life: 1200 } }, DESIGN);
  expect(asSettings(settingsOf(analysisDraft.parse(JSON.parse(JSON.stringify(draft))), true))).toEqual(settings);
});

test('a field that the form hides is not sent', () => {
  const draft = {
    ...draftOf(undefined, DESIGN),
    useTemperature: '130',
    ranks: 'EXACT',
    iterations: '5',
    minCurrent: '9',
  };
  expect(asSettings(settingsOf(draft, false))).toEqual(parseSettings());
});

test.each([
  ['b10=60000km', 'km=100', 600, 'b10=60000km'],
  ['b10=60000km', 'km=1', 60_000, 'b10=60000km'],
  ['r90=60000mi', 'miles=100', 600, 'b10=60000miles'],
  ['b10=600h', 'km=100', 600, 'b10=600'],
  ['b10=600', 'km=100', 600, 'b10=600'],
])('the target %s with %s keeps its unit when the equivalent is changed', (target, equivalent, life, sent) => {
  const earlier = { provenance: { settings: parseSettings({ target, equivalent }) }, target: { percent: 10, life } };
  expect(settingsOf({ ...draftOf(earlier, DESIGN), factor: '50' }, false).target).toBe(sent);
});
