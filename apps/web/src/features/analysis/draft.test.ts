import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { analysisDraft, settingsOf } from './draft.ts';
import { DATASET, draftFrom, sent, USUAL } from './testing/datasets.ts';

const throughUrl = (draft) => analysisDraft.parse(JSON.parse(JSON.stringify(draft)));

test('an untouched form asks for the defaults', () => {
  expect(sent(USUAL, DATASET, true)).toEqual(parseSettings());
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
  const draft = draftFrom(settings, settings.target);
  expect(sent(throughUrl(draft), DATASET, true)).toEqual(settings);
});

test('a field that the form hides is not sent', () => {
  const draft = {
    ...USUAL,
    use_temperature: '130',
    ranks: 'exact',
    iterations: '5',
    min_current: '9',
  };
  expect(sent(draft)).toEqual(parseSettings());
});

test('an Arrhenius fit takes the temperature in service', () => {
  const analysis = 'arrhenius';
  const draft = { ...USUAL, analysis, use_temperature: '130' };
  expect(sent(draft)).toMatchObject({ analysis, use_temperature: 130 });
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
  const draft = draftFrom({ target, equivalent }, [target]);
  expect(settingsOf({ ...draft, factor: '50' }, false).targets).toEqual([sent]);
});

test("targets that a fit took from its design are not carried over, so that today's apply", () => {
  const draft = draftFrom({ target: 'b10c90=2000' });
  expect(settingsOf(draft, false).targets).toEqual([]);
});

test('a share with no age is refused, and not taken for no target', () => {
  const targets = [{ percent: '1', life: '', lifeIn: 'own', confidence: '' }];
  expect(() => sent({ ...USUAL, targets })).toThrow('b1=');
});

test('an equivalent that is a fraction stays one, from the field and from an earlier fit', () => {
  const draft = draftFrom({ equivalent: 'years=1/3' });
  expect(draft).toMatchObject({ factor: '1/3', otherUnit: 'years' });
  expect(settingsOf({ ...draft, factor: '1 / 1,500' }, false).equivalent).toBe('years=1/1500');
});

const HEAT = 'temperature_c=arrhenius:0.9';
const BY_MODE = {
  stress: ['speed=power:1'],
  shape_range: '1.5..3.5',
  modes: {
    winding: { stress: [HEAT, 'coil=cycling:2'], distribution: 'lognormal' },
    seal: { stress: [], shape: 3 },
    bearing: { distribution: 'weibull' },
  },
  use: ['speed=3000', 'coil=60..120/4h'],
  mission: 'City',
};

test.each([
  { distribution: 'mixture' },
  { shape_range: '1.2..2.5', mode: 'bearing' },
  { analysis: 'arrhenius', use_temperature: 130, distribution: 'lognormal' },
  { stress: ['load=power', 'grease=factor', 'heat=exponential:-0.02'], use: ['load=4 kN', 'grease=1,000', 'heat=-5'] },
  { stress: [HEAT], mission: 'City', shape: 2, target: ['b10=300000km', 'b1=500'] },
  BY_MODE,
])('running a fit again keeps %j', (settings) => {
  expect(sent(throughUrl(draftFrom(settings, settings.target)))).toEqual(parseSettings(settings));
});

test('what another question needed is not sent, and is back when that is asked again', () => {
  const draft = draftFrom(BY_MODE);
  expect(sent({ ...draft, analysis: 'weibull' })).toEqual(parseSettings({ shape_range: '1.5..3.5' }));
  expect(sent({ ...draft, analysis: 'stress' })).toEqual(
    parseSettings({ stress: ['speed=power:1'], shape_range: '1.5..3.5', use: ['speed=3000'], mission: 'City' }),
  );
});

test('a level that the chosen mission gives is not sent, and one with a thousands separator is a number', () => {
  const use = [
    { column: 'temperature_c', level: '130' },
    { column: 'speed', level: '3,000' },
  ];
  const draft = { ...draftFrom({ stress: [HEAT, 'speed=power:1'] }), use };
  expect(sent(draft).use).toEqual(['temperature_c=130', 'speed=3000']);
  expect(sent({ ...draft, mission: 'City' }).use).toEqual(['speed=3000']);
});

test('a coefficient that is to be given and is empty is refused, and not estimated', () => {
  const draft = draftFrom({ stress: [HEAT], mission: 'City' });
  expect(() => sent({ ...draft, stress: [{ ...draft.stress[0], coefficient: '' }] })).toThrow('arrhenius:');
});

test("a form starts from the mission of the design's requirement, unless the earlier fit had its own conditions", () => {
  const dataset = { ...DATASET, design: { ...DATASET.design, requirements: [{ mission: { name: 'City' } }] } };
  expect(draftFrom({}, [], dataset).mission).toBe('City');
  expect(sent(draftFrom({}, [], dataset), dataset).mission).toBeUndefined();
  expect(draftFrom({ stress: [HEAT], use: ['temperature_c=130'] }, [], dataset).mission).toBe('');
});

test('a factor for an hour on the bench is never taken for one in service, nor the other way round', () => {
  const inService = draftFrom({ stress: [HEAT], use: ['temperature_c=130'], equivalent: 'km=40' });
  expect([sent(inService).equivalent, sent({ ...inService, analysis: 'weibull' }).equivalent]).toEqual([
    'km=40',
    undefined,
  ]);
  const { analysis, stress, use } = inService;
  expect(sent({ ...draftFrom({ equivalent: 'km=600' }), analysis, stress, use }).equivalent).toBeUndefined();
});
