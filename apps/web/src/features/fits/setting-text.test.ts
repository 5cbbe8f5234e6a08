import { expect, test } from '@jest/globals';
import { settingText } from './setting-text.ts';

test.each([
  ['confidence_level', 0.95, '95%'],
  ['max_gap', 600, '600 s'],
  ['horizon', [500, 1000], '500 km, 1000 km'],
  ['b_life', [2, 5], 'B2, B5'],
  ['target', ['b10=500', 'b1=20h'], 'B10 ≥ 500 km; B1 ≥ 20 h'],
  ['ties', 'highest', 'One, at the highest rank'],
  ['running_when', [{ column: 'rpm', min: 100 }], '100 ≤ rpm'],
  ['bounds', null, 'Automatic'],
  ['shape', null, 'None'],
  ['reading_differs_by_file', true, 'on'],
])('a stored %s of %j reads "%s"', (key, value, text) => {
  expect(settingText(key, value, 'km').replaceAll('\u00a0', ' ')).toBe(text);
});

test("the modes' models and an unset distribution are in words", () => {
  const modes = { seal: {}, winding: { shape: 3, stress: ['coil=arrhenius:0.9'] } };
  expect(settingText('modes', modes, 'h')).toBe('seal, winding (Known β: 3; Stresses: coil=arrhenius:0.9)');
  expect(settingText('distribution', null, 'h')).toBe('Weibull');
});
