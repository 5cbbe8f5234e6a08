import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { analysisDraft, draftOf, settingsOf } from './draft.ts';

const DATASET = {
  timeUnit: 'h',
  unitsNeedingEquivalent: [],
  design: { defaultCriteria: null, ratedEfficiency: null },
};
const earlier = (settings, ownTargets) => ({ settings, ownTargets });

/** What the server makes of the form's input. */
const asSettings = ({ targets, ...input }) =>
  parseSettings(
    JSON.parse(
      JSON.stringify({ ...input, target: targets }).replace(/"\w+":/g, (key) =>
        key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
      ),
    ),
  );

test('an untouched form asks for the defaults', () => {
  expect(asSettings(settingsOf(draftOf(undefined, DATASET), true))).toEqual(parseSettings());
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
    ...{ target: ['b5=1200', 'b1c50=300'], equivalent: 'km=40' },
  });
  const draft = draftOf(earlier(settings, settings.target), DATASET);
  expect(asSettings(settingsOf(analysisDraft.parse(JSON.parse(JSON.stringify(draft))), true))).toEqual(settings);
});

test('a field that the form hides is not sent', () => {
  const draft = {
    ...draftOf(undefined, DATASET),
    use_temperature: '130',
    ranks: 'exact',
    iterations: '5',
    min_current: '9',
  };
  expect(asSettings(settingsOf(draft, false))).toEqual(parseSettings());
});

test('an Arrhenius fit takes the temperature in service', () => {
  const analysis = 'arrhenius';
  const draft = { ...draftOf(undefined, DATASET), analysis, use_temperature: '130' };
  expect(asSettings(settingsOf(draft, false))).toMatchObject({ analysis, use_temperature: 130 });
});

test.each([
  ['b10=60000km', 'km=100', 'b10=60000km'],
  ['b10=60000km', 'km=1', 'b10=60000km'],
  ['r90=60000mi', 'miles=100', 'b10=60000miles'],
  ['b10=600h', 'km=100', 'b10=600'],
  ['b10=600', 'km=100', 'b10=600'],
  ['b10=600miles', 'km=100', 'b10=km'],
  ['b10=60000km', undefined, 'b10=60000km'],
])('the target %s with %s keeps its unit when the equivalent is changed', (target, equivalent, sent) => {
  const draft = draftOf(earlier(parseSettings({ target, equivalent }), [target]), DATASET);
  expect(settingsOf({ ...draft, factor: '50' }, false).targets).toEqual([sent]);
});

test("targets that a fit took from its design are not carried over, so that today's apply", () => {
  const draft = draftOf(earlier(parseSettings({ target: 'b10c90=2000' }), []), DATASET);
  expect(settingsOf(draft, false).targets).toEqual([]);
});

test('a share with no age is refused, and not taken for no target', () => {
  const targets = [{ percent: '1', life: '', lifeIn: 'own', confidence: '' }];
  expect(() => asSettings(settingsOf({ ...draftOf(undefined, DATASET), targets }, false))).toThrow('b1=');
});

test('an equivalent that is a fraction stays one, from the field and from an earlier fit', () => {
  const draft = draftOf(earlier(parseSettings({ equivalent: 'years=1/3' }), []), DATASET);
  expect(draft).toMatchObject({ factor: '1/3', otherUnit: 'years' });
  expect(settingsOf({ ...draft, factor: '1 / 1,500' }, false).equivalent).toBe('years=1/1500');
});
