import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { parseMap } from './parse-map.ts';

const settingsOf = (text) => parseSettings(parseMap('config', text));

test.each([
  ['YAML', 'motor: 12E3\nsheet: 0x10\nwhere:\n  lot: [007, 1_0]\n  firmware: 1.10\n  passed: TRUE\n'],
  ['JSON', '{"motor": 12E3, "sheet": "0x10", "where": {"lot": ["007", "1_0"], "firmware": 1.10, "passed": "TRUE"}}'],
])('names in %s stay as they were written', (_, text) => {
  expect(settingsOf(text)).toMatchObject({
    motor: '12E3',
    sheet: '0x10',
    where: ['lot=007', 'lot=1_0', 'firmware=1.10', 'passed=TRUE'],
  });
});

test('numbers, truths and nulls are read by their settings', () => {
  const text = 'shape: 2.50\niterations: 1e3\nb_life: [5, 0.1]\nmonte_carlo: True\nmode: ~\nbounds:\nmotor: null\n';
  expect(settingsOf(text)).toEqual(
    parseSettings({ shape: 2.5, iterations: 1000, b_life: [5, 0.1], monte_carlo: true }),
  );
  expect(settingsOf('monte_carlo: false').monte_carlo).toBe(false);
  expect(() => settingsOf('monte_carlo: 2')).toThrow(/true, false/);
});

test('a comment ends at any kind of line end', () => {
  expect(parseMap('config', 'shape: 2 # known\rseed: 3 # fixed\r\nmode: a\n')).toEqual({
    shape: '2',
    seed: '3',
    mode: 'a',
  });
});
