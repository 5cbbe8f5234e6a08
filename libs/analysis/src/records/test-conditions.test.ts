import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { analyze } from '../index.ts';
import { failures, fitted, logged, OPTIONS, setOf } from '../testing/sets.ts';
import { poolingWarnings } from './test-conditions.ts';

const at = (temperature: number | null, ...times: number[]) => failures(times, { temperature, mode: 'winding' });
const running = (...levels: number[]) =>
  levels.map((operatingTemperature) => logged('M', 900, 'failed', { operatingTemperature }));
const loaded = (...loads: (number | null)[]) =>
  loads.flatMap((load) => failures([900], { conditions: { speed: 3000, load } }));

test('recorded temperatures are pooled from over 2 °C apart', () => {
  expect(poolingWarnings([...at(149, 900), ...at(151, 900), ...at(null, 900)])).toEqual([]);
  expect(poolingWarnings([...at(149, 900), ...at(152, 900)])).toMatchObject([
    { code: 'pooled_temperatures', params: { lowest: 149, highest: 152 } },
  ]);
});

test('measured temperatures are pooled where they part in two, and not where they scatter', () => {
  expect(poolingWarnings(running(144, 147, 149, 150, 150, 151, 153, 156))).toEqual([]);
  expect(poolingWarnings(running(144, 145, 146, 155, 156, 157.4))).toMatchObject([
    { code: 'pooled_temperatures', params: { lowest: 144, highest: 157, measured: true } },
  ]);
});

test('loads are pooled from over 5 % apart', () => {
  expect(poolingWarnings(loaded(100, 95, null))).toEqual([]);
  expect(poolingWarnings(loaded(100, 94))).toMatchObject([
    { code: 'pooled_conditions', params: { condition: 'load', lowest: 94, highest: 100 } },
  ]);
});

const OVENS = [...at(180, 700, 800, 900, 1000), ...at(160, 1400, 1700, 1900, 2100)];

test.each(['weibull', 'modes'])('pooling takes away a pass of --analysis %s, and leaves a miss', (analysis) => {
  const { result } = analyze(setOf(OVENS), parseSettings({ analysis, target: ['b10=50', 'b10=9000'] }), OPTIONS);
  expect(('system' in result ? result.system : result).targets).toMatchObject([
    { verdict: 'not_shown', barred_by: ['pooled_temperatures'], further_time: null },
    { verdict: 'missed', barred_by: [] },
  ]);
});

test('an Arrhenius fit accounts for temperatures, but not for loads', () => {
  const asked = { analysis: 'arrhenius', use_temperature: 140, target: 'b10=1000' };
  expect(fitted(OVENS, asked).result.target).toMatchObject({ verdict: 'met', failed_before: 0 });
  const mixed = OVENS.map((record, index) => ({ ...record, conditions: { speed: null, load: 10 + (index % 2) } }));
  expect(fitted(mixed, asked).result.target!.barred_by).toEqual(['pooled_conditions']);
});
