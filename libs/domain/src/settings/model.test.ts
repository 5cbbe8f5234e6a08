import { expect, test } from '@jest/globals';
import { FITTING_SETTINGS } from './fitting.ts';
import { asGraphqlInput } from './graphql-input.ts';
import { parseSettings } from './settings.ts';
import { readLevel, readSwing } from './stress.ts';

test.each([
  ['Temp (°C) = Arrhenius : 0.90 eV', ['Temp (°C)=arrhenius:0.9']],
  [{ load_kn: 'power:3', grease: 'factor' }, ['load_kn=power:3', 'grease=factor']],
  [
    ['온도=halving:10K', 'x=exponential:-2e-2'],
    ['온도=halving:10', 'x=exponential:-0.02'],
  ],
])('the stress %j has one spelling, and asks for its analysis', (stress, kept) => {
  expect(parseSettings({ stress })).toMatchObject({ stress: kept, analysis: 'stress' });
});

test.each(['x', 'x=arrhenious', 'x=arrhenius:0,9', 'x=arrhenius:', 'x=power:-3', 'x=halving:0', '=power'])(
  'the stress %j is refused',
  (stress) => {
    expect(() => parseSettings({ stress })).toThrow(/COLUMN=RELATION/);
  },
);

test('what says no more than its absence is left out, so that the settings are those of a plain fit', () => {
  expect(JSON.stringify(parseSettings({ distribution: 'Weibull', stress: [], use: [], modes: {} }))).toBe(
    JSON.stringify(parseSettings()),
  );
});

test.each(['1.5..3.5', '1.5 - 3.5', '1.50~3.5'])('the range %s is read', (shape_range) => {
  expect(parseSettings({ shape_range }).shape_range).toBe('1.5..3.5');
});

test.each(['3..1', '2', '0..2', '1..2..3'])('the range %s is refused', (shape_range) => {
  expect(() => parseSettings({ shape_range })).toThrow(/LOW\.\.HIGH/);
});

test('modes are the same from a map or a list, in any order, and parse to themselves', () => {
  const settings = parseSettings({
    modes: { winding: { shape: '3', stress: 'heat=halving:10' }, bearing: null, seal: { stress: [] } },
  });
  expect(settings).toMatchObject({
    analysis: 'modes',
    modes: { bearing: {}, seal: { stress: [] }, winding: { shape: 3 } },
  });
  const { modes } = asGraphqlInput(FITTING_SETTINGS, settings);
  expect(JSON.stringify(parseSettings({ modes: modes.toReversed() }))).toBe(JSON.stringify(settings));
  expect(parseSettings(settings)).toEqual(settings);
});

test("a fault in a mode's settings is named by its path", () => {
  expect(() => parseSettings({ modes: { winding: { shap: 3 } } })).toThrow(/modes\.winding\.shap/);
  expect(() => parseSettings({ modes: { winding: { shape: 0 } } })).toThrow(/modes\.winding\.shape/);
  expect(() => parseSettings({ modes: 'winding' })).toThrow(/"stress"/);
});

test('levels and swings are read with their units', () => {
  expect(['130', '-2.5kN', '403 K', '1e3', '1,300', 'hot'].map(readLevel)).toEqual([
    { level: 130, unit: null },
    { level: -2.5, unit: 'kN' },
    { level: 403, unit: 'K' },
    { level: 1000, unit: null },
    undefined,
    undefined,
  ]);
  expect(['60..120/4h', '-40..85 / 30 min', '60..120', '120..60/h'].map(readSwing)).toEqual([
    { low: 60, high: 120, hours: 4 },
    { low: -40, high: 85, hours: 0.5 },
    undefined,
    undefined,
  ]);
});
