import { expect, test } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { predictionTable } from '../../fit/tables.ts';
import { failures, OPTIONS, setOf, survivors } from '../../testing/sets.ts';
import { modes } from './modes.ts';
import { systemPredictionTable, systemReliabilityTable } from './system-tables.ts';

const modesOf = (records, settings = {}) =>
  modes.run(setOf(records), parseSettings({ ...settings, analysis: 'modes' }), OPTIONS);
const quantiles = (shape, scale, mode) =>
  failures(
    [5, 20, 35, 50, 65, 80, 95].map((percent) => scale * (-Math.log1p(-percent / 100)) ** (1 / shape)),
    { mode },
  );
const TWO_MODES = [...quantiles(3, 4000, 'bearing'), ...quantiles(1.2, 9000, 'winding'), survivors(5000, 3)];

test.each([0.4, 2, 15])("with one mode of shape %d, the motor's predictions are that mode's", (shape) => {
  const analysis = modesOf(quantiles(shape, 1000, 'bearing'), { age: [0, 400, 1100], horizon: 50 });
  const expected = predictionTable(analysis.parts[0]!.analysis);
  const keys = [
    'reliability',
    'reliability_lower',
    'reliability_upper',
    'median_remaining_life',
    'mean_remaining_life',
  ] as const;
  systemPredictionTable(analysis).forEach((row, i) => {
    for (const key of keys) expect(row[key]! / expected[i]![key]!).toBeCloseTo(1, 8);
  });
});

test('from age 0 the bounds are those of the series model', () => {
  const analysis = modesOf(TWO_MODES);
  const found = analysis.model.conditionalReliability(0, 2000);
  const expected = analysis.model.reliability(2000);
  for (const key of ['estimate', 'lower', 'upper'] as const) expect(found[key]).toBeCloseTo(expected[key]!, 10);
});

test('modes of constant hazard add up to one constant hazard, to past B99', () => {
  const analysis = modesOf(TWO_MODES, { shape: 1 });
  const rate = analysis.parts.reduce((sum, { analysis }) => sum + 1 / analysis.model.scale!, 0);
  const rows = systemReliabilityTable(analysis);
  for (const { hazard_rate } of rows) expect(hazard_rate! / rate).toBeCloseTo(1, 10);
  for (const { mean_remaining_life } of systemPredictionTable(analysis))
    expect(mean_remaining_life! * rate).toBeCloseTo(1, 8);
  expect(rows.at(-1)!.failure_probability).toBeGreaterThan(0.99);
});
